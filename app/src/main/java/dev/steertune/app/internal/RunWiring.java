package dev.steertune.app.internal;

import dev.steertune.optimizer.internal.episodes.Evaluator;
import dev.steertune.optimizer.internal.stored.RunListener;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import picocli.CommandLine.Mixin;

/** Where a run's episodes are played, who hears of it, and where runs are found. */
final class RunWiring {
    static final Path RUNS = Path.of("runs");

    @Mixin
    EpisodeOptions episodes = new EpisodeOptions();

    /** Called before a run's folder is made, so that a bad option leaves nothing behind. */
    Evaluator.Factory evaluator() {
        return Evaluator.local(episodes.threads());
    }

    /** Called at the same time. A listener opens its resources in {@code opened} and frees them in {@code closed}. */
    List<RunListener> listeners() {
        return List.of();
    }

    /** The folder that a RUN argument means: itself, or else the run with that id. */
    Path folder(Path run) {
        return Files.exists(run) || !Files.exists(RUNS.resolve(run)) ? run : RUNS.resolve(run);
    }
}
