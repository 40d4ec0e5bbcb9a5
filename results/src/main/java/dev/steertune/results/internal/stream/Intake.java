package dev.steertune.results.internal.stream;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.steertune.optimizer.internal.kafka.Broker;
import dev.steertune.optimizer.internal.kafka.Parcel;
import dev.steertune.optimizer.internal.kafka.ParcelReader;
import dev.steertune.optimizer.internal.kafka.Sender;
import dev.steertune.optimizer.internal.kafka.Topic;
import dev.steertune.optimizer.internal.stored.RunEvent;
import dev.steertune.results.internal.store.Destination;
import dev.steertune.simulator.InputException;
import dev.steertune.simulator.internal.file.Json;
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

/** Puts each record where it belongs: in the store, or among the dead letters. */
final class Intake implements AutoCloseable {
    private static final int LETTER_FORMAT = 1;

    /** A letter must fit in a record even if each character needs an escape. */
    private static final int LONGEST_QUOTE = 32 << 10;

    private final Broker broker;
    private final Destination store;
    private final Consumer<String> notes;
    private final ParcelReader parcels;
    private final Sender sender;

    Intake(Broker broker, Destination store, Consumer<String> notes) {
        this.broker = broker;
        this.store = store;
        this.notes = notes;
        this.parcels = new ParcelReader(broker);
        this.sender = new Sender(broker, Topic.DEAD_LETTERS);
    }

    /** Returns the number of events, once every record is safe. */
    int take(Iterable<ConsumerRecord<String, byte[]>> records) {
        List<RunEvent> events = new ArrayList<>();
        Map<String, Instant> pulses = new HashMap<>();
        List<ObjectNode> letters = new ArrayList<>();
        String pulsesTopic = broker.name(Topic.PULSES);
        for (ConsumerRecord<String, byte[]> record : records) {
            try {
                if (record.topic().equals(pulsesTopic)) {
                    Records.Pulse pulse = Records.pulse(record.value());
                    pulses.put(pulse.run(), pulse.time());
                } else {
                    events.add(Records.event(record.value(), this::fetch));
                }
            } catch (InputException e) {
                letters.add(letter(record, Objects.toString(e.getMessage())));
            }
        }
        store.write(events);
        pulses.forEach(store::pulse);
        if (!letters.isEmpty()) {
            bury(letters);
        }
        return events.size();
    }

    @Override
    public void close() {
        sender.close();
        parcels.close();
    }

    private Optional<String> fetch(Parcel parcel) {
        return Optional.ofNullable(parcels.read(List.of(parcel)).get(parcel.hash()));
    }

    private void bury(List<ObjectNode> letters) {
        String topic = broker.name(Topic.DEAD_LETTERS);
        sender.send(letters.stream()
                .map(letter -> new ProducerRecord<String, byte[]>(
                        topic, Json.line(letter).getBytes(UTF_8)))
                .toList());
        notes.accept("warning: " + (letters.size() == 1 ? "a record" : letters.size() + " records")
                + " could not be read, and went to " + topic + " ("
                + letters.get(0).path("reason").asText() + ").");
    }

    private static ObjectNode letter(ConsumerRecord<String, byte[]> record, String reason) {
        return Json.object()
                .put("format", LETTER_FORMAT)
                .put("reason", quote(reason))
                .put("topic", record.topic())
                .put("partition", record.partition())
                .put("offset", record.offset())
                .put("key", record.key() == null ? null : quote(record.key()))
                .put("value", record.value() == null ? null : quote(new String(record.value(), UTF_8)));
    }

    private static String quote(String text) {
        return text.substring(0, Math.min(LONGEST_QUOTE, text.length()));
    }
}
