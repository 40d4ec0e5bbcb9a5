package dev.steertune.app.internal.terminal;

import java.io.PrintWriter;

/** Notes on stderr, where a progress bar may be showing. */
public final class Terminal {
    public static final String CLEAR_LINE = "\r\033[K";

    private Terminal() {}

    /** Whether stderr is a terminal, which only the launcher can tell. */
    public static boolean isPresent() {
        return Boolean.getBoolean("steertune.terminal");
    }

    /** Prints one line from any thread, over the bar. */
    public static void say(PrintWriter err, String line) {
        err.println((isPresent() ? CLEAR_LINE : "") + TextFormat.text(line));
    }

    public static void warn(PrintWriter err, String warning) {
        say(err, "warning: " + warning);
    }
}
