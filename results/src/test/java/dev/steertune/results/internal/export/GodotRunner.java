package dev.steertune.results.internal.export;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.DoubleBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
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
                .filter(line -> !line.startsWith("Godot Engine v"))
                .toList();
    }

    /** Runs one of the scripts in sim/ports/test, in a folder that has runtime.gd. */
    static List<String> drive(Path project, String script, String... arguments) throws Exception {
        Path driver = Toolchains.ROOT.resolve("sim/ports/test").resolve(script);
        return run(Files.copy(driver, project.resolve(script)), arguments);
    }

    /** Godot's text of a number is not exact, so the drivers print its bytes. */
    static double[] doubles(String base64) {
        DoubleBuffer buffer = ByteBuffer.wrap(Base64.getDecoder().decode(base64))
                .order(ByteOrder.LITTLE_ENDIAN)
                .asDoubleBuffer();
        double[] numbers = new double[buffer.remaining()];
        buffer.get(numbers);
        return numbers;
    }
}
