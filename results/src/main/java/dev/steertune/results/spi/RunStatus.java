package dev.steertune.results.spi;

import dev.steertune.optimizer.spi.stored.RunFolder;
import dev.steertune.simulator.InputException;
import java.io.UncheckedIOException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;

/** The status of a stored run. */
public enum RunStatus {
    RUNNING,
    /** Stopped by request, or its process died. */
    INTERRUPTED,
    FAILED,
    FINISHED;

    /** Several heartbeats long, and more than the usual difference between clocks. */
    private static final Duration HEARTBEAT_TIMEOUT = Duration.ofSeconds(30);

    /**
     * Whether a run with no final event is still running. If its folder is on this machine, the folder's lock decides;
     * otherwise its heartbeats do.
     */
    static RunStatus ofUnended(String run, String folder, Instant seen) {
        boolean alive = folderHere(run, folder)
                .filter(here -> !here.isFinished())
                .map(RunFolder::isRunning)
                .orElseGet(() -> seen.plus(HEARTBEAT_TIMEOUT).isAfter(Instant.now()));
        return alive ? RUNNING : INTERRUPTED;
    }

    /** Another machine, or a later run, may have a folder of the same name. */
    static Optional<RunFolder> folderHere(String run, String folder) {
        try {
            return Optional.of(new RunFolder(Path.of(folder)))
                    .filter(here -> here.exists() && here.manifest().id().equals(run));
        } catch (InvalidPathException | InputException | UncheckedIOException e) {
            return Optional.empty();
        }
    }
}
