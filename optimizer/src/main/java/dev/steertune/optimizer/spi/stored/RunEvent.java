package dev.steertune.optimizer.spi.stored;

import com.fasterxml.jackson.databind.JsonNode;
import dev.steertune.simulator.spi.document.Json;
import java.time.DateTimeException;
import java.time.Instant;
import java.util.List;
import java.util.Map;

/**
 * Something that happened in a run, as one line of JSON.
 *
 * <p>Its identity is (run, sequence). The sequence counts a run's events from 1 with no gap, and an event never
 * changes: a resumed run goes on from the last one, with another {@code started}. Apart from its scenarios, a run has
 * a few hundred events however long it is.
 *
 * @param time an ISO 8601 instant
 * @param data the JSON of the type's payload
 */
public record RunEvent(int format, String run, long sequence, String time, Type type, JsonNode data) {
    public static final int FORMAT = 1;

    public enum Type {
        STARTED(Started.class),
        SCENARIO(Scenario.class),
        GENERATION(Generation.class),
        CANDIDATE(Candidate.class),
        FRONT(Front.class),
        LEARNT(Learnt.class),
        FINISHED(Finished.class),
        FAILED(Failed.class);

        private final Class<? extends Payload> payload;

        Type(Class<? extends Payload> payload) {
            this.payload = payload;
        }

        static Type of(Payload payload) {
            for (Type type : values()) {
                if (type.payload.isInstance(payload)) {
                    return type;
                }
            }
            throw new IllegalArgumentException("no type for " + payload);
        }
    }

    public sealed interface Payload {}

    /** A process began or resumed the run, in this folder. */
    public record Started(Manifest manifest, boolean resumed, String folder, long pid) implements Payload {}

    /** One of the manifest's scenarios, or a list of {@link DeduplicatedScenarios}, once for each hash. It may be megabytes long. */
    public record Scenario(String name, String hash, String json) implements Payload {}

    /**
     * Progress, at most once for each hundredth of the budget.
     *
     * @param spent the share of the budget, from 0 to 1
     * @param combiner of the best candidate so far, whose training means follow
     */
    public record Generation(long generation, long episodes, double spent, String combiner, Map<String, Double> metrics)
            implements Payload {}

    /** A combiner has a new best candidate, which leads if it is also the best of all. */
    public record Candidate(long episodes, boolean leads, Solution solution) implements Payload {}

    /** The training means of the front's points, at most once for each tenth of the budget. */
    public record Front(long episodes, List<Summary.Step> points) implements Payload {}

    /**
     * A point of a training run's learning curve, after the events of its tuning; a few dozen in a run.
     *
     * @param spent the share of the learning's budget, from 0 to 1
     */
    public record Learnt(double spent, TrainingSummary.Point point) implements Payload {}

    public record Finished(Summary summary) implements Payload {}

    /** The run stopped by request or by an error, and can be resumed. A killed process leaves no such event. */
    public record Failed(boolean interrupted, String reason) implements Payload {}

    /** Reads one line, or throws {@code InputException} with the reason. */
    public static RunEvent parse(String line, String label) {
        return read(StoredJson.parse(line, label), label);
    }

    public static RunEvent read(JsonNode json, String label) {
        RunEvent event = StoredJson.read(json, RunEvent.class, FORMAT, label);
        try {
            event.millis();
        } catch (DateTimeException | ArithmeticException e) {
            throw StoredJson.damaged(label, "time is not an instant");
        }
        if (!event.data.isObject()) {
            throw StoredJson.damaged(label, "data is missing");
        }
        return event;
    }

    /** Its time, since 1970. */
    public long millis() {
        return Instant.parse(time).toEpochMilli();
    }

    /** The data as the record of its type. */
    public Payload payload() {
        return StoredJson.fromJson(data, type.payload, "event " + sequence + " of run " + run);
    }

    public String line() {
        return Json.line(Json.object()
                .put("format", format)
                .put("run", run)
                .put("sequence", sequence)
                .put("time", time)
                .put("type", Json.nameOf(type))
                .set("data", data));
    }
}
