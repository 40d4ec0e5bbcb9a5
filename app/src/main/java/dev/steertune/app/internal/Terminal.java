package dev.steertune.app.internal;

import java.io.PrintWriter;

/** Notes on stderr, where a progress bar may be showing. */
final class Terminal {
    static final String CLEAR_LINE = "\r\033[K";

    private Terminal() {}

    /** Whether stderr is a terminal, which only the launcher can tell. */
    static boolean isPresent() {
        return Boolean.getBoolean("steertune.terminal");
    }

    /** Prints one line from any thread, over the bar. */
    static void say(PrintWriter err, String line) {
        err.println((isPresent() ? CLEAR_LINE : "") + Shown.text(line));
    }

    static void warn(PrintWriter err, String warning) {
        say(err, "warning: " + warning);
    }
}
