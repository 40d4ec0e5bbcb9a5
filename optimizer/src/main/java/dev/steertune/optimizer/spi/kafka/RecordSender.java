package dev.steertune.optimizer.spi.kafka;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.steertune.simulator.spi.document.Json;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.Producer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.clients.producer.RecordMetadata;
import org.apache.kafka.common.KafkaException;
import org.apache.kafka.common.PartitionInfo;
import org.apache.kafka.common.serialization.ByteArraySerializer;
import org.apache.kafka.common.serialization.StringSerializer;
import org.jspecify.annotations.Nullable;

/**
 * Sends records and waits until the broker has them, or throws {@link BrokerException}. It connects on first use and
 * again after a failure. For one thread.
 */
public final class RecordSender implements AutoCloseable {
    /** What one record may hold, well below Kafka's limit. Anything longer goes as a {@link ChunkedRecord}. */
    public static final int RECORD_BYTES = 256 << 10;

    /** On the way at once; more would time out in the queue on a slow line. */
    private static final int WINDOW_BYTES = 1 << 20;

    private final Broker broker;
    private final Topic[] topics;
    private @Nullable Producer<String, byte[]> producer;

    /** Makes those of these topics that are missing, whenever it connects. */
    public RecordSender(Broker broker, Topic... topics) {
        this.broker = broker;
        this.topics = topics.clone();
    }

    public List<PartitionInfo> partitions(Topic topic) {
        try {
            return producer().partitionsFor(broker.name(topic));
        } catch (KafkaException e) {
            close();
            throw broker.explain(e);
        }
    }

    /** Returns each record's offset. */
    public List<Long> send(List<ProducerRecord<String, byte[]>> records) {
        List<Long> offsets = new ArrayList<>();
        try {
            Producer<String, byte[]> open = producer();
            while (offsets.size() < records.size()) {
                List<Future<RecordMetadata>> window = new ArrayList<>();
                for (int i = offsets.size(), bytes = 0; i < records.size() && bytes < WINDOW_BYTES; i++) {
                    Future<RecordMetadata> sent = open.send(records.get(i));
                    if (sent.isDone()) {
                        // A record that waited in vain for its topic must not be followed by others that wait as long.
                        sent.get();
                    }
                    window.add(sent);
                    bytes += records.get(i).value().length;
                }
                open.flush();
                for (Future<RecordMetadata> sent : window) {
                    offsets.add(sent.get().offset());
                }
            }
            return offsets;
        } catch (KafkaException | ExecutionException | InterruptedException e) {
            close();
            throw broker.explain(e);
        }
    }

    /** Posts texts of any length, in chunks. */
    public List<ChunkedRecord> sendChunked(List<String> texts) {
        List<String> hashes = texts.stream().map(Json::hash).toList();
        List<ProducerRecord<String, byte[]>> chunks = new ArrayList<>();
        int[] starts = new int[texts.size() + 1];
        for (int i = 0; i < texts.size(); i++) {
            byte[] bytes = texts.get(i).getBytes(UTF_8);
            for (int from = 0; from < bytes.length; from += RECORD_BYTES) {
                byte[] chunk = Arrays.copyOfRange(bytes, from, Math.min(bytes.length, from + RECORD_BYTES));
                chunks.add(new ProducerRecord<>(broker.name(Topic.PARCELS), 0, hashes.get(i), chunk));
            }
            starts[i + 1] = chunks.size();
        }
        List<Long> offsets = send(chunks);
        List<ChunkedRecord> chunkedRecords = new ArrayList<>();
        for (int i = 0; i < texts.size(); i++) {
            chunkedRecords.add(new ChunkedRecord(hashes.get(i), offsets.subList(starts[i], starts[i + 1])));
        }
        return chunkedRecords;
    }

    @Override
    public void close() {
        if (producer != null) {
            producer.close(Duration.ZERO);
            producer = null;
        }
    }

    private Producer<String, byte[]> producer() {
        if (producer == null) {
            broker.ensure(topics);
            Map<String, ?> preferred = Map.of(
                    "batch.size", 64 << 10, "max.block.ms", Broker.TIMEOUT_MILLIS, "metadata.max.age.ms", 30_000);
            Map<String, ?> needed = Map.of(
                    "acks",
                    "all",
                    // Every window is flushed, so lingering only keeps it in one request.
                    "linger.ms",
                    100,
                    "request.timeout.ms",
                    Broker.TIMEOUT_MILLIS - 100,
                    "delivery.timeout.ms",
                    Broker.TIMEOUT_MILLIS);
            producer = new KafkaProducer<>(
                    broker.properties(preferred, needed), new StringSerializer(), new ByteArraySerializer());
        }
        return producer;
    }
}
