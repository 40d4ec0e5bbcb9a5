package dev.steertune.results.internal.export;

import static java.util.stream.Collectors.joining;

import com.fasterxml.jackson.databind.JsonNode;
import dev.steertune.simulator.spi.document.Json;
import dev.steertune.simulator.spi.params.TuningConditions;
import dev.steertune.simulator.spi.template.SourceLiterals;
import dev.steertune.steering.Body;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Stream;

/** Writes controllers as Java or C#, whose runtimes differ only in spelling. */
enum Dialect {
    JAVA("Double.POSITIVE_INFINITY"),
    CSHARP("double.PositiveInfinity");

    private static final String INDENT = "    ";

    private final String infinity;

    Dialect(String infinity) {
        this.infinity = infinity;
    }

    /** A constant's name for each group. None is like another, or like a member that the class has anyway. */
    List<String> constants(Tuned tuned) {
        Set<String> taken = new HashSet<>(Set.of(
                "SOURCE",
                "Source",
                "TunedSteering",
                "Equals",
                "ReferenceEquals",
                "ToString",
                "GetType",
                "GetHashCode",
                "MemberwiseClone",
                "Finalize",
                "Body",
                "Part",
                "ControllerSpec",
                "Network",
                "Tuning"));
        List<String> constants = new ArrayList<>();
        for (Tuned.Group group : tuned.groups()) {
            List<String> words = SourceLiterals.words(group.name());
            String name = this == JAVA
                    ? String.join("_", words).toUpperCase(Locale.ROOT)
                    : words.stream().map(SourceLiterals::capitalised).collect(joining());
            String free = name;
            for (int number = 2; !taken.add(free); number++) {
                free = name + number;
            }
            constants.add(free);
        }
        return constants;
    }

    /** The group, by its constant. */
    String reference(Tuned tuned, Tuned.Group group) {
        return "TunedSteering." + constants(tuned).get(tuned.groups().indexOf(group));
    }

    /** A call that passes all that is known of a group, and last the expression for its controller. */
    String tuning(String constructor, Tuned.Group group, String controller) {
        TuningConditions tunedFor = group.tunedFor();
        Body body = tunedFor.body();
        return call(
                constructor,
                Stream.of(
                        labelled("group", text(group.name())),
                        "new Body(" + labelled("radius", number(body.radius())) + ", "
                                + labelled("maxSpeed", number(body.maxSpeed())) + ", "
                                + labelled("maxAcceleration", number(body.maxAcceleration())) + ")",
                        labelled("maxTurnRate", number(tunedFor.maxTurnRate())),
                        labelled("timeStep", number(tunedFor.timeStep())),
                        labelled("decisionInterval", number(tunedFor.decisionInterval())),
                        controller));
    }

    String text(String text) {
        return this == JAVA ? SourceLiterals.java(text) : SourceLiterals.json(text);
    }

    String controller(JsonNode controller) {
        JsonNode combiner = controller.path("combiner");
        if (!combiner.has("network")) {
            Stream<JsonNode> behaviours = controller.path("behaviours").valueStream();
            return call(
                    "ControllerSpec." + method("of"),
                    Stream.concat(Stream.of(combiner), behaviours).map(this::part));
        }
        Stream<String> members = combiner.path("controllers").valueStream().map(this::controller);
        return call(
                "ControllerSpec." + method("policy"),
                Stream.of(
                        part(combiner),
                        this == JAVA ? call("java.util.List.of", members) : array(members),
                        network(combiner.at("/network/layers"))));
    }

    private String part(JsonNode part) {
        StringBuilder source = new StringBuilder("Part." + method("of") + "(" + value(part.path("type")) + ")");
        part.forEachEntry((name, value) -> {
            if (value.isValueNode() && !name.equals("type")) {
                source.append("\n" + INDENT + "." + method("with") + "(" + text(name) + ", " + value(value) + ")");
            }
        });
        return source.toString();
    }

    private String network(JsonNode layers) {
        String source = "Network";
        for (int i = 0; i < layers.size(); i++) {
            Stream<String> rows = layers.get(i).path("weights").valueStream().map(this::row);
            String weights = this == JAVA ? "new float[][] " + list("{", rows, "}") : array(rows);
            source += call(
                    "." + method(i == 0 ? "of" : "then"),
                    Stream.of(weights, row(layers.get(i).path("biases"))));
        }
        return source;
    }

    /** In Java as text, since each number of an array would take code, and a method may have only 64 kB. */
    private String row(JsonNode numbers) {
        Stream<String> digits = numbers.valueStream().map(number -> SourceLiterals.digits((float) number.asDouble()));
        return this == JAVA
                ? digits.collect(joining(" ", "floats(\"", "\")"))
                : digits.collect(joining("f, ", "new[] { ", "f }"));
    }

    private String value(JsonNode value) {
        return value.isNumber() ? number(value.asDouble()) : value.isBoolean() ? value.asText() : text(value.asText());
    }

    private String number(double value) {
        return Double.isFinite(value) ? Json.digits(value) : infinity;
    }

    private String method(String name) {
        return this == JAVA ? name : SourceLiterals.capitalised(name);
    }

    private static String labelled(String name, String argument) {
        return "/* " + name + "= */ " + argument;
    }

    private static String call(String method, Stream<String> arguments) {
        return method + list("(", arguments, ")");
    }

    private static String array(Stream<String> items) {
        return "new[] " + list("{", items, "}");
    }

    private static String list(String open, Stream<String> items, String close) {
        return open + "\n" + indented(items.collect(joining(",\n")), 1) + close;
    }

    static String indented(String lines, int levels) {
        return lines.replaceAll("(?m)^(?=.)", INDENT.repeat(levels));
    }
}
