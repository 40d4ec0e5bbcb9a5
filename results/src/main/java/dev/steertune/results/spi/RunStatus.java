package dev.steertune.results.spi;

import dev.steertune.optimizer.spi.stored.RunFolder;
import dev.steertune.simulator.InputException;
import java.io.UncheckedIOException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;

public enum RunStatus {
    RUNNING,
    /** Stopped by request, or its process died. */
    INTERRUPTED,
    FAILED,
    FINISHED;

    /** Several pulses long, and more than clocks usually differ by. */
    private static final Duration LONGEST_SILENCE = Duration.ofSeconds(30);

    /**
     * Whether a run that has not said goodbye still lives. The lock on its folder tells at once, where the folder is on
     * this machine; elsewhere only its pulses do.
     */
    static RunStatus ofUnended(String run, String folder, Instant seen) {
        boolean alive = folderHere(run, folder)
                .filter(here -> !here.isFinished())
                .map(RunFolder::isRunning)
                .orElseGet(() -> seen.plus(LONGEST_SILENCE).isAfter(Instant.now()));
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
