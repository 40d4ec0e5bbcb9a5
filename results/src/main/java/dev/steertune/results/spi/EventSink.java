package dev.steertune.results.spi;

import dev.steertune.optimizer.spi.stored.RunEvent;
import java.time.Instant;
import java.util.List;

/**
 * A destination for a run's events: a store, or Kafka. It connects on first use and again after a failure. Each call
 * ends within seconds, or throws with a message for the user.
 */
public interface EventSink extends AutoCloseable {
    /** Returns once the events are durable. Writing an event twice stores it once. */
    void write(List<RunEvent> events);

    /** Notes that a run's process was alive, which its events may not show for minutes. */
    void heartbeat(String run, Instant time);

    @Override
    void close();
}
