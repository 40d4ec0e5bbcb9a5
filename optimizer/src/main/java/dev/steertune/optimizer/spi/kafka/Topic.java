package dev.steertune.optimizer.spi.kafka;

import dev.steertune.simulator.spi.document.Json;
import java.time.Duration;
import java.util.Map;
import java.util.Optional;
import org.apache.kafka.clients.admin.NewTopic;

/** Every topic that steertune uses, as it makes one that is missing. */
public enum Topic {
    /** Run events, by run. */
    EVENTS(6, Duration.ofDays(14)),
    /** Heartbeats, by run. */
    PULSES(1, Duration.ofHours(1)),
    /** Records that the collector could not read. */
    DEAD_LETTERS(1, Duration.ofDays(30)),
    /** The chunks of each {@link ChunkedRecord}. They outlive the events that point at them. */
    PARCELS(1, Duration.ofDays(15)),
    /** Episodes to play. A worker gets some only if it has a partition. */
    WORK(12, Duration.ofHours(1)),
    /** The workers' answers. */
    OUTCOMES(12, Duration.ofHours(1));

    /** Kafka's usual limit, asked for by name in case a broker's default is lower. */
    private static final int LARGEST_MESSAGE = 1 << 20;

    /** Kafka deletes only whole segments, so a record can outlive its topic's retention by this much. */
    static final Duration MAX_SEGMENT = Duration.ofHours(12);

    private final int partitions;
    private final Duration retention;

    Topic(int partitions, Duration retention) {
        this.partitions = partitions;
        this.retention = retention;
    }

    String nameAfter(String prefix) {
        return prefix + "." + Json.nameOf(this);
    }

    NewTopic request(String prefix) {
        String millis = Long.toString(retention.toMillis());
        return new NewTopic(nameAfter(prefix), Optional.of(partitions), Optional.empty())
                .configs(Map.of(
                        "retention.ms",
                        millis,
                        "segment.ms",
                        Long.toString(Math.min(retention.toMillis(), MAX_SEGMENT.toMillis())),
                        "max.message.bytes",
                        Integer.toString(LARGEST_MESSAGE),
                        // So that a machine with a wrong clock is neither refused nor has its records deleted early.
                        "message.timestamp.type",
                        "LogAppendTime"));
    }
}
