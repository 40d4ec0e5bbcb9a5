package dev.steertune.app.internal;

import static org.assertj.core.api.Assertions.assertThat;

import dev.steertune.simulator.spi.document.Documents;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The manual's own example, compiled apart and put on the class path as a game would. */
class OwnBehaviourTest {
    @TempDir
    Path folder;

    @Test
    void aGamesOwnBehaviourIsTuned() throws Exception {
        String manual = Files.readString(Cli.ROOT.resolve("docs/steering.md"));
        int start = manual.indexOf("import dev.steertune.steering.*;");
        Path source =
                Files.writeString(folder.resolve("Orbit.java"), manual.substring(start, manual.indexOf("```", start)));
        String classPath = System.getProperty("java.class.path");
        assertThat(ToolProvider.getSystemJavaCompiler()
                        .run(null, null, null, "-proc:none", "-cp", classPath, source.toString()))
                .isZero();
        Files.writeString(
                Files.createDirectories(folder.resolve("META-INF/services"))
                        .resolve("dev.steertune.steering.BehaviourProvider"),
                "Orbit");
        Files.writeString(
                folder.resolve("open.yaml"),
                "agents: [{start: [0, 0], body: {radius: 0.25, maxSpeed: 2, maxAcceleration: 6}, route: {waypoints: [[8, 0]]}}]");
        Files.writeString(
                folder.resolve("job.yaml"),
                "{scenarios: {train: [open.yaml]}, controllers: {default: {combiner: blend, behaviours: [orbit]}}, budget: {episodes: 300}}");

        // Of two class paths, Java takes the last.
        Child.java(
                        folder,
                        "-cp",
                        classPath + File.pathSeparator + folder,
                        Main.class.getName(),
                        "tune",
                        "job.yaml",
                        "--out=run",
                        "--store=none")
                .succeeds();

        // The less it spirals, the sooner it arrives; the default is 60 degrees.
        assertThat(Documents.read(folder.resolve("run/params.json"))
                        .toJson()
                        .at("/controllers/default/behaviours/0/angle")
                        .doubleValue())
                .isLessThan(20);
    }

    @Test
    void aProviderThatIsMissingIsNamedWithNoStackTrace() throws Exception {
        Path services = Files.createDirectories(folder.resolve("META-INF/services"));
        Files.writeString(services.resolve("dev.steertune.steering.BehaviourProvider"), "game.Gone");
        String classPath = System.getProperty("java.class.path") + File.pathSeparator + folder;

        Child describe = Child.java(folder, "-cp", classPath, Main.class.getName(), "describe");

        assertThat(describe.process().waitFor()).isEqualTo(1);
        assertThat(describe.output())
                .contains("game.Gone", "STEERTUNE_CLASSPATH")
                .hasLineCount(1);
    }
}
