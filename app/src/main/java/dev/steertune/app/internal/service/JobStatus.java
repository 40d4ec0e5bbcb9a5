package dev.steertune.app.internal.service;

/** A run's status in the API. {@code QUEUED} and {@code CANCELLED} exist only in the service, not in the store. */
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
