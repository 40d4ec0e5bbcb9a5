package dev.steertune.simulator.spi.io;

import java.nio.file.FileSystem;
import java.nio.file.Path;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentLinkedDeque;
import java.util.function.Consumer;

/**
 * Delivers warnings about files, from any thread, to the listener of their file system: the command
 * line for the disk, and a request for its own upload. With no listener they go to the platform's log.
 */
public final class FileWarnings implements AutoCloseable {
    /** The scenarios of a job often share a mistake, so a few examples are enough. */
    private static final int PLACES_SHOWN = 3;

    private static final int MOST = 50;
    private static final Deque<FileWarnings> LISTENERS = new ConcurrentLinkedDeque<>();

    private final FileSystem files;
    private final Consumer<String> listener;
    private final Map<String, Set<String>> placesByWarning = new HashMap<>();

    private FileWarnings(FileSystem files, Consumer<String> listener) {
        this.files = files;
        this.listener = listener;
    }

    /** Replaces any earlier listener until it is closed. */
    public static FileWarnings listen(FileSystem files, Consumer<String> listener) {
        FileWarnings warnings = new FileWarnings(files, listener);
        LISTENERS.push(warnings);
        return warnings;
    }

    /** Reports the place and then the warning, as in "job.yaml:3:" and "this is ignored; remove it". */
    public static void warn(Path about, String place, String warning) {
        LISTENERS.stream()
                .filter(warnings -> warnings.files.equals(about.getFileSystem()))
                .findFirst()
                .ifPresentOrElse(
                        warnings -> warnings.report(place, warning),
                        () -> System.getLogger("dev.steertune")
                                .log(System.Logger.Level.WARNING, place + " " + warning));
    }

    @Override
    public void close() {
        LISTENERS.remove(this);
    }

    private synchronized void report(String place, String warning) {
        if (placesByWarning.size() < MOST) {
            Set<String> places = placesByWarning.computeIfAbsent(warning, key -> new HashSet<>());
            if (places.size() < PLACES_SHOWN && places.add(place)) {
                listener.accept(
                        place + " " + warning + (places.size() == PLACES_SHOWN ? " (and maybe elsewhere)" : ""));
            }
        }
    }
}
