package dev.steertune.results.spi;

import dev.steertune.optimizer.spi.evaluation.Cancellation;
import dev.steertune.optimizer.spi.kafka.Broker;
import dev.steertune.optimizer.spi.kafka.BrokerException;
import dev.steertune.optimizer.spi.kafka.RetryNotifier;
import dev.steertune.optimizer.spi.kafka.SessionTimeout;
import dev.steertune.optimizer.spi.kafka.Topic;
import dev.steertune.optimizer.spi.kafka.TopicWarnings;
import dev.steertune.results.internal.store.StoreException;
import dev.steertune.results.internal.stream.EventTopicBacklog;
import dev.steertune.results.internal.stream.OfflinePartitions;
import dev.steertune.results.internal.stream.RecordBatchReader;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.Set;
import java.util.function.Consumer;
import org.apache.kafka.clients.consumer.CloseOptions;
import org.apache.kafka.clients.consumer.CommitFailedException;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.clients.consumer.OffsetAndMetadata;
import org.apache.kafka.common.KafkaException;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.errors.RebalanceInProgressException;

/**
 * Writes the events in Kafka to a store. It commits a record's offset only after the store has committed its rows, and
 * a write that is repeated changes nothing, so it may be killed at any moment.
 */
public final class EventCollector {
    private static final Duration POLL = Duration.ofMillis(200);
    private static final Duration CLOSE_TIMEOUT = Duration.ofSeconds(2);
    private static final List<Topic> TOPICS = List.of(Topic.EVENTS, Topic.PULSES, Topic.PARCELS, Topic.DEAD_LETTERS);

    /**
     * How to collect.
     *
     * @param fromStart reads every partition from its start, without joining the store's other collectors
     * @param once ends when it has caught up, and gives up on an outage
     */
    public record Options(boolean fromStart, boolean once) {}

    private final Broker broker;
    private final RunStore store;
    private final Options options;
    private final Consumer<String> notes;
    private final RetryNotifier retry;
    private final OfflinePartitions offline;
    private final EventTopicBacklog backlog;
    private final SessionTimeout session = new SessionTimeout();
    /** How far this process has stored each partition. A replay continues from here after an outage. */
    private final Map<TopicPartition, OffsetAndMetadata> stored = new HashMap<>();

    private final Set<String> said = new HashSet<>();
    private long events;

    public EventCollector(Broker broker, RunStore store, Options options, Consumer<String> notes) {
        this.broker = broker;
        this.store = store;
        this.options = options;
        this.notes = notes;
        this.retry = new RetryNotifier(notes);
        this.offline = new OfflinePartitions(broker, TOPICS, notes);
        this.backlog = new EventTopicBacklog(offline);
    }

    /** Returns the number of events that it read, repeats included. */
    public long run(Cancellation stop) {
        // A group for each store, so that a new store gets everything and two stores do not split the events.
        String group = broker.group("collector." + store.identity());
        while (!stop.isRequested()) {
            try {
                collect(group, stop);
                break;
            } catch (KafkaException | BrokerException | StoreException e) {
                if (session.raiseIfRefused(e)) {
                    continue;
                }
                RuntimeException explained = e instanceof KafkaException ? broker.explain(e) : e;
                if (options.once()) {
                    throw explained;
                }
                retry.after(explained);
            }
        }
        return events;
    }

    private void collect(String group, Cancellation stop) {
        Topic[] topics = TOPICS.toArray(Topic[]::new);
        broker.ensure(topics);
        TopicWarnings.of(broker, topics).forEach(this::sayOnce);
        Map<String, Object> preferred = new HashMap<>(session.properties());
        preferred.put("max.poll.records", 2000);
        KafkaConsumer<String, byte[]> consumer = broker.consumer(
                preferred, Map.of("group.id", group, "group.protocol", "classic", "auto.offset.reset", "earliest"));
        try (RecordBatchReader reader = new RecordBatchReader(broker, offline, notes)) {
            offline.refresh(consumer);
            if (options.fromStart()) {
                assignAll(consumer);
            } else {
                consumer.subscribe(List.of(broker.name(Topic.EVENTS), broker.name(Topic.PULSES)));
            }
            do {
                poll(consumer, reader);
            } while (!stop.isRequested() && !(options.once() && isCaughtUp(consumer)));
        } finally {
            consumer.close(CloseOptions.timeout(CLOSE_TIMEOUT));
        }
    }

    /** A member of the group gets only some of the partitions, so a replay does not join it. */
    private void assignAll(KafkaConsumer<String, byte[]> consumer) {
        List<TopicPartition> all = offline.partitionsOf(Topic.EVENTS, Topic.PULSES);
        List<TopicPartition> added = all.stream()
                .filter(each -> !consumer.assignment().contains(each))
                .toList();
        consumer.assign(all);
        for (TopicPartition partition : added) {
            OffsetAndMetadata next = stored.get(partition);
            if (next == null) {
                consumer.seekToBeginning(List.of(partition));
            } else {
                consumer.seek(partition, next);
            }
        }
        // So that the next collector finishes a replay that was stopped.
        Map<TopicPartition, OffsetAndMetadata> starts = new HashMap<>();
        consumer.beginningOffsets(added.stream()
                        .filter(each -> !stored.containsKey(each) && !offline.contains(each))
                        .toList())
                .forEach((partition, offset) -> starts.put(partition, new OffsetAndMetadata(offset)));
        commit(consumer, starts);
    }

    private void poll(KafkaConsumer<String, byte[]> consumer, RecordBatchReader reader) {
        if (offline.isStale()) {
            offline.refresh(consumer);
            consumer.resume(consumer.paused());
            if (options.fromStart()) {
                assignAll(consumer);
            }
        }
        Queue<ConsumerRecord<String, byte[]>> records = new ArrayDeque<>();
        consumer.poll(POLL).forEach(records::add);
        if (hasJoined(consumer) && sayOnce("Collecting from Kafka at " + broker + " into " + store + ".")) {
            retry.over();
        }
        while (!records.isEmpty()) {
            RecordBatchReader.Batch batch = reader.read(records);
            store.write(batch.events());
            batch.heartbeats().forEach(store::heartbeat);
            events += batch.events().size();
            stored.putAll(batch.next());
            commit(consumer, batch.next());
            batch.blocked().forEach(consumer::seek);
            consumer.pause(batch.blocked().keySet());
            retry.over();
        }
    }

    private void commit(KafkaConsumer<String, byte[]> consumer, Map<TopicPartition, OffsetAndMetadata> offsets) {
        try {
            consumer.commitSync(offsets);
        } catch (CommitFailedException | RebalanceInProgressException e) {
            // Other collectors have the group or are joining it. At worst they write these events again.
        }
    }

    private boolean hasJoined(KafkaConsumer<String, byte[]> consumer) {
        return options.fromStart() || consumer.groupMetadata().generationId() > 0;
    }

    /** Throws if all that remains is out of reach. */
    private boolean isCaughtUp(KafkaConsumer<String, byte[]> consumer) {
        List<TopicPartition> remaining = backlog.remaining(consumer);
        if (!remaining.isEmpty()
                && remaining.stream()
                        .allMatch(each ->
                                offline.contains(each) || consumer.paused().contains(each))) {
            throw new IllegalStateException("the events in " + OfflinePartitions.names(remaining)
                    + " were not collected, because a broker is offline; run this command again when it is back");
        }
        return remaining.isEmpty() && hasJoined(consumer);
    }

    private boolean sayOnce(String note) {
        boolean isNew = said.add(note);
        if (isNew) {
            notes.accept(note);
        }
        return isNew;
    }
}
