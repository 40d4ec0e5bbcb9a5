package dev.steertune.app.internal;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ArchitectureTest {
    private static final JavaClasses PRODUCT = new ClassFileImporter()
            .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
            .importPackages("dev.steertune");

    @ParameterizedTest
    @CsvSource({
        "steering, simulator levels bridges optimizer results app trainer",
        "simulator, levels bridges optimizer results app trainer",
        "levels, bridges optimizer results app trainer",
        "bridges, levels optimizer results app trainer",
        "optimizer, levels bridges results app trainer",
        "results, levels bridges app trainer",
        "app, trainer"
    })
    void dependenciesPointOneWay(String module, String forbidden) {
        String[] packages = Stream.of(forbidden.split(" ", -1))
                .map(name -> "dev.steertune." + name + "..")
                .toArray(String[]::new);
        noClasses()
                .that()
                .resideInAPackage("dev.steertune." + module + "..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(packages)
                .check(PRODUCT);
    }

    @Test
    void whatAGameEmbedsNeedsOnlyTheJdk() {
        classes()
                .that()
                .resideInAPackage("dev.steertune.steering..")
                .should()
                .onlyDependOnClassesThat()
                .resideInAnyPackage("dev.steertune.steering..", "java..", "jdk.incubator.vector", "org.jspecify..", "")
                .check(PRODUCT);
    }

    @Test
    void nothingThatReachesAResultUsesThePlatformsOwnMaths() {
        Set<String> inexact = Set.of(
                "sin", "cos", "tan", "asin", "acos", "atan", "atan2", "exp", "expm1", "log", "log10", "log1p", "pow",
                "hypot", "cbrt", "tanh", "random");
        assertThat(PRODUCT.stream()
                        .filter(type -> type.getPackageName()
                                .matches("dev\\.steertune\\.(steering|simulator|levels|bridges|optimizer).*"))
                        .flatMap(type -> type.getMethodCallsFromSelf().stream())
                        .filter(call ->
                                call.getTargetOwner().isEquivalentTo(Math.class) && inexact.contains(call.getName())))
                .isEmpty();
    }
}
