package dev.steertune.app.internal.option;

import dev.steertune.app.internal.terminal.TextFormat;
import dev.steertune.optimizer.spi.stored.FinishedRun;
import dev.steertune.optimizer.spi.stored.RunFolder;
import dev.steertune.results.spi.FinishedRunFactory;
import dev.steertune.results.spi.RunRestorer;
import dev.steertune.results.spi.RunStatus;
import dev.steertune.results.spi.RunStore;
import dev.steertune.results.spi.StoredRun;
import dev.steertune.simulator.InputException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** Which store a command uses, and what a RUN argument means: a run's folder, or its id. */
public final class StoreOptions {
    public static final Path RUNS = Path.of("runs");

    private static final String NONE = "none";

    @Option(
            names = "--store",
            paramLabel = "URL",
            description = "The store: an SQLite file, a PostgreSQL JDBC URL, or none"
                    + " (default: $STEERTUNE_STORE, or else runs/steertune.db).")
    private @Nullable String given;

    public boolean isGiven() {
        return given != null;
    }

    /** A new store object that has opened nothing yet. Empty for {@code --store none}. */
    public Optional<RunStore> store() {
        String place = Stream.of(given, System.getProperty("steertune.store"), System.getenv("STEERTUNE_STORE"))
                .filter(Objects::nonNull)
                .filter(text -> isGiven() || !text.isBlank())
                .findFirst()
                .orElse(RUNS.resolve("steertune.db").toString());
        return place.equalsIgnoreCase(NONE) ? Optional.empty() : Optional.of(RunStore.at(place));
    }

    public RunStore requiredStore() {
        return store().orElseThrow(() ->
                new InputException("the store is 'none', but this needs one; give --store a file or a URL"));
    }

    /** The store, to read. A file that was named must be there; the default one reads as empty until a run makes it. */
    public RunStore open() {
        RunStore store = requiredStore();
        if (isGiven() && !store.exists()) {
            throw new InputException(store.location() + ": there is no such store; check the path");
        }
        return store;
    }

    /** A run, from its folder if that is at hand, or else from the store. An unfinished one gives its best so far. */
    public FinishedRun record(String run) {
        Optional<Path> folder = nearby(run);
        if (folder.isPresent()) {
            return FinishedRunFactory.of(RunFolder.open(folder.get()));
        }
        try (RunStore store = open()) {
            StoredRun found = find(store, run);
            return found.folderHere()
                    .filter(here -> !here.isFinished())
                    .map(FinishedRunFactory::of)
                    .orElseGet(() -> store.record(found.id()));
        }
    }

    /** A run's folder. If a finished run ran elsewhere, its folder is rebuilt under {@code runs/}. */
    public Path folder(String run) {
        return nearby(run).orElseGet(() -> {
            try (RunStore store = open()) {
                StoredRun found = find(store, run);
                return found.folderHere().orElseGet(() -> restore(store, found)).path();
            }
        });
    }

    /** The store's row for an id, or for a folder's run. */
    public StoredRun find(RunStore store, String run) {
        Optional<String> ofFolder =
                nearby(run).map(path -> RunFolder.open(path).manifest().id());
        String remedy = ofFolder.isPresent()
                ? "this run is not in the store " + store.location() + "; add it with 'steertune send'"
                : "this is neither a run's folder nor an id in the store " + store.location()
                        + "; 'steertune runs list' shows the ids";
        return store.find(ofFolder.orElse(run.strip()))
                .orElseThrow(() -> new InputException(TextFormat.text(run) + ": " + remedy));
    }

    private static RunFolder restore(RunStore store, StoredRun run) {
        if (run.status() != RunStatus.FINISHED) {
            throw new InputException(
                    run.id() + ": this run has not finished, and its folder " + TextFormat.text(run.folder())
                            + " is not here; resume it where it ran, or copy the folder here and give its path");
        }
        return RunRestorer.restore(store, run.id(), RUNS.resolve(run.id()));
    }

    /** The folder that a RUN argument names, if it is one. */
    public static Optional<Path> nearby(String run) {
        try {
            return Stream.of(Path.of(run), RUNS.resolve(run))
                    .filter(Files::exists)
                    .findFirst();
        } catch (InvalidPathException e) {
            return Optional.empty();
        }
    }
}
