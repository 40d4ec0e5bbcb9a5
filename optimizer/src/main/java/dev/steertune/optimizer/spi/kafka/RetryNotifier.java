package dev.steertune.optimizer.spi.kafka;

import java.time.Duration;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;

/** Pauses between attempts, and tells the user once what is wrong and once when it works again. */
public final class RetryNotifier {
    private static final Duration RETRY_INTERVAL = Duration.ofSeconds(1);

    private final Consumer<String> notes;
    private String said = "";

    public RetryNotifier(Consumer<String> notes) {
        this.notes = notes;
    }

    /** Pauses before the next attempt, or throws if another cannot help. */
    public void after(RuntimeException failure) {
        if ((failure instanceof BrokerException e && !e.isTransient())
                || Thread.currentThread().isInterrupted()) {
            throw failure;
        }
        waiting("Waiting: " + failure.getMessage() + ".");
        LockSupport.parkNanos(RETRY_INTERVAL.toNanos());
    }

    public void waiting(String note) {
        if (!note.equals(said)) {
            notes.accept(note);
            said = note;
        }
    }

    public void over() {
        if (!said.isEmpty()) {
            notes.accept("Going on.");
            said = "";
        }
    }
}
