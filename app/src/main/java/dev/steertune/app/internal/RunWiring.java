package dev.steertune.app.internal;

import dev.steertune.optimizer.internal.episodes.Evaluator;
import dev.steertune.optimizer.internal.stored.RunListener;
import dev.steertune.results.internal.store.Relay;
import dev.steertune.results.internal.store.RunStore;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** Where a run's episodes are played, who hears of it, and where runs are found. */
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
final class RunWiring {
    static final Path RUNS = Path.of("runs");

    @Spec
    CommandSpec spec;

    @Mixin
    EpisodeOptions episodes = new EpisodeOptions();

    @Mixin
    StoreOptions store = new StoreOptions();

    /** Called before a run's folder is made, so that a bad option leaves nothing behind. */
    Evaluator.Factory evaluator() {
        return Evaluator.local(episodes.threads());
    }

    /** Called at the same time. A listener opens its resources in {@code opened} and frees them in {@code closed}. */
    List<RunListener> listeners() {
        PrintWriter err = spec.commandLine().getErr();
        List<RunListener> listeners = new ArrayList<>();
        store.database()
                .map(database -> new Relay(
                        new RunStore(database),
                        new DeliveryWarnings(err, "--store " + Shown.argument(database.toString()))))
                .ifPresent(listeners::add);
        listeners.add(new ReportWriter(err));
        return listeners;
    }

    /** The folder that a RUN argument means: itself, or else that of the run with this id. */
    Path folder(Path run) {
        return store.folder(run.toString());
    }
}
