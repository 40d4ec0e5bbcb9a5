package dev.steertune.results.spi;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.steertune.optimizer.spi.kafka.Broker;
import dev.steertune.optimizer.spi.kafka.ChunkedRecord;
import dev.steertune.optimizer.spi.kafka.RecordSender;
import dev.steertune.optimizer.spi.kafka.Topic;
import dev.steertune.optimizer.spi.stored.RunEvent;
import dev.steertune.optimizer.spi.stored.StoredJson;
import dev.steertune.results.internal.stream.EventRecordParser;
import dev.steertune.simulator.spi.document.Json;
import java.time.Instant;
import java.util.List;
import org.apache.kafka.clients.producer.ProducerRecord;

/**
 * Sends events to Kafka for an {@link EventCollector}. A record's key is the run, which keeps its events in order, and
 * its value is the event's JSON. An event that is too large is sent in chunks, and the record refers to them.
 */
public final class EventPublisher implements EventSink {

    private final Broker broker;
    private final RecordSender sender;

    /** Opens nothing yet. */
    public EventPublisher(Broker broker) {
        this.broker = broker;
        this.sender = new RecordSender(broker, Topic.EVENTS, Topic.PULSES, Topic.PARCELS);
    }

    @Override
    public void write(List<RunEvent> events) {
        sender.send(events.stream()
                .map(event -> new ProducerRecord<>(broker.name(Topic.EVENTS), event.run(), valueOf(event)))
                .toList());
    }

    @Override
    public void heartbeat(String run, Instant time) {
        byte[] value = bytes(about(run, time.toString()));
        sender.send(List.of(new ProducerRecord<>(broker.name(Topic.PULSES), run, value)));
    }

    @Override
    public String toString() {
        return "Kafka at " + broker;
    }

    @Override
    public void close() {
        sender.close();
    }

    private byte[] valueOf(RunEvent event) {
        String line = event.line();
        byte[] whole = line.getBytes(UTF_8);
        if (whole.length <= RecordSender.RECORD_BYTES) {
            return whole;
        }
        ChunkedRecord parcel = sender.sendChunked(List.of(line)).get(0);
        return bytes(about(event.run(), event.time())
                .put("sequence", event.sequence())
                .put("type", Json.nameOf(event.type()))
                .set(EventRecordParser.REFERENCE_KEY, StoredJson.toJson(parcel)));
    }

    private static ObjectNode about(String run, String time) {
        return Json.object().put("format", RunEvent.FORMAT).put("run", run).put("time", time);
    }

    private static byte[] bytes(ObjectNode json) {
        return Json.line(json).getBytes(UTF_8);
    }
}
