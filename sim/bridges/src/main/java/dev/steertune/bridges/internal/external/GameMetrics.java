package dev.steertune.bridges.internal.external;

import com.fasterxml.jackson.databind.JsonNode;
import dev.steertune.simulator.InputException;
import dev.steertune.simulator.spi.document.Documents;
import dev.steertune.simulator.spi.document.NameMatcher;
import dev.steertune.simulator.spi.document.Node;
import dev.steertune.simulator.spi.document.Schema;
import dev.steertune.simulator.spi.engine.Metric;
import dev.steertune.simulator.spi.engine.Outcome;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * What the job says that the game measures.
 *
 * @param all those, and then {@code completed} if it is not among them: it makes a failed episode rank last
 * @param declared how many of them the game reports
 */
record GameMetrics(List<Metric> all, int declared) {
    /** The optimizer knows these by name, and counts on their range of 0 to 1. */
    private static final List<String> SHARES = List.of(Metric.SCORE, Metric.SUCCESS, Metric.COMPLETED, Metric.PROGRESS);

    private static final String ANSWER =
            "Answer each line with one JSON object, such as {\"time\": 4.2}, and write logs to stderr";

    private static final List<String> DIRECTIONS = List.of("higher", "lower");
    private static final Schema DESCRIBED = Schema.record()
            .must("better", Schema.choice(DIRECTIONS), "")
            .may("unit", Schema.NAME, "For the report.")
            .may("meaning", Schema.NAME, "For the report.");

    static final Schema SCHEMA = Schema.when(Schema.type("object"), DESCRIBED, Schema.choice(DIRECTIONS));

    static GameMetrics read(Node metrics) {
        if (!metrics.isMap() || metrics.entries().isEmpty()) {
            throw metrics.invalid("name what the game measures, as in {time: lower, coins: higher}");
        }
        List<Metric> all = new ArrayList<>();
        metrics.entries().forEach(entry -> all.add(metric(entry)));
        if (all.stream().noneMatch(metric -> metric.name().equals(Metric.COMPLETED))) {
            all.add(new Metric(Metric.COMPLETED, "", true, "1 if the game answered, and 0 if it failed to"));
        }
        return new GameMetrics(List.copyOf(all), metrics.entries().size());
    }

    private static Metric metric(Node entry) {
        String name = NameMatcher.match(entry.key(), SHARES).orElse(entry.key());
        Node better = entry.isMap() ? entry.allowKeys(DESCRIBED.keys()).get("better") : entry;
        boolean higher = better.choice(DIRECTIONS).equals("higher");
        if (!higher && SHARES.contains(name)) {
            throw better.invalid("'" + name + "' runs from 0 to 1 and higher is better, so give yours another name");
        }
        return entry.isMap()
                ? new Metric(
                        name,
                        entry.get("unit").or("", Node::text),
                        higher,
                        entry.get("meaning").or("", Node::text))
                : new Metric(name, "", higher, "");
    }

    Outcome outcome(String line) throws GameFailure {
        Node answer = parse(line);
        double[] values = new double[all.size()];
        Arrays.fill(values, 1);
        for (int i = 0; i < declared; i++) {
            values[i] = value(answer, all.get(i).name());
        }
        JsonNode ending = answer.get("ending").toJson();
        boolean completed = values[all.stream().map(Metric::name).toList().indexOf(Metric.COMPLETED)] > 0;
        String usual = completed ? "completed" : "unfinished";
        return new Outcome(values, ending.isTextual() ? NameMatcher.abridged(ending.asText()) : usual);
    }

    Outcome failure(String what) {
        double[] values = all.stream()
                .mapToDouble(metric -> SHARES.contains(metric.name()) ? 0 : Double.NaN)
                .toArray();
        return new Outcome(values, "the game " + what);
    }

    private static Node parse(String line) throws GameFailure {
        try {
            Node answer = Documents.parseJson(line, "the answer");
            if (answer.isMap()) {
                return answer;
            }
        } catch (InputException e) {
            // Refused below, as any other line is that holds no object.
        }
        throw new GameFailure(
                "wrote '" + NameMatcher.abridged(line) + "' to stdout, which is not a JSON object", ANSWER);
    }

    private static double value(Node answer, String name) throws GameFailure {
        if (!answer.has(name)) {
            throw new GameFailure("left '" + name + "' out of its answer", "Report every metric that the job names");
        }
        JsonNode json = answer.get(name).toJson();
        if (!json.isNumber() && !json.isBoolean()) {
            // JavaScript writes NaN as null.
            String shown = json.isNull()
                    ? "null or NaN"
                    : NameMatcher.abridged(json.isContainerNode() ? "a list or map" : json.asText());
            throw new GameFailure("gave " + shown + " for '" + name + "'", "Report a finite number, true or false");
        }
        if (SHARES.contains(name) && (json.asDouble() < 0 || json.asDouble() > 1)) {
            throw new GameFailure(
                    "gave a '" + name + "' outside 0 to 1", "Scale it, or give the metric a name of your own");
        }
        return json.asDouble();
    }
}
