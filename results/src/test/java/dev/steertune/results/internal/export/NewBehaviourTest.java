package dev.steertune.results.internal.export;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Adds the example behaviour of docs/architecture.md to a copy of the runtime, builds that, and exports with it. */
class NewBehaviourTest {
    private static final Path JAVA = Path.of(System.getProperty("java.home"), "bin", "java");
    private static final String BEHAVIOURS = "dev/steertune/steering/internal/behaviour/";

    @TempDir
    Path folder;

    @Test
    void oneFileAndOneLineReachEveryExport() throws Exception {
        Toolchains.need("node", "mcs", "mono");
        Path sources = copyOfRuntime();
        String page = Files.readString(Toolchains.ROOT.resolve("docs/architecture.md"));
        Matcher example =
                Pattern.compile("(?s)## Adding a behaviour.*?```java\n(.*?)```").matcher(page);
        assertThat(example.find()).isTrue();
        Files.writeString(sources.resolve(BEHAVIOURS + "Brake.java"), example.group(1));
        Path list = sources.resolve(BEHAVIOURS + "Behaviours.java");
        Files.writeString(list, Files.readString(list).replace("Seek.TYPE,", "Seek.TYPE, Brake.TYPE,"));

        Path built = build(sources);
        Toolchains.run(
                folder,
                JAVA,
                "-cp",
                built + File.pathSeparator + System.getProperty("java.class.path"),
                "-Dsteertune.root=" + Toolchains.ROOT,
                NewBehaviourTest.class.getName());

        // At a speed of 3 and a pace of a half, it wants to lose 1.5 in its response time of half a second.
        Files.writeString(folder.resolve("game.mjs"), """
                import { Perception, tuned } from "./steertune.mjs";
                const seen = new Perception();
                seen.velocity.set(3, 0);
                const acceleration = { x: 0, y: 0 };
                tuned.default.create(0).steer(seen, acceleration);
                console.log(acceleration.x);
                """);
        assertThat(Toolchains.run(folder, "node", "game.mjs")).isEqualTo("-3");
        Files.writeString(folder.resolve("Game.cs"), """
                using Steertune;
                static class Game
                {
                    static void Main() => System.Console.WriteLine(
                        TunedSteering.Default.Create(0).Steer(new Perception { Velocity = new Vec2(3, 0) }).X);
                }
                """);
        Toolchains.compileCSharp(folder, "Game.cs");
        assertThat(Toolchains.run(folder, "mono", "Main.exe")).isEqualTo("-3");
    }

    /** Runs in a Java that has the changed runtime. */
    public static void main(String[] arguments) throws IOException {
        ExportedParameters parameters = new ExportedParameters(
                ExampleTest.file(
                        "{combiner: {type: blend, responseTime: 0.5}, behaviours: [{type: brake, pace: 0.5}]}"),
                "");
        Toolchains.export(parameters, ExportTarget.JS, "", Path.of("").toAbsolutePath());
        Toolchains.export(parameters, ExportTarget.CSHARP, "", Path.of("").toAbsolutePath());
    }

    private Path copyOfRuntime() throws IOException {
        Path original = Toolchains.ROOT.resolve("sim/steering/src/main/java");
        Path copy = folder.resolve("java");
        try (Stream<Path> paths = Files.walk(original)) {
            for (Path path : paths.toList()) {
                Files.copy(path, copy.resolve(original.relativize(path)));
            }
        }
        return copy;
    }

    /** Does what the build does: compiles what changed, and translates. */
    private Path build(Path sources) throws Exception {
        Path built = folder.resolve("built");
        String classPath = System.getProperty("java.class.path");
        assertThat(ToolProvider.getSystemJavaCompiler()
                        .run(
                                null,
                                null,
                                null,
                                "-proc:none",
                                "-cp",
                                classPath,
                                "-d",
                                built.toString(),
                                sources.resolve(BEHAVIOURS + "Brake.java").toString(),
                                sources.resolve(BEHAVIOURS + "Behaviours.java").toString()))
                .isZero();
        Toolchains.run(
                folder,
                JAVA,
                "-XX:TieredStopAtLevel=1",
                "-cp",
                classPath,
                "dev.steertune.codegen.internal.Translator",
                built.resolve("dev/steertune/results/internal/export"),
                sources);
        return built;
    }
}
