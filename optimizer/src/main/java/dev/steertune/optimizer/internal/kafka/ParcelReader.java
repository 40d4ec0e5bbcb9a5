package dev.steertune.optimizer.internal.kafka;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.steertune.simulator.spi.document.Json;
import java.io.ByteArrayOutputStream;
import java.time.Duration;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.TreeSet;
import org.apache.kafka.clients.consumer.Consumer;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.errors.TimeoutException;
import org.jspecify.annotations.Nullable;

/** Fetches parcels on demand. For one thread; Kafka's own exceptions pass through. */
public final class ParcelReader implements AutoCloseable {
    private final Broker broker;
    private final TopicPartition partition;
    private @Nullable Consumer<String, byte[]> consumer;

    public ParcelReader(Broker broker) {
        this.broker = broker;
        this.partition = new TopicPartition(broker.name(Topic.PARCELS), 0);
    }

    /** The texts by their hashes, without those that the broker no longer has whole. */
    public Map<String, String> read(Collection<Parcel> parcels) {
        NavigableSet<Long> offsets = new TreeSet<>();
        parcels.forEach(parcel -> offsets.addAll(parcel.offsets()));
        Map<Long, byte[]> pieces = offsets.isEmpty() ? Map.of() : fetch(offsets);
        Map<String, String> texts = new HashMap<>();
        for (Parcel parcel : parcels) {
            ByteArrayOutputStream bytes = new ByteArrayOutputStream();
            parcel.offsets().stream()
                    .distinct()
                    .map(pieces::get)
                    .filter(Objects::nonNull)
                    .forEach(bytes::writeBytes);
            String text = bytes.toString(UTF_8);
            if (Json.hash(text).equals(parcel.hash())) {
                texts.put(parcel.hash(), text);
            }
        }
        return texts;
    }

    @Override
    public void close() {
        if (consumer != null) {
            consumer.close();
            consumer = null;
        }
    }

    private Map<Long, byte[]> fetch(NavigableSet<Long> wanted) {
        if (consumer == null) {
            // The next request waits for the last one, which the broker holds for this long if it has nothing new.
            consumer = broker.consumer(Map.of("auto.offset.reset", "earliest", "fetch.max.wait.ms", 10));
            consumer.assign(List.of(partition));
        }
        long end = consumer.endOffsets(List.of(partition)).getOrDefault(partition, 0L);
        Map<Long, byte[]> pieces = new HashMap<>();
        for (Long next = wanted.ceiling(0L); next != null && next < end; next = wanted.ceiling(next)) {
            consumer.seek(partition, next);
            List<ConsumerRecord<String, byte[]>> records =
                    consumer.poll(Duration.ofMillis(Broker.PATIENCE_MILLIS)).records(partition);
            for (ConsumerRecord<String, byte[]> record : records) {
                if (wanted.contains(record.offset())) {
                    pieces.put(record.offset(), record.value());
                }
            }
            // Beyond the records, or beyond a stretch that has expired.
            long reached = consumer.position(partition);
            if (reached <= next) {
                throw new TimeoutException("no answer for " + partition);
            }
            next = reached;
        }
        return pieces;
    }
}
