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
@DisabledOnOs(value = OS.WINDOWS, disabledReason = "the launcher is a Bash script")
class LauncherTest {
    @TempDir
    Path folder;

    private Path checkout;
    private Path bin;

    @BeforeEach
    void layOut() throws IOException {
        checkout = Files.createDirectories(folder.resolve("my games/steertune")).toRealPath();
        for (String module : List.of("sim", "optimizer", "results", "trainer", "packaging", "app/src/main")) {
            Files.createDirectories(checkout.resolve(module));
        }
        Files.createFile(checkout.resolve("pom.xml"));
        script(checkout.resolve("steertune"), Files.readString(Cli.ROOT.resolve("steertune")));
        Files.copy(Cli.ROOT.resolve("packaging/checkout.sh"), checkout.resolve("packaging/checkout.sh"));
        bin = Files.createDirectories(folder.resolve("bin"));
        for (String tool :
                List.of("bash", "dirname", "readlink", "grep", "find", "mkdir", "touch", "mv", "rm", "mktemp", "cat")) {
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
                if [ "$1" = -XX:ArchiveClassesAtExit=classes.jsa ]; then touch classes.jsa; exit; fi
                if [ "$1" = --list-modules ]; then echo jdk.incubator.vector@VERSION; exit; fi
                if [[ $* == *--add-modules=jdk.incubator.vector* ]]; then
                  echo 'WARNING: Using incubator modules: jdk.incubator.vector' >&2
                fi
                echo 'a warning of ours' >&2
                echo "$PWD"; printf '%s\\n' "$@"
                exec 2>&-
                if [[ $* =~ stderrFilter=([0-9]+) ]]; then while kill -0 "${BASH_REMATCH[1]}"; do :; done; fi
                exit 2
                """.replace("VERSION", version));
    }

    private void maven(String version) throws IOException {
        script(bin.resolve("mvn"), """
                #!/usr/bin/env bash
                if [ "$2" = --version ]; then echo 'Apache Maven VERSION'; exit; fi
                echo noise; echo "$*" >>builds; mkdir -p app/target/lib; touch app/target/steertune.jar
                if [[ $* == *-Ptrainer* ]]; then touch trainer/target/steertune-trainer.jar; fi
                """.replace("VERSION", version));
    }

    private Cli launch(String... args) throws IOException, InterruptedException {
        Stream<String> launcher = Stream.of(bin.resolve("steertune").toString());
        ProcessBuilder builder =
                new ProcessBuilder(Stream.concat(launcher, Stream.of(args)).toList());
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
                .contains(checkout + "/app/target/steertune.jar", "--add-modules=jdk.incubator.vector")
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
    void usesSavedClassesOnlyWithTheJavaAndTheJarsThatMadeThem() throws Exception {
        Path saved = checkout.resolve("app/target/classes-17.0.2.jsa");
        assertThat(launch("tune").out()).contains("-XX:SharedArchiveFile=" + saved);
        java("25.0.1");
        assertThat(launch("tune").out()).doesNotContain("SharedArchiveFile");
        java("17.0.2");
        Files.setLastModifiedTime(saved, FileTime.from(Instant.now().minusSeconds(60)));
        // As an archive's jars are: older than the saved classes, and yet they came later.
        for (String unpacked : List.of("steertune.jar", "lib")) {
            Files.setLastModifiedTime(saved.resolveSibling(unpacked), FileTime.fromMillis(0));
        }
        assertThat(launch("tune").out()).doesNotContain("SharedArchiveFile");
    }

    @Test
    void outsideACheckoutItBuildsNothingAndTakesTheTrainerIfThatIsThere() throws Exception {
        Files.delete(checkout.resolve("pom.xml"));
        assertThat(launch("tune").err()).contains("steertune.jar is missing");
        Path jar = Files.createFile(checkout.resolve("steertune.jar"));
        assertThat(launch("tune").out().lines()).contains(jar.toString());
        Path trainer = Files.createFile(checkout.resolve("trainer/steertune-trainer.jar"));
        assertThat(launch("train").out()).contains(jar + ":" + trainer);
        assertThat(checkout.resolve("builds")).doesNotExist();
    }

    @Test
    void buildsTheTrainerOnlyForATrainingOnThisMachine() throws Exception {
        String trainer = checkout + "/trainer/target/steertune-trainer.jar";
        Path formats = Cli.ROOT.resolve("app/src/test/resources/formats/1");
        assertThat(launch("serve").out()).doesNotContain(trainer).contains("-Dsteertune.launcher=" + checkout);
        assertThat(launch("train", "--server", "localhost").out()).doesNotContain(trainer);
        assertThat(launch("resume", formats.resolve("run").toString()).out()).doesNotContain(trainer);
        assertThat(launch("resume", formats.resolve("training").toString()).out())
                .contains(trainer);
        assertThat(launch("train").out()).contains(trainer);
        assertThat(launch("serve").out()).contains(trainer);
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
