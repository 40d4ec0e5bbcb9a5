package dev.steertune.optimizer.spi.evaluation;

import java.util.concurrent.CancellationException;

/** Lets any thread ask a run to stop. The run keeps its best so far, and can be resumed. */
public final class Cancellation {
    private volatile boolean requested;

    public void request() {
        requested = true;
    }

    public boolean isRequested() {
        return requested;
    }

    /** Throws {@link CancellationException} once a stop has been asked for. */
    public void check() {
        if (requested) {
            throw new CancellationException("the run was interrupted");
        }
    }
}
