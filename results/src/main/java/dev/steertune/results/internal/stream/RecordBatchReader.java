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
import java.util.function.Consumer;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.producer.ProducerRecord;

/** Parses Kafka records into events and heartbeats, and sends the invalid ones to the dead-deadLetter topic. */
public final class RecordBatchReader implements AutoCloseable {
    private static final int DEAD_LETTER_FORMAT = 1;

    /** A deadLetter must fit in a record even if each character needs an escape. */
    private static final int MAX_QUOTED_CHARS = 32 << 10;

    private final Broker broker;

    private final Consumer<String> notes;
    private final ChunkedRecordReader parcels;
    private final RecordSender sender;

    public RecordBatchReader(Broker broker, Consumer<String> notes) {
        this.broker = broker;

        this.notes = notes;
        this.parcels = new ChunkedRecordReader(broker);
        this.sender = new RecordSender(broker, Topic.DEAD_LETTERS);
    }

    /** What the records of one poll hold. Heartbeats are by run. */
    public record Batch(List<RunEvent> events, Map<String, Instant> heartbeats) {}

    /** Returns after the broker has acknowledged any dead deadLetters. */
    public Batch read(Iterable<ConsumerRecord<String, byte[]>> records) {
        List<RunEvent> events = new ArrayList<>();
        Map<String, Instant> heartbeats = new HashMap<>();
        List<ObjectNode> deadLetters = new ArrayList<>();
        String heartbeatTopic = broker.name(Topic.PULSES);
        for (ConsumerRecord<String, byte[]> record : records) {
            try {
                if (record.topic().equals(heartbeatTopic)) {
                    EventRecords.Heartbeat heartbeat = EventRecords.heartbeat(record.value());
                    heartbeats.put(heartbeat.run(), heartbeat.time());
                } else {
                    events.add(EventRecords.event(record.value(), this::fetch));
                }
            } catch (InputException e) {
                deadLetters.add(deadLetter(record, Objects.toString(e.getMessage())));
            }
        }

        if (!deadLetters.isEmpty()) {
            sendDeadLetters(deadLetters);
        }
        return new Batch(events, heartbeats);
    }

    @Override
    public void close() {
        sender.close();
        parcels.close();
    }

    private Optional<String> fetch(ChunkedRecord parcel) {
        return Optional.ofNullable(parcels.read(List.of(parcel)).get(parcel.hash()));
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
