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
    @Override
    public void began(String reason) {
        Terminal.warn(err, "" + reason + ". The run goes on, and keeps trying.");
    }

    @Override
    public void remained(RunFolder folder, String reason) {
        Terminal.warn(err, "not all of this run's events were sent: " + reason + ".");
        Terminal.say(
                err,
                "They are safe in its folder. Send them with: steertune send " + Shown.argument(folder.path()) + " "
                        + options);
    }
}
