package dev.steertune.results.internal.stream;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import dev.steertune.optimizer.spi.kafka.ChunkedRecord;
import dev.steertune.optimizer.spi.stored.RunEvent;
import dev.steertune.optimizer.spi.stored.StoredJson;
import dev.steertune.simulator.InputException;
import dev.steertune.simulator.spi.document.Json;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.time.DateTimeException;
import java.time.Instant;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Parses the records of the event and heartbeat topics, or throws {@link InputException} with the reason. It refuses all that a store
 * would, since a record that fails there would hold up those behind it for ever.
 */
public final class EventRecordParser {
    /** The key under which a record refers to an event that was too large for it. */
    public static final String REFERENCE_KEY = "parcel";

    private static final String LABEL = "the record";
    private static final Pattern RUN = Pattern.compile("[A-Za-z0-9-]{1,200}");

    record Heartbeat(String run, Instant time) {}

    private EventRecordParser() {}

    static RunEvent event(byte @Nullable [] value, Function<ChunkedRecord, Optional<String>> parcels) {
        JsonNode json = json(value);
        if (json.has(REFERENCE_KEY)) {
            ChunkedRecord parcel = StoredJson.fromJson(json.path(REFERENCE_KEY), ChunkedRecord.class, LABEL);
            json = StoredJson.parse(
                    Optional.ofNullable(parcel)
                            .flatMap(parcels)
                            .orElseThrow(() -> bad("the broker no longer has its parcel; send the run again")),
                    LABEL);
        }
        RunEvent event = RunEvent.read(json, LABEL);
        checkRun(event.run());
        instant(event.time());
        if (event.sequence() < 1 || !event.data().isObject()) {
            throw bad("it needs a sequence of 1 or more, and an object as its data");
        }
        if (event.data().path("measuredOn").asText().contains("\0")) {
            throw bad("its measuredOn has a NUL character");
        }
        checkPayload(event);
        return event;
    }

    /** Whether the event itself is in chunks. */
    static boolean isReference(byte @Nullable [] value) {
        return json(value).has(REFERENCE_KEY);
    }

    static Heartbeat heartbeat(byte @Nullable [] value) {
        JsonNode json = json(value);
        checkRun(json.path("run").asText());
        return new Heartbeat(
                json.path("run").asText(), instant(json.path("time").asText()));
    }

    @SuppressWarnings("RedundantNullCheck") // A record from elsewhere may lack any part.
    private static void checkPayload(RunEvent event) {
        RunEvent.Payload payload = event.payload();
        if (payload instanceof RunEvent.Started started
                && (started.manifest() == null || !started.manifest().id().equals(event.run()))) {
            throw bad("it lacks the manifest of its run");
        }
        if (payload instanceof RunEvent.Scenario scenario
                && (scenario.json() == null || !Json.hash(scenario.json()).equals(scenario.hash()))) {
            throw bad("its scenario does not match its hash");
        }
        if (payload instanceof RunEvent.Generation generation && !Double.isFinite(generation.spent())) {
            throw bad("its share of the budget is not a number");
        }
        if (payload instanceof RunEvent.Finished finished
                && (finished.summary() == null || finished.summary().front().isEmpty())) {
            throw bad("it lacks a summary with a winner");
        }
    }

    private static JsonNode json(byte @Nullable [] value) {
        if (value == null) {
            throw bad("it has no value");
        }
        try {
            return StoredJson.parse(
                    UTF_8.newDecoder().decode(ByteBuffer.wrap(value)).toString(), LABEL);
        } catch (CharacterCodingException e) {
            throw bad("it is not UTF-8 text");
        }
    }

    private static void checkRun(String run) {
        if (!RUN.matcher(run).matches()) {
            throw bad("its run is not an id of letters, digits and hyphens");
        }
    }

    private static Instant instant(String time) {
        try {
            return Instant.ofEpochMilli(Instant.parse(time).toEpochMilli());
        } catch (DateTimeException | ArithmeticException e) {
            throw bad("its time is not an ISO 8601 instant");
        }
    }

    private static InputException bad(String reason) {
        return new InputException(LABEL + ": " + reason);
    }
}
