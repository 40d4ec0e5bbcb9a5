package dev.steertune.results.spi;

import dev.steertune.optimizer.spi.evaluation.Cancellation;
import dev.steertune.optimizer.spi.kafka.Broker;
import dev.steertune.optimizer.spi.kafka.BrokerException;
import dev.steertune.optimizer.spi.kafka.RetryNotifier;
import dev.steertune.optimizer.spi.kafka.Topic;
import dev.steertune.results.internal.store.StoreException;
import dev.steertune.results.internal.stream.RecordBatchReader;
import java.time.Duration;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.apache.kafka.clients.consumer.CloseOptions;
import org.apache.kafka.clients.consumer.ConsumerRebalanceListener;
import org.apache.kafka.clients.consumer.ConsumerRecords;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.clients.consumer.OffsetAndMetadata;
import org.apache.kafka.common.KafkaException;
import org.apache.kafka.common.TopicPartition;
import org.jspecify.annotations.Nullable;

/**
 * Writes the events in Kafka to a store. It commits a record's offset only after the store has committed its rows, and
 * a write that is repeated changes nothing, so it may be killed at any moment.
 */
public final class EventCollector {
    private static final Duration POLL = Duration.ofMillis(200);
    private static final Duration CLOSE_TIMEOUT = Duration.ofSeconds(2);

    /**
     * How to collect.
     *
     * @param fromStart reads all that the broker has, and not only what this store has yet to get
     * @param once ends when it has caught up, and gives up on an outage
     */
    public record Options(boolean fromStart, boolean once) {}

    private final Broker broker;
    private final RunStore store;
    private final Options options;
    private final Consumer<String> notes;
    private final RetryNotifier patience;
    private final Set<TopicPartition> rewound = new HashSet<>();
    private boolean hasJoined;
    private long events;

    public EventCollector(Broker broker, RunStore store, Options options, Consumer<String> notes) {
        this.broker = broker;
        this.store = store;
        this.options = options;
        this.notes = notes;
        this.patience = new RetryNotifier(notes);
    }

    /** Returns the number of events that it read, repeats included. */
    public long run(Cancellation stop) {
        // A group for each store, so that a new store gets everything and two stores do not assigned the events out.
        String group = broker.group("collector." + store.identity());
        while (!stop.isRequested()) {
            try {
                collect(group, stop);
                break;
            } catch (KafkaException | BrokerException | StoreException e) {
                RuntimeException explained = e instanceof KafkaException ? broker.explain(e) : e;
                if (options.once()) {
                    throw explained;
                }
                // The next consumer starts from the last commit.
                patience.after(explained);
            }
        }
        return events;
    }

    private void collect(String group, Cancellation stop) {
        broker.ensure(Topic.EVENTS, Topic.PULSES, Topic.PARCELS, Topic.DEAD_LETTERS);
        KafkaConsumer<String, byte[]> consumer = broker.consumer(Map.of(
                "group.id",
                group,
                "group.protocol",
                "classic",
                // A collector that was killed keeps its successor waiting this long.
                "session.timeout.ms",
                6000,
                "heartbeat.interval.ms",
                1000,
                "auto.offset.reset",
                "earliest",
                "max.poll.records",
                2000));
        AssignedPartitions assigned = new AssignedPartitions(consumer);
        try (RecordBatchReader reader = new RecordBatchReader(broker, notes)) {
            consumer.subscribe(List.of(broker.name(Topic.EVENTS), broker.name(Topic.PULSES)), assigned);
            while (!stop.isRequested() && !(options.once() && assigned.isRead())) {
                ConsumerRecords<String, byte[]> records = consumer.poll(POLL);
                if (!records.isEmpty()) {
                    RecordBatchReader.Batch batch = reader.read(records);
                    store.write(batch.events());
                    batch.heartbeats().forEach(store::heartbeat);
                    events += batch.events().size();
                    consumer.commitSync();
                    patience.over();
                }
            }
        } finally {
            consumer.close(CloseOptions.timeout(CLOSE_TIMEOUT));
        }
    }

    /** The partitions that Kafka has given this collector. */
    private final class AssignedPartitions implements ConsumerRebalanceListener {
        private final KafkaConsumer<String, byte[]> consumer;
        private @Nullable Map<TopicPartition, Long> ends;

        AssignedPartitions(KafkaConsumer<String, byte[]> consumer) {
            this.consumer = consumer;
        }

        @Override
        public void onPartitionsAssigned(Collection<TopicPartition> partitions) {
            if (options.fromStart()) {
                rewind(partitions.stream()
                        .filter(each -> !rewound.contains(each))
                        .toList());
            }
            ends = consumer.endOffsets(consumer.assignment());
            if (!hasJoined) {
                patience.over();
                notes.accept("Collecting from Kafka at " + broker + " into " + store + ".");
                hasJoined = true;
            }
        }

        @Override
        public void onPartitionsRevoked(Collection<TopicPartition> partitions) {
            ends = null;
        }

        /** Whether all that they held when they were given is in the store. */
        boolean isRead() {
            return ends != null
                    && ends.entrySet().stream().allMatch(end -> consumer.position(end.getKey()) >= end.getValue());
        }

        /** Commits the start, so that the replay outlives a crash. */
        private void rewind(List<TopicPartition> partitions) {
            Map<TopicPartition, OffsetAndMetadata> starts = new HashMap<>();
            consumer.beginningOffsets(partitions)
                    .forEach((partition, offset) -> starts.put(partition, new OffsetAndMetadata(offset)));
            consumer.commitSync(starts);
            starts.forEach(consumer::seek);
            rewound.addAll(partitions);
        }
    }
}
