package dev.steertune.optimizer.spi;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.steertune.optimizer.spi.job.ParameterEncoding;
import dev.steertune.simulator.spi.document.Json;
import dev.steertune.simulator.spi.document.Node;
import dev.steertune.simulator.spi.engine.Dimension;
import dev.steertune.simulator.spi.engine.SearchSpace;
import java.util.List;

/** Writes search spaces as JSON, and reads values for them from JSON. */
final class SearchSpaceJson {
    private SearchSpaceJson() {}

    static ArrayNode describe(List<SearchSpace> spaces) {
        ArrayNode described = Json.array();
        for (SearchSpace space : spaces) {
            ArrayNode dimensions =
                    described.addObject().put("combiner", space.name()).putArray("dimensions");
            space.dimensions().forEach(dimension -> describe(dimension, space, dimensions.addObject()));
        }
        return described;
    }

    /** A value that is left out takes its start, and a missing combiner is the first. */
    static JsonNode parameterFile(List<SearchSpace> spaces, Node combiner, Node given) {
        List<String> names = spaces.stream().map(SearchSpace::name).toList();
        SearchSpace space = spaces.get(combiner.or(0, name -> names.indexOf(name.choice(names))));
        given.allowKeys(space.dimensions().stream().map(Dimension::name).toList());
        double[] values = space.dimensions().stream()
                .mapToDouble(dimension -> given.get(dimension.name()).or(dimension.start(), n -> value(dimension, n)))
                .toArray();
        return space.parameterFile(new ParameterEncoding(space.dimensions()).canonical(values));
    }

    private static void describe(Dimension dimension, SearchSpace space, ObjectNode json) {
        json.put("name", dimension.name()).put("unit", dimension.unit()).put("scale", Json.nameOf(dimension.scale()));
        if (dimension.scale() == Dimension.Scale.CHOICE) {
            dimension.choices().forEach(json.putArray("choices")::add);
            json.put("start", dimension.choices().get((int) dimension.start()));
        } else {
            json.set("min", Json.number(dimension.min()));
            json.set("max", Json.number(dimension.max()));
            json.set("start", Json.number(dimension.start()));
        }
        ArrayNode conditions = json.putArray("when");
        for (Dimension.Condition condition : dimension.conditions()) {
            Dimension other = space.dimensions().get(condition.dimension());
            ArrayNode choices = conditions.addObject().put("name", other.name()).putArray("in");
            condition.choices().stream().sorted().map(other.choices()::get).forEach(choices::add);
        }
    }

    private static double value(Dimension dimension, Node given) {
        double min = dimension.min();
        double max = dimension.max();
        return switch (dimension.scale()) {
            case CHOICE -> dimension.choices().indexOf(given.choice(dimension.choices()));
            case INTEGER -> (double) given.whole((long) min, (long) max);
            case LINEAR, LOG ->
                given.number(
                        value -> value >= min && value <= max,
                        "give a number from " + Json.digits(min) + " to " + Json.digits(max));
        };
    }
}
