package dev.steertune.simulator.internal.variation;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
import dev.steertune.simulator.spi.document.Documents;
import dev.steertune.simulator.spi.document.Json;
import dev.steertune.simulator.spi.document.NameMatcher;
import dev.steertune.simulator.spi.engine.ScenarioText;
import dev.steertune.simulator.spi.scenario.Point;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;

/** An editable copy of a scenario's JSON. Its keys and numbers may be spelt in any way that the reader accepts. */
final class ScenarioJson {
    final ObjectNode root;

    ScenarioJson(String json) {
        root = (ObjectNode) ScenarioText.parse(json, "scenario").toJson();
        if (!get(root, "agents").isArray()) {
            set(root, "agents", Json.array().add(get(root, "agents")));
        }
    }

    /** In the order of {@link ScenarioSpec#agentSpecs}. */
    ArrayNode agents() {
        return (ArrayNode) get(root, "agents");
    }

    static JsonNode get(JsonNode map, String key) {
        return map.path(spelling(map, key));
    }

    static void set(JsonNode map, String key, JsonNode value) {
        ((ObjectNode) map).set(spelling(map, key), value);
    }

    /** Changes a number, if the map has it. */
    static void update(JsonNode map, String key, DoubleUnaryOperator change) {
        if (get(map, key).isNumber() || get(map, key).isTextual()) {
            set(map, key, Json.number(change.applyAsDouble(number(get(map, key)))));
        }
    }

    static ArrayNode point(Point point) {
        return Json.array().add(Json.number(point.x())).add(Json.number(point.y()));
    }

    /** Reflects everything in the x axis, which swaps left and right. */
    void mirror() {
        mirror(root);
        if (root.get("obstacles") instanceof TextNode text) {
            JsonNode list = Documents.parseJson(text.asText(), "obstacles").toJson();
            mirror(list);
            root.put("obstacles", Json.line(list));
        }
        for (JsonNode agent : agents()) {
            if (get(agent, "spawn").isObject()) {
                ArrayNode min = (ArrayNode) get(get(agent, "spawn"), "min");
                ArrayNode max = (ArrayNode) get(get(agent, "spawn"), "max");
                max.set(1, min.set(1, max.get(1)));
            }
            update(agent, "heading", heading -> 0 - heading);
        }
    }

    /** Outside a controller, every list of two numbers is a point or an offset. */
    private static void mirror(JsonNode node) {
        if (node instanceof ArrayNode pair && pair.size() == 2 && pair.get(1).isValueNode()) {
            pair.set(1, Json.number(0 - number(pair.get(1))));
        } else if (node.isArray()) {
            node.forEach(ScenarioJson::mirror);
        } else {
            node.properties().stream()
                    .filter(entry -> !NameMatcher.fold(entry.getKey()).equals("controller"))
                    .forEach(entry -> mirror(entry.getValue()));
        }
    }

    private static double number(JsonNode value) {
        return value.isNumber()
                ? value.doubleValue()
                : Documents.of(value, "scenario").number();
    }

    private static String spelling(JsonNode map, String key) {
        return NameMatcher.match(
                        key, map.properties().stream().map(Map.Entry::getKey).toList())
                .orElse(key);
    }
}
