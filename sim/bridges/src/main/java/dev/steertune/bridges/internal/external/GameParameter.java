package dev.steertune.bridges.internal.external;

import com.fasterxml.jackson.databind.JsonNode;
import dev.steertune.simulator.spi.document.Json;
import dev.steertune.simulator.spi.document.Node;
import dev.steertune.simulator.spi.document.Schema;
import dev.steertune.simulator.spi.engine.Dimension;
import dev.steertune.simulator.spi.engine.Dimension.Scale;
import java.util.List;

/**
 * A value of the game that is searched.
 *
 * @param choices with the types that the job gave them; empty for a number
 */
record GameParameter(Dimension dimension, List<JsonNode> choices) {
    private static final List<String> SCALES = List.of("linear", "log", "integer");

    static final Schema VALUE = Schema.ANY.with("type", List.of("string", "number", "boolean"));
    static final Schema SCHEMA = Schema.record()
            .may("min", Schema.NUMBER, "")
            .may("max", Schema.NUMBER, "")
            .may("scale", Schema.choice(SCALES), "linear by default.")
            .may("choices", Schema.list(VALUE, 2), "In place of a range.")
            .may("start", VALUE, "The game's current value.")
            .may("unit", Schema.NAME, "For the report.")
            .may("meaning", Schema.NAME, "For the report.")
            .with(
                    "allOf",
                    List.of(
                            Schema.when(
                                    Schema.ANY.requiring("choices"),
                                    Schema.ANY,
                                    Schema.ANY.requiring("min", "max").may("start", Schema.NUMBER, "")),
                            Schema.when(
                                    Schema.having("scale", Schema.constant("log")),
                                    Schema.ANY.may("min", Schema.POSITIVE, ""),
                                    Schema.ANY)));

    static GameParameter read(Node entry) {
        entry.allowKeys(SCHEMA.keys());
        GameParameter parameter = entry.has("choices") ? choice(entry) : range(entry);
        return entry.get("start").or(parameter, parameter::startingAt);
    }

    private static GameParameter choice(Node entry) {
        List<Node> items = entry.allowKeys("choices", "start", "unit", "meaning")
                .get("choices")
                .alternatives();
        List<String> names = items.stream().map(Node::text).toList();
        if (names.stream().distinct().count() < Math.max(2, names.size())) {
            throw entry.get("choices").invalid("give two or more different values");
        }
        return new GameParameter(
                dimension(entry, Scale.CHOICE, 0, names.size() - 1, names, 0),
                items.stream().map(Node::toJson).toList());
    }

    private static GameParameter range(Node entry) {
        Scale scale = switch (entry.get("scale").or("linear", it -> it.choice(SCALES))) {
            case "log" -> Scale.LOG;
            case "integer" -> Scale.INTEGER;
            default -> Scale.LINEAR;
        };
        double min = scale == Scale.LOG ? entry.get("min").positive() : number(entry.get("min"), scale);
        double max = number(entry.get("max"), scale);
        if (max <= min) {
            throw entry.get("max").invalid("give a max above the min, or pin the value as in '" + entry.key() + ": 1'");
        }
        return new GameParameter(dimension(entry, scale, min, max, List.of(), at(scale, min, max, 0.5)), List.of());
    }

    private static Dimension dimension(
            Node entry, Scale scale, double min, double max, List<String> names, double start) {
        String unit = entry.get("unit").or("", Node::text);
        return new Dimension(
                entry.key(), unit, entry.get("meaning").or("", Node::text), scale, min, max, names, start, List.of());
    }

    GameParameter startingAt(Node value) {
        Dimension old = dimension;
        double start = parse(value);
        if (start < old.min() || start > old.max()) {
            throw value.invalid("give a value from " + Json.digits(old.min()) + " to " + Json.digits(old.max())
                    + ", or widen the job's range");
        }
        return new GameParameter(
                new Dimension(
                        old.name(),
                        old.unit(),
                        old.meaning(),
                        old.scale(),
                        old.min(),
                        old.max(),
                        old.choices(),
                        start,
                        List.of()),
                choices);
    }

    double parse(Node value) {
        if (choices.isEmpty()) {
            return number(value, dimension.scale());
        }
        // A number may come back from a file with other digits, as 0.50 does.
        int same = choices.indexOf(value.toJson());
        return same >= 0 ? same : dimension.choices().indexOf(value.choice(dimension.choices()));
    }

    JsonNode json(double value) {
        return choices.isEmpty() ? Json.number(value) : choices.get((int) value);
    }

    /** The value this share of the way through the range. */
    double at(double share) {
        return at(dimension.scale(), dimension.min(), dimension.max(), share);
    }

    private static double at(Scale scale, double min, double max, double share) {
        return switch (scale) {
            case LINEAR -> min + share * (max - min);
            case LOG -> min * StrictMath.pow(max / min, share);
            case INTEGER, CHOICE -> Math.rint(min + share * (max - min));
        };
    }

    private static double number(Node value, Scale scale) {
        return scale == Scale.INTEGER ? (double) value.whole(Integer.MIN_VALUE, Integer.MAX_VALUE) : value.number();
    }
}
