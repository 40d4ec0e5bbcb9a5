package dev.steertune.app.internal;

import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.domain.properties.CanBeAnnotated;
import com.tngtech.archunit.core.domain.properties.HasModifiers;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class PublicApiTest {
    private static final List<JavaClass> API = new ClassFileImporter()
                    .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
                    .withImportOption(place -> !place.contains("/internal/") && !place.contains("/spi/"))
                    .importPackages("dev.steertune")
                    .stream()
                    .filter(PublicApiTest::isVisible)
                    .toList();

    private static <T extends HasModifiers & CanBeAnnotated> boolean isVisible(T thing) {
        return (thing.getModifiers().contains(JavaModifier.PUBLIC)
                        || thing.getModifiers().contains(JavaModifier.PROTECTED))
                && !thing.isAnnotatedWith("dev.steertune.steering.internal.portable.Internal");
    }

    @Test
    void theManualListsEveryPublicTypeAndNoOther() throws IOException {
        String page = Files.readString(Cli.ROOT.resolve("docs/api.md"));
        String table = page.substring(page.indexOf("## The types"), page.indexOf("## What is promised"));
        Stream<String> listed =
                Pattern.compile("`([A-Z][\\w.]*)`").matcher(table).results().map(name -> name.group(1));

        assertThat(API)
                .map(type -> type.getName().replaceFirst(".*\\.", "").replace('$', '.'))
                .containsExactlyInAnyOrderElementsOf(listed.toList());
    }

    @Test
    void noSignatureShowsAnInternalType() {
        assertThat(API.stream()
                        .flatMap(type -> type.getMembers().stream())
                        .filter(PublicApiTest::isVisible)
                        .filter(member -> member.getAllInvolvedRawTypes().stream()
                                .anyMatch(type -> type.getPackageName().matches(".*\\.(internal|spi)\\b.*"))))
                .isEmpty();
    }
}
