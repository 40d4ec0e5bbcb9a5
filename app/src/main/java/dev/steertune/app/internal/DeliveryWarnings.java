package dev.steertune.app.internal;

import dev.steertune.optimizer.internal.stored.RunFolder;
import dev.steertune.results.internal.store.Relay;
import java.io.PrintWriter;

/**
 * Tells the user that a run's events do not arrive, and how to send them later.
 *
 * @param options those by which {@code send} names the destination
 */
record DeliveryWarnings(PrintWriter err, String options) implements Relay.Trouble {
    /** Prints a line from any thread, over the progress bar if one shows. */
    static void say(PrintWriter err, String line) {
        err.println((Boolean.getBoolean("steertune.terminal") ? "\r\033[K" : "") + Shown.text(line));
    }

    @Override
    public void began(String reason) {
        say(err, "Warning: " + reason + ". The run goes on, and keeps trying.");
    }

    @Override
    public void remained(RunFolder folder, String reason) {
        say(err, "Warning: not all of this run's events were sent: " + reason + ".");
        say(
                err,
                "They are safe in its folder. Send them with: steertune send " + Shown.argument(folder.path()) + " "
                        + options);
    }
}
