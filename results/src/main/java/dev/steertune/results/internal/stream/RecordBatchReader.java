package dev.steertune.results.internal.stream;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.steertune.optimizer.spi.kafka.Broker;
import dev.steertune.optimizer.spi.kafka.ChunkedRecord;
import dev.steertune.optimizer.spi.kafka.ChunkedRecordReader;
import dev.steertune.optimizer.spi.kafka.RecordSender;
import dev.steertune.optimizer.spi.kafka.Topic;
import dev.steertune.optimizer.spi.stored.RunEvent;
import dev.steertune.simulator.InputException;
import dev.steertune.simulator.spi.document.Json;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Queue;
import java.util.function.Consumer;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.OffsetAndMetadata;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.TopicPartition;

/** Parses Kafka records into events and heartbeats, and sends the invalid ones to the dead-letter topic. */
public final class RecordBatchReader implements AutoCloseable {
    private static final int DEAD_LETTER_FORMAT = 1;
    /** A dead letter must fit in a record even if each character needs an escape. */
    private static final int MAX_QUOTED_CHARS = 32 << 10;
    /** Bounds the memory in use. The number of records does not, as a short one can refer to megabytes of chunks. */
    private static final int MAX_BATCH_BYTES = 4 << 20;

    /**
     * The content of some records.
     *
     * @param heartbeats by run
     * @param next for each partition that was read, the offset after the last record that was
     * @param blocked for each partition that has to wait, the offset of the record that needs an offline topic
     */
    public record Batch(
            List<RunEvent> events,
            Map<String, Instant> heartbeats,
            Map<TopicPartition, OffsetAndMetadata> next,
            Map<TopicPartition, Long> blocked) {}

    private final Broker broker;
    private final OfflinePartitions offline;
    private final Consumer<String> notes;
    private final ChunkedRecordReader chunks;
    private final RecordSender sender;
    private long batchBytes;

    public RecordBatchReader(Broker broker, OfflinePartitions offline, Consumer<String> notes) {
        this.broker = broker;
        this.offline = offline;
        this.notes = notes;
        this.chunks = new ChunkedRecordReader(broker);
        this.sender = new RecordSender(broker, Topic.DEAD_LETTERS);
    }

    /**
     * Takes records from the front of the queue until the batch is full. Returns after the broker has acknowledged any dead
     * letters. The remaining records of a blocked partition are dropped from the queue, to be fetched again later.
     */
    public Batch read(Queue<ConsumerRecord<String, byte[]>> records) {
        Batch batch = new Batch(new ArrayList<>(), new HashMap<>(), new HashMap<>(), new HashMap<>());
        List<ObjectNode> deadLetters = new ArrayList<>();
        batchBytes = 0;
        while (!records.isEmpty() && batchBytes < MAX_BATCH_BYTES) {
            ConsumerRecord<String, byte[]> record = records.remove();
            TopicPartition partition = new TopicPartition(record.topic(), record.partition());
            if (add(record, batch, deadLetters)) {
                batch.next.put(partition, new OffsetAndMetadata(record.offset() + 1));
            } else {
                batch.blocked.put(partition, record.offset());
                records.removeIf(
                        later -> later.topic().equals(record.topic()) && later.partition() == record.partition());
            }
        }
        if (!deadLetters.isEmpty()) {
            sendDeadLetters(deadLetters);
        }
        return batch;
    }

    @Override
    public void close() {
        sender.close();
        chunks.close();
    }

    /** Returns false if the record has to wait for a topic that is offline. */
    private boolean add(ConsumerRecord<String, byte[]> record, Batch batch, List<ObjectNode> deadLetters) {
        batchBytes += record.serializedValueSize();
        try {
            if (record.topic().equals(broker.name(Topic.PULSES))) {
                EventRecordParser.Heartbeat heartbeat = EventRecordParser.heartbeat(record.value());
                batch.heartbeats.put(heartbeat.run(), heartbeat.time());
            } else if (offline.affects(Topic.PARCELS) && EventRecordParser.isReference(record.value())) {
                return false;
            } else {
                batch.events.add(EventRecordParser.event(record.value(), this::fetch));
            }
        } catch (InputException e) {
            if (offline.affects(Topic.DEAD_LETTERS)) {
                return false;
            }
            deadLetters.add(deadLetter(record, Objects.toString(e.getMessage())));
        }
        return true;
    }

    private Optional<String> fetch(ChunkedRecord reference) {
        Optional<String> text =
                Optional.ofNullable(chunks.read(List.of(reference)).get(reference.hash()));
        batchBytes += text.map(String::length).orElse(0);
        return text;
    }

    private void sendDeadLetters(List<ObjectNode> deadLetters) {
        String topic = broker.name(Topic.DEAD_LETTERS);
        sender.send(deadLetters.stream()
                .map(deadLetter -> new ProducerRecord<String, byte[]>(
                        topic, Json.line(deadLetter).getBytes(UTF_8)))
                .toList());
        notes.accept("warning: " + (deadLetters.size() == 1 ? "a record" : deadLetters.size() + " records")
                + " could not be read, and went to " + topic + " ("
                + deadLetters.get(0).path("reason").asText() + ").");
    }

    private static ObjectNode deadLetter(ConsumerRecord<String, byte[]> record, String reason) {
        return Json.object()
                .put("format", DEAD_LETTER_FORMAT)
                .put("reason", quote(reason))
                .put("topic", record.topic())
                .put("partition", record.partition())
                .put("offset", record.offset())
                .put("key", record.key() == null ? null : quote(record.key()))
                .put("value", record.value() == null ? null : quote(new String(record.value(), UTF_8)));
    }

    private static String quote(String text) {
        return text.substring(0, Math.min(MAX_QUOTED_CHARS, text.length()));
    }
}
