package dev.steertune.app.internal.run;

import dev.steertune.app.internal.terminal.Terminal;
import dev.steertune.optimizer.spi.evaluation.Cancellation;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;

/** Until it is closed, Ctrl-C or SIGTERM cancels a run, and the JVM waits for the run to save its state. */
public final class ShutdownHook implements AutoCloseable {
    /** An episode that hangs must not keep the process alive; the checkpoint is safe either way. */
    private static final int GRACE_SECONDS = 10;

    private final CountDownLatch closed = new CountDownLatch(1);
    private final Thread hook;

    public ShutdownHook(Cancellation cancellation) {
        this(cancellation, 1);
    }

    /** For a service, whose usual end is to be stopped, the exit code is 0. */
    public ShutdownHook(Cancellation cancellation, int exit) {
        hook = new Thread(() -> stop(cancellation, exit), "steertune-interruption");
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

    private void stop(Cancellation cancellation, int exit) {
        cancellation.request();
        try {
            if (closed.await(GRACE_SECONDS, TimeUnit.SECONDS)) {
                Terminal.closeStderr();
                // Or else the exit code would be the signal's.
                Runtime.getRuntime().halt(exit);
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }
}
