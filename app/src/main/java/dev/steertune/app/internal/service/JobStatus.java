package dev.steertune.app.internal.service;

/** Where a run stands. The store has no word for the first and the last. */
enum JobStatus {
    QUEUED,
    RUNNING,
    FINISHED,
    FAILED,
    /** Stopped, or its process died, somewhere else than in this service. */
    INTERRUPTED,
    CANCELLED;

    boolean isActive() {
        return this == QUEUED || this == RUNNING;
    }
}
