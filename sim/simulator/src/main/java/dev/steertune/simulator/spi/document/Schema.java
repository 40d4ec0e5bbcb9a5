package dev.steertune.simulator.spi.document;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;

/**
 * A part of a JSON Schema, in draft 7, which editors know best. A reader declares its keys as one and checks files against it, so the two cannot differ. Immutable.
 *
 * <pre>{@code
 * static final Schema BUDGET = Schema.record().may("episodes", Schema.whole(1), "How many to play.");
 * budget.allowKeys(BUDGET.keys());
 * }</pre>
 */
public final class Schema {
    public static final Schema ANY = new Schema(Map.of(), Map.of(), List.of());
    public static final Schema NUMBER = type("number");
    public static final Schema POSITIVE = NUMBER.with("exclusiveMinimum", 0);
    public static final Schema NON_NEGATIVE = NUMBER.with("minimum", 0);
    public static final Schema INTEGER = type("integer");
    public static final Schema FLAG = type("boolean");
    public static final Schema TEXT = type("string");

    /** YAML makes a number of a name such as 12. */
    public static final Schema NAME = ANY.with("type", List.of("string", "number"));

    private record Definition(String name, Supplier<Schema> schema) {}

    private final Map<String, Object> words;
    private final Map<String, Schema> properties;
    private final List<String> required;

    private Schema(Map<String, Object> words, Map<String, Schema> properties, List<String> required) {
        this.words = words;
        this.properties = properties;
        this.required = required;
    }

    public static Schema type(String type) {
        return ANY.with("type", type);
    }

    /** A map with no keys but those that it is given. */
    public static Schema record() {
        return type("object").with("additionalProperties", false);
    }

    /** The root of a file, with the keys that all our files have. */
    public static Schema file(String title, int format) {
        return record().with("title", title)
                .may("$schema", TEXT, "Where an editor finds this schema.")
                .may("format", whole(1, format), "The version of the file's format; 1 if left out.");
    }

    public static Schema map(Schema values) {
        return type("object").with("additionalProperties", values);
    }

    public static Schema list(Schema items, int least) {
        return type("array").with("items", items).with("minItems", least);
    }

    /** A list, or a lone item in its place. */
    public static Schema some(Schema item, int least) {
        return when(type("array"), list(item, least), item);
    }

    public static Schema whole(long min) {
        return INTEGER.with("minimum", min);
    }

    public static Schema whole(long min, long max) {
        return whole(min).with("maximum", max);
    }

    public static Schema between(double min, double max) {
        return (Double.isFinite(min) ? NUMBER.with("minimum", min) : NUMBER).with("maximum", max);
    }

    public static Schema choice(Collection<String> names) {
        return ANY.with("enum", List.copyOf(names));
    }

    public static Schema choice(Class<? extends Enum<?>> type) {
        return choice(Arrays.stream(type.getEnumConstants()).map(Json::nameOf).toList());
    }

    public static Schema constant(Object value) {
        return ANY.with("const", value);
    }

    /** A map with at least this key. */
    public static Schema having(String key, Schema value) {
        return type("object").must(key, value, "");
    }

    /** A condition, and not a choice among schemas, so that an editor marks the value at fault. */
    public static Schema when(Schema condition, Schema then, Schema otherwise) {
        return ANY.with("if", condition).with("then", then).with("else", otherwise);
    }

    /** A map whose keys depend on the value of "type". */
    public static Schema byType(Map<String, Schema> types) {
        List<Schema> cases = new ArrayList<>();
        types.forEach((name, schema) -> cases.add(when(having("type", constant(name)), schema, ANY)));
        return having("type", choice(types.keySet())).with("allOf", cases);
    }

    /** A reference to a large schema, which is built only when needed and written once. */
    public static Schema defined(String name, Supplier<Schema> schema) {
        // Draft 7 ignores any other keyword next to a reference, so it gets a map of its own.
        return ANY.with("allOf", List.of(ANY.with("$ref", new Definition(name, schema))));
    }

    /** With a keyword, whose value is a schema, a number, a text, a flag, or a list of those. */
    public Schema with(String keyword, Object value) {
        Map<String, Object> more = new LinkedHashMap<>(words);
        more.put(keyword, value);
        return new Schema(more, properties, required);
    }

    public Schema may(String key, Schema value, String meaning) {
        Map<String, Schema> more = new LinkedHashMap<>(properties);
        more.put(key, meaning.isEmpty() ? value : value.with("description", meaning));
        return new Schema(words, more, required);
    }

    public Schema must(String key, Schema value, String meaning) {
        return may(key, value, meaning).requiring(key);
    }

    public Schema requiring(String... keys) {
        List<String> more = new ArrayList<>(required);
        Arrays.stream(keys).filter(key -> !required.contains(key)).forEach(more::add);
        return new Schema(words, properties, more);
    }

    /** With another's keys too. */
    public Schema and(Schema other) {
        Map<String, Schema> more = new LinkedHashMap<>(properties);
        more.putAll(other.properties);
        return new Schema(words, more, required).requiring(other.required.toArray(String[]::new));
    }

    public Set<String> keys() {
        return Collections.unmodifiableSet(properties.keySet());
    }

    /** As a file's whole content. */
    public ObjectNode json() {
        ObjectNode definitions = Json.object();
        ObjectNode json = Json.object().put("$schema", "http://json-schema.org/draft-07/schema#");
        json.setAll((ObjectNode) json(this, definitions));
        return definitions.isEmpty() ? json : json.set("definitions", definitions);
    }

    private static JsonNode json(Object value, ObjectNode definitions) {
        if (value instanceof Schema schema) {
            ObjectNode json = Json.object();
            schema.words.forEach((keyword, word) -> json.set(keyword, json(word, definitions)));
            schema.required.forEach(key -> json.withArrayProperty("required").add(key));
            schema.properties.forEach(
                    (key, part) -> json.withObjectProperty("properties").set(key, json(part, definitions)));
            return json;
        }
        if (value instanceof Definition definition) {
            if (!definitions.has(definition.name)) {
                definitions.set(definition.name, json(definition.schema.get(), definitions));
            }
            return JsonNodeFactory.instance.textNode("#/definitions/" + definition.name);
        }
        if (value instanceof List<?> items) {
            ArrayNode json = Json.array();
            items.forEach(item -> json.add(json(item, definitions)));
            return json;
        }
        if (value instanceof Boolean flag) {
            return JsonNodeFactory.instance.booleanNode(flag);
        }
        return value instanceof Number number
                ? Json.number(number.doubleValue())
                : JsonNodeFactory.instance.textNode(value.toString());
    }
}
