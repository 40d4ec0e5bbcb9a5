package dev.steertune.results.internal.export;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** Runs real Godot 4. */
final class GodotRunner {
    private static final Path FOLDER = Toolchains.ROOT.resolve("sim/ports/godot-runner");

    private GodotRunner() {}

    /**
     * The lines that a project prints. It must quit with status 0, and with no error or warning.
     *
     * @param project a folder, or a script that extends Node, whose folder is then the project
     */
    static List<String> run(Path project, String... arguments) throws Exception {
        Toolchains.need("node", "chromium");
        assumeTrue(Files.exists(FOLDER.resolve("node_modules")), "Godot is not installed; run .ci/run godot");
        Stream<Object> command = Stream.of("node", FOLDER.resolve("run.mjs"), project, "--strict", "--fixed-fps", "60");
        Path folder = Files.isDirectory(project) ? project : project.getParent();
        return Toolchains.run(
                        folder, Stream.concat(command, Stream.of(arguments)).toArray())
                .lines()
                .filter(line -> !line.startsWith("Godot Engine v") && !line.startsWith("Build configuration:"))
                .toList();
    }
}
