package dev.steertune.app.internal;

import dev.steertune.app.internal.command.FileKind;
import dev.steertune.optimizer.spi.job.Job;
import dev.steertune.optimizer.spi.job.TuningProblem;
import dev.steertune.simulator.spi.document.Node;
import dev.steertune.simulator.spi.engine.EngineType;
import dev.steertune.simulator.spi.simulation.PreparedScenario;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** Small files of every kind, which between them use every key. */
final class Samples {
    static final Path RESOURCES = Cli.ROOT.resolve("app/src/test/resources");
    static final Path FORMAT_1 = RESOURCES.resolve("formats/1");

    private Samples() {}

    /** Copies them all, and gives the copy of {@link #FORMAT_1}. */
    static Path copyTo(Path folder) {
        copy(RESOURCES, folder);
        return folder.resolve("formats/1");
    }

    static void copy(Path from, Path to) {
        try {
            for (Path file : filesIn(from)) {
                Path copy = to.resolve(from.relativize(file));
                Files.createDirectories(copy.getParent());
                Files.write(copy, Files.readAllBytes(file));
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static List<Path> filesIn(Path folder) throws IOException {
        try (Stream<Path> all = Files.walk(folder)) {
            return all.filter(Files::isRegularFile).sorted().toList();
        }
    }

    /** Reads a document as far as the commands do before they play. */
    static void open(FileKind kind, Node file) {
        switch (kind) {
            case JOB -> TuningProblem.open(Job.of(file)).close();
            case SCENARIO -> PreparedScenario.read(file);
            case PARAMETERS -> EngineType.of(file).open(file).runner(file);
        }
    }
}
