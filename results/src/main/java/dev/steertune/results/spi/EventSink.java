package dev.steertune.results.spi;

import dev.steertune.optimizer.spi.stored.RunEvent;
import java.time.Instant;
import java.util.List;

/**
 * Somewhere that a run's events go: a store, or the way to one. It connects on first use and again after a failure.
 * Each call ends within seconds, or throws with a message for the user.
 */
public interface EventSink extends AutoCloseable {
    /** Returns once the events are safe there. An event that comes twice counts once. */
    void write(List<RunEvent> events);

    /** Notes that a run's process was alive, which its events may not show for minutes. */
    void heartbeat(String run, Instant time);

    @Override
    void close();
}
