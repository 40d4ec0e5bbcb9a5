package dev.steertune.app.internal.terminal;

import java.io.PrintWriter;
import java.util.Optional;
import java.util.concurrent.TimeUnit;

/** Writes messages to stderr, where a progress bar may be showing. */
public final class Terminal {
    public static final String CLEAR_LINE = "\r\033[K";

    private Terminal() {}

    /** Whether stderr is a terminal, which only the launcher can tell. */
    public static boolean isPresent() {
        return Boolean.getBoolean("steertune.terminal");
    }

    /**
     * Call this just before the JVM ends. The launcher passes stderr through a filter process, which must copy the last
     * lines before a script reads them or a container stops.
     */
    public static void closeStderr() {
        Optional.ofNullable(Long.getLong("steertune.stderrFilter"))
                .flatMap(ProcessHandle::of)
                .ifPresent(filter -> {
                    System.err.close();
                    filter.onExit()
                            .completeOnTimeout(filter, 1, TimeUnit.SECONDS)
                            .join();
                });
    }

    /** Prints one line from any thread, over the bar. */
    public static void say(PrintWriter err, String line) {
        err.println((isPresent() ? CLEAR_LINE : "") + TextFormat.text(line));
    }

    public static void warn(PrintWriter err, String warning) {
        say(err, "warning: " + warning);
    }
}
