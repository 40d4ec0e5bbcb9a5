package dev.steertune.app.internal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Instant;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** The real launcher in a checkout of its own, with scripts in the place of Java and Maven that record their use. */
@DisabledOnOs(OS.WINDOWS)
class LauncherTest {
    @TempDir
    Path folder;

    private Path checkout;
    private Path bin;

    @BeforeEach
    void layOut() throws IOException {
        checkout = Files.createDirectories(folder.resolve("my games/steertune")).toRealPath();
        for (String module : List.of("sim", "optimizer", "results", "trainer", "app/src/main")) {
            Files.createDirectories(checkout.resolve(module));
        }
        Files.createFile(checkout.resolve("pom.xml"));
        script(checkout.resolve("steertune"), Files.readString(Cli.ROOT.resolve("steertune")));
        bin = Files.createDirectories(folder.resolve("bin"));
        for (String tool :
                List.of("bash", "dirname", "readlink", "grep", "find", "mkdir", "touch", "mv", "rm", "cat")) {
            Path real = Stream.of("/usr/bin", "/bin")
                    .map(dir -> Path.of(dir, tool))
                    .filter(Files::exists)
                    .findFirst()
                    .orElseThrow();
            Files.createSymbolicLink(bin.resolve(tool), real);
        }
        Files.createSymbolicLink(bin.resolve("steertune"), Path.of("../my games/steertune/steertune"));
        java("17.0.2");
        maven("3.8.7");
    }

    private static void script(Path file, String text) throws IOException {
        assertThat(Files.writeString(file, text).toFile().setExecutable(true)).isTrue();
    }

    private void java(String version) throws IOException {
        script(bin.resolve("java"), """
                #!/usr/bin/env bash
                if [ "$1" = -version ]; then echo 'openjdk version "VERSION"' >&2; exit; fi
                echo 'WARNING: Using incubator modules: jdk.incubator.vector' >&2
                echo 'a warning of ours' >&2
                echo "$PWD"; printf '%s\\n' "$@"
                exit 2
                """.replace("VERSION", version));
    }

    private void maven(String version) throws IOException {
        script(bin.resolve("mvn"), """
                #!/usr/bin/env bash
                if [ "$2" = --version ]; then echo 'Apache Maven VERSION'; exit; fi
                echo noise; echo "$*" >>builds; touch app/target/steertune.jar
                """.replace("VERSION", version));
    }

    private Cli launch(String... args) throws IOException, InterruptedException {
        // Java stops reading when its child exits, which can be before the launcher's filter has passed on the last
        // line; a shell's pipe waits for it.
        String piped = "set -o pipefail; { steertune \"$@\" 2>&1 >&3 | cat >&2; } 3>&1";
        Stream<String> shell = Stream.of(bin.resolve("bash").toString(), "-c", piped, "launch");
        ProcessBuilder builder =
                new ProcessBuilder(Stream.concat(shell, Stream.of(args)).toList());
        builder.directory(folder.toFile()).environment().clear();
        builder.environment().put("PATH", bin.toString());
        Process process = builder.start();
        String out = new String(process.getInputStream().readAllBytes(), UTF_8);
        String err = new String(process.getErrorStream().readAllBytes(), UTF_8);
        return new Cli(process.waitFor(), out, err);
    }

    @Test
    void buildsOnceAndQuietlyThenRunsWhereItWasCalledFrom() throws Exception {
        Cli first = launch("tune", "my job.yaml");
        assertThat(first.exit()).isEqualTo(2);
        assertThat(first.out().lines())
                .startsWith(folder.toRealPath().toString())
                .contains(checkout + "/app/target/steertune.jar")
                .endsWith("tune", "my job.yaml");
        assertThat(first.err().lines())
                .hasSize(2)
                .endsWith("a warning of ours")
                .first()
                .asString()
                .startsWith("Building steertune");
        assertThat(launch("tune").err()).isEqualTo("a warning of ours\n");
        assertThat(Files.readAllLines(checkout.resolve("builds")))
                .singleElement()
                .asString()
                .doesNotContain("trainer");
    }

    @Test
    void buildsAgainAfterTheSourceChanges() throws Exception {
        launch("tune");
        Files.setLastModifiedTime(
                Files.createFile(checkout.resolve("app/src/main/New.java")),
                FileTime.from(Instant.now().plusSeconds(5)));
        launch("tune");
        assertThat(Files.readAllLines(checkout.resolve("builds"))).hasSize(2);
    }

    @Test
    void saysWhatToInstall() throws Exception {
        maven("3.5.4");
        assertThat(launch().err()).contains("Maven 3.5.4 is too old; install Maven 3.6.3 or newer");
        Files.delete(bin.resolve("mvn"));
        assertThat(launch().err()).contains("Maven is missing; install");
        java("1.8.0_292");
        assertThat(launch().err()).contains("Java 8 is too old; install a JDK of version 17 or newer");
        Files.delete(bin.resolve("java"));
        assertThat(launch()).extracting("exit", "out").containsExactly(1, "");
        assertThat(launch().err()).contains("Java is missing");
    }
}
