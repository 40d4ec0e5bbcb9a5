package dev.steertune.steering.internal.json;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A value in a JSON text. Asking for what it does not hold throws an error that names its place. */
public final class JsonValue {
    enum JsonType {
        OBJECT,
        ARRAY,
        TEXT,
        NUMBER,
        FLAG,
        NULL
    }

    JsonType type = JsonType.NULL;
    String text = "";

    /** 1 or 0 for a flag. */
    double number;

    private final @Nullable JsonValue parent;
    private final String key;

    // Made on demand, as most values are numbers.
    private @Nullable List<JsonValue> items;
    private @Nullable Map<String, JsonValue> entries;

    JsonValue(@Nullable JsonValue parent, String key) {
        this.parent = parent;
        this.key = key;
    }

    /** Reads a whole text, which may start with a byte-order mark. */
    public static JsonValue parse(String text) {
        return new JsonParser(text).document();
    }

    public boolean has(String name) {
        return entries != null && entries.get(name) != null;
    }

    public JsonValue get(String name) {
        require(JsonType.OBJECT, "an object");
        JsonValue value = entries == null ? null : entries.get(name);
        if (value == null) {
            throw new IllegalArgumentException(new JsonValue(this, name).path() + " is missing; add it");
        }
        return value;
    }

    public List<String> keys() {
        require(JsonType.OBJECT, "an object");
        return entries == null ? List.of() : List.copyOf(entries.keySet());
    }

    public int size() {
        require(JsonType.ARRAY, "a list");
        return items == null ? 0 : items.size();
    }

    public JsonValue item(int index) {
        if (index >= size() || items == null) {
            throw new IllegalArgumentException(path() + " is too short; give at least " + (index + 1) + " items");
        }
        return items.get(index);
    }

    public boolean isNumber() {
        return type == JsonType.NUMBER;
    }

    public boolean isFlag() {
        return type == JsonType.FLAG;
    }

    public boolean isText() {
        return type == JsonType.TEXT;
    }

    public double number() {
        require(JsonType.NUMBER, "a number");
        return number;
    }

    public String text() {
        require(JsonType.TEXT, "text in quotes");
        return text;
    }

    public boolean flag() {
        require(JsonType.FLAG, "true or false");
        return number != 0;
    }

    /** The place of this in its text, such as {@code tunedFor.body.radius}. */
    public String path() {
        if (parent == null) {
            return "the top level";
        }
        String start = parent.parent == null ? "" : parent.path();
        if (parent.items != null) {
            return start + "[" + parent.items.indexOf(this) + "]";
        }
        return start.isEmpty() ? key : start + "." + key;
    }

    JsonValue addItem() {
        if (items == null) {
            items = new ArrayList<>();
        }
        JsonValue item = new JsonValue(this, "");
        items.add(item);
        return item;
    }

    JsonValue addEntry(String name) {
        if (entries == null) {
            entries = new LinkedHashMap<>();
        }
        JsonValue entry = new JsonValue(this, name);
        entries.put(name, entry);
        return entry;
    }

    private void require(JsonType wanted, String words) {
        if (type != wanted) {
            throw new IllegalArgumentException(path() + " is of the wrong kind; give " + words);
        }
    }
}
