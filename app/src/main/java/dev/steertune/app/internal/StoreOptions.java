package dev.steertune.app.internal;

import dev.steertune.optimizer.internal.stored.RunFolder;
import dev.steertune.optimizer.internal.stored.RunRecord;
import dev.steertune.results.internal.store.Database;
import dev.steertune.results.internal.store.Restoration;
import dev.steertune.results.internal.store.RunStatus;
import dev.steertune.results.internal.store.RunStore;
import dev.steertune.results.internal.store.StoredRun;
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
final class StoreOptions {
    private static final String NONE = "none";

    @Option(
            names = "--store",
            paramLabel = "URL",
            description = "The store: an SQLite file, a PostgreSQL JDBC URL, or none"
                    + " (default: $STEERTUNE_STORE, or else runs/steertune.db).")
    private @Nullable String given;

    boolean isGiven() {
        return given != null;
    }

    /** Empty if the user wants none. */
    Optional<Database> database() {
        String place = Stream.of(given, System.getProperty("steertune.store"), System.getenv("STEERTUNE_STORE"))
                .filter(Objects::nonNull)
                .filter(text -> isGiven() || !text.isBlank())
                .findFirst()
                .orElse(RunWiring.RUNS.resolve("steertune.db").toString());
        return place.equalsIgnoreCase(NONE) ? Optional.empty() : Optional.of(Database.at(place));
    }

    Database requiredDatabase() {
        return database()
                .orElseThrow(() ->
                        new InputException("the store is 'none', but this needs one; give --store a file or a URL"));
    }

    /** The store, to read. A file that was named must be there; the default one reads as empty until a run makes it. */
    RunStore open() {
        Database database = requiredDatabase();
        if (isGiven() && !database.exists()) {
            throw new InputException(database + ": there is no such store; check the path");
        }
        return new RunStore(database);
    }

    /** A finished run, from its folder if that is at hand, or else from the store. */
    RunRecord record(String run) {
        Optional<Path> folder = nearby(run);
        if (folder.isPresent()) {
            return RunFolder.open(folder.get()).record();
        }
        try (RunStore store = open()) {
            return store.record(find(store, run).id());
        }
    }

    /** A run's folder. That of a finished run which ran elsewhere is made anew, under {@code runs/}. */
    Path folder(String run) {
        return nearby(run).orElseGet(() -> {
            try (RunStore store = open()) {
                StoredRun found = find(store, run);
                return found.folderHere().orElseGet(() -> restore(store, found)).path();
            }
        });
    }

    /** The store's row for an id, or for a folder's run. */
    StoredRun find(RunStore store, String run) {
        Optional<String> ofFolder =
                nearby(run).map(path -> RunFolder.open(path).manifest().id());
        String remedy = ofFolder.isPresent()
                ? "this run is not in the store " + requiredDatabase() + "; add it with 'steertune send'"
                : "this is neither a run's folder nor an id in the store " + requiredDatabase()
                        + "; 'steertune runs list' shows the ids";
        return store.find(ofFolder.orElse(run.strip()))
                .orElseThrow(() -> new InputException(Shown.text(run) + ": " + remedy));
    }

    private static RunFolder restore(RunStore store, StoredRun run) {
        if (run.status() != RunStatus.FINISHED) {
            throw new InputException(run.id() + ": this run has not finished, and its folder "
                    + Shown.text(run.folder()) + " is not here; go on where it ran, or copy the folder and name that");
        }
        return Restoration.restore(store, run.id(), RunWiring.RUNS.resolve(run.id()));
    }

    private static Optional<Path> nearby(String run) {
        try {
            return Stream.of(Path.of(run), RunWiring.RUNS.resolve(run))
                    .filter(Files::exists)
                    .findFirst();
        } catch (InvalidPathException e) {
            return Optional.empty();
        }
    }
}
