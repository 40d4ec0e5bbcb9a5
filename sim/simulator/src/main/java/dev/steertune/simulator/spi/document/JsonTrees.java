package dev.steertune.simulator.spi.document;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.steertune.simulator.spi.document.Node.Kind;
import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/** Converts between {@link Node}s and Jackson's trees. */
final class JsonTrees {
    private static final JsonNodeFactory JSON = JsonNodeFactory.instance;

    private JsonTrees() {}

    static Node toNode(JsonNode json, DocumentSource source, @Nullable Node parent, String key) {
        if (json.isContainerNode()) {
            Node node = new Node(source, parent, key, 0, json.isObject() ? Kind.MAP : Kind.LIST, "");
            if (json.isObject()) {
                json.properties().forEach(entry -> toNode(entry.getValue(), source, node, entry.getKey()));
            } else {
                json.forEach(item -> toNode(item, source, node, ""));
            }
            return node;
        }
        if (json.isNull() || json.isMissingNode()) {
            return new Node(source, parent, key, 0, Kind.MISSING, "");
        }
        String text = json.isFloatingPointNumber() ? Json.digits(json.doubleValue()) : json.asText();
        return new Node(source, parent, key, 0, json.isTextual() ? Kind.QUOTED : Kind.PLAIN, text);
    }

    static JsonNode toJson(Node node) {
        return switch (node.kind) {
            case MAP -> {
                ObjectNode map = JSON.objectNode();
                node.children.forEach(child -> map.set(child.key(), toJson(child)));
                yield map;
            }
            case LIST -> {
                ArrayNode list = JSON.arrayNode();
                node.children.forEach(child -> list.add(toJson(child)));
                yield list;
            }
            case PLAIN, AFTER_COMMA -> typed(node);
            case QUOTED -> JSON.textNode(node.text);
            case MISSING -> JSON.nullNode();
        };
    }

    private static JsonNode typed(Node node) {
        if (NumberParser.isNumber(node.text)) {
            return Json.number(new BigDecimal(node.text.replace("_", "")));
        }
        if (node.text.equalsIgnoreCase("true") || node.text.equalsIgnoreCase("false")) {
            return JSON.booleanNode(node.bool());
        }
        if (NumberParser.hasComma(node.text)) {
            node.warn("is read as text; write a decimal point and no comma in a number, or put text in quotes");
        }
        return JSON.textNode(node.text);
    }
}
