package dev.steertune.optimizer.spi.kafka;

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

/** Fetches chunked records on demand. For one thread; Kafka's own exceptions pass through. */
public final class ChunkedRecordReader implements AutoCloseable {
    private final Broker broker;
    private final TopicPartition partition;
    private @Nullable Consumer<String, byte[]> consumer;

    public ChunkedRecordReader(Broker broker) {
        this.broker = broker;
        this.partition = new TopicPartition(broker.name(Topic.PARCELS), 0);
    }

    /** The texts by their hashes, without those that the broker no longer has whole. */
    public Map<String, String> read(Collection<ChunkedRecord> chunkedRecords) {
        NavigableSet<Long> offsets = new TreeSet<>();
        chunkedRecords.forEach(chunked -> offsets.addAll(chunked.offsets()));
        Map<Long, byte[]> chunks = offsets.isEmpty() ? Map.of() : fetch(offsets);
        Map<String, String> texts = new HashMap<>();
        for (ChunkedRecord chunked : chunkedRecords) {
            ByteArrayOutputStream bytes = new ByteArrayOutputStream();
            chunked.offsets().stream()
                    .distinct()
                    .map(chunks::get)
                    .filter(Objects::nonNull)
                    .forEach(bytes::writeBytes);
            String text = bytes.toString(UTF_8);
            if (Json.hash(text).equals(chunked.hash())) {
                texts.put(chunked.hash(), text);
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
        Map<Long, byte[]> chunks = new HashMap<>();
        for (Long next = wanted.ceiling(0L); next != null && next < end; next = wanted.ceiling(next)) {
            consumer.seek(partition, next);
            List<ConsumerRecord<String, byte[]>> records =
                    consumer.poll(Duration.ofMillis(Broker.TIMEOUT_MILLIS)).records(partition);
            for (ConsumerRecord<String, byte[]> record : records) {
                if (wanted.contains(record.offset())) {
                    chunks.put(record.offset(), record.value());
                }
            }
            // Beyond the records, or beyond a stretch that has expired.
            long reached = consumer.position(partition);
            if (reached <= next) {
                throw new TimeoutException("no answer for " + partition);
            }
            next = reached;
        }
        return chunks;
    }
}
