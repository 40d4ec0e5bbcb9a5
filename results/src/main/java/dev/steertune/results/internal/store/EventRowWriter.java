package dev.steertune.results.internal.store;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.steertune.optimizer.spi.stored.RunEvent;
import dev.steertune.simulator.spi.document.Json;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Predicate;

/**
 * Turns events into rows. Writing an event again changes nothing. Every writer takes tables and keys in one order, so
 * that no two deadlock.
 */
public final class EventRowWriter {
    private static final String SCENARIO = "insert into scenarios (hash, json) values (?, ?) on conflict do nothing";
    private static final String EVENT = """
            insert into events (run, sequence, format, time, type, data) values (?, ?, ?, ?, ?, ?)
            on conflict do nothing""";
    private static final String STATUS = """
            insert into runs (id, last_sequence, status, seen_millis) values (?, ?, ?, ?)
            on conflict (id) do update
            set last_sequence = excluded.last_sequence, status = excluded.status, seen_millis = excluded.seen_millis
            where runs.last_sequence < excluded.last_sequence""";
    private static final String START = """
            update runs set name = ?, created = ?, version = ?, engine = ?, seed = ?, folder = ?, started_sequence = ?
            where id = ? and started_sequence < ?""";
    private static final String PROGRESS = """
            update runs set episodes = ?, spent = ?, combiner = ?, measured_on = ?, metrics = ?, progress_sequence = ?
            where id = ? and progress_sequence < ?""";

    private EventRowWriter() {}

    public static void write(Connection connection, Collection<RunEvent> unordered) throws SQLException {
        List<RunEvent> events = unordered.stream()
                .sorted(Comparator.comparing(RunEvent::run).thenComparingLong(RunEvent::sequence))
                .toList();
        Collection<RunEvent> scenarios =
                last(events, RunEvent.Type.SCENARIO::equals, event -> text(event.data(), "hash"));
        Predicate<RunEvent.Type> isProgress =
                type -> type == RunEvent.Type.GENERATION || type == RunEvent.Type.FINISHED;
        execute(connection, SCENARIO, scenarios, EventRowWriter::scenario);
        execute(connection, EVENT, events, EventRowWriter::event);
        execute(connection, STATUS, last(events, type -> true, RunEvent::run), EventRowWriter::status);
        execute(connection, START, last(events, RunEvent.Type.STARTED::equals, RunEvent::run), EventRowWriter::start);
        execute(connection, PROGRESS, last(events, isProgress, RunEvent::run), EventRowWriter::progress);
    }

    /** The last event of those types for each key, in the keys' order. */
    private static Collection<RunEvent> last(
            List<RunEvent> events, Predicate<RunEvent.Type> types, Function<RunEvent, String> key) {
        Map<String, RunEvent> last = new TreeMap<>();
        events.stream().filter(event -> types.test(event.type())).forEach(event -> last.put(key.apply(event), event));
        return last.values();
    }

    private static List<Object> scenario(RunEvent event) {
        return List.of(text(event.data(), "hash"), text(event.data(), "json"));
    }

    private static List<Object> event(RunEvent event) {
        JsonNode data = event.type() == RunEvent.Type.SCENARIO
                ? event.data().<ObjectNode>deepCopy().without("json")
                : event.data();
        return List.of(
                event.run(),
                event.sequence(),
                event.format(),
                event.time(),
                Json.nameOf(event.type()),
                Json.line(data));
    }

    private static List<Object> status(RunEvent event) {

        return List.of(event.run(), event.sequence(), statusAfter(event), event.millis());
    }

    /** The {@code status} column of a run whose last event this is. */
    private static String statusAfter(RunEvent event) {
        return switch (event.type()) {
            case FINISHED -> "finished";
            case FAILED -> event.data().path("interrupted").asBoolean() ? "interrupted" : "failed";
            default -> "running";
        };
    }

    private static List<Object> start(RunEvent event) {
        JsonNode manifest = event.data().path("manifest");
        return List.of(
                text(manifest, "name"),
                text(manifest, "created"),
                text(manifest, "version"),
                text(manifest, "engine"),
                manifest.path("seed").asLong(),
                text(event.data(), "folder"),
                event.sequence(),
                event.run(),
                event.sequence());
    }

    private static List<Object> progress(RunEvent event) {
        JsonNode best =
                event.type() == RunEvent.Type.FINISHED ? winner(event.data().path("summary")) : event.data();
        return List.of(
                best.path("episodes").asLong(),
                best.path("spent").asDouble(),
                text(best, "combiner"),
                best.hasNonNull("measuredOn") ? text(best, "measuredOn") : "train",
                Json.line(best.path("metrics")),
                event.sequence(),
                event.run(),
                event.sequence());
    }

    /** A summary in the form of a generation. */
    private static JsonNode winner(JsonNode summary) {
        JsonNode winner = summary.path("front").path(0);
        String measuredOn = winner.has("test") ? "test" : "train";
        ObjectNode best = Json.object()
                .put("episodes", summary.path("effort").path("episodes").asLong())
                .put("spent", 1)
                .put("combiner", text(winner, "combiner"))
                .put("measuredOn", measuredOn);
        ObjectNode means = best.putObject("metrics");
        for (Map.Entry<String, JsonNode> metric :
                winner.path(measuredOn).path("metrics").properties()) {
            means.set(metric.getKey(), metric.getValue().path("mean"));
        }
        return best;
    }

    /** PostgreSQL refuses the null character, and would refuse it on every retry. */
    private static String text(JsonNode parent, String key) {
        return parent.path(key).asText().replace('\0', ' ');
    }

    public static void bind(PreparedStatement statement, List<Object> values) throws SQLException {
        for (int i = 0; i < values.size(); i++) {
            statement.setObject(i + 1, values.get(i));
        }
    }

    private static void execute(
            Connection connection, String sql, Collection<RunEvent> events, Function<RunEvent, List<Object>> values)
            throws SQLException {
        if (events.isEmpty()) {
            return;
        }
        try (PreparedStatement statement = connection.prepareStatement(sql)) {
            for (RunEvent event : events) {
                bind(statement, values.apply(event));
                statement.addBatch();
            }
            statement.executeBatch();
        }
    }
}
