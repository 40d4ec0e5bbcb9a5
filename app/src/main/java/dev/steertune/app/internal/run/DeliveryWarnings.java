package dev.steertune.app.internal.run;

import dev.steertune.app.internal.terminal.Terminal;
import dev.steertune.app.internal.terminal.TextFormat;
import dev.steertune.optimizer.spi.stored.RunFolder;
import dev.steertune.results.spi.EventForwarder;
import java.io.PrintWriter;

/**
 * Tells the user that a run's events do not arrive, and how to send them later.
 *
 * @param options those by which {@code send} names the destination
 */
public record DeliveryWarnings(PrintWriter err, String options) implements EventForwarder.FailureListener {
    @Override
    public void failing(String reason) {
        Terminal.warn(err, reason + ". The run continues, and keeps trying.");
    }

    @Override
    public void undelivered(RunFolder folder, String reason) {
        Terminal.warn(err, "not all of this run's events were sent: " + reason + ".");
        Terminal.say(
                err,
                "They are safe in its folder. Send them with: steertune send " + TextFormat.argument(folder.path())
                        + " " + options);
    }
}
