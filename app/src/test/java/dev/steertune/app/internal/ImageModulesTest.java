package dev.steertune.app.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.Security;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.kafka.common.config.SaslConfigs;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The image's Java has only the modules that the Dockerfile names. */
class ImageModulesTest {
    @TempDir
    Path scratch;

    @Test
    void theyIncludeKafkasDefaultSaslMechanism() throws IOException {
        Matcher modules =
                Pattern.compile("java\\.se,[\\w.,]+").matcher(Files.readString(Cli.ROOT.resolve("docker/Dockerfile")));
        assertThat(modules.find()).isTrue();
        Child java = Child.java(scratch, "--limit-modules", modules.group(), SaslMechanisms.class.getName());
        assertThat(java.succeeds().lines()).contains(SaslConfigs.DEFAULT_SASL_MECHANISM);
    }

    static final class SaslMechanisms {
        public static void main(String[] args) {
            Security.getAlgorithms("SaslClientFactory").forEach(System.out::println);
        }
    }
}
