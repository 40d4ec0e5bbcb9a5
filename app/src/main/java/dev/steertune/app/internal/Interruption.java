package dev.steertune.app.internal;

import dev.steertune.optimizer.internal.episodes.Cancellation;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;

/** Until it is closed, Ctrl-C or a request to terminate cancels a run, and the JVM waits for the run's last words. */
final class Interruption implements AutoCloseable {
    /** An episode that hangs must not keep the process alive; the checkpoint is safe either way. */
    private static final int PATIENCE_SECONDS = 10;

    private final CountDownLatch closed = new CountDownLatch(1);
    private final Thread hook;

    Interruption(Cancellation cancellation) {
        hook = new Thread(() -> stop(cancellation), "steertune-interruption");
        Runtime.getRuntime().addShutdownHook(hook);
    }

    @Override
    public void close() {
        closed.countDown();
        try {
            Runtime.getRuntime().removeShutdownHook(hook);
        } catch (IllegalStateException shuttingDown) {
            // The hook is running, and ends now.
        }
    }

    private void stop(Cancellation cancellation) {
        cancellation.request();
        try {
            if (closed.await(PATIENCE_SECONDS, TimeUnit.SECONDS)) {
                // Or else the exit code would be the signal's.
                Runtime.getRuntime().halt(1);
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }
}
