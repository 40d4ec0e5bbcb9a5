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

    // Its place is kept as text and not as its parent, because GDScript never frees objects that refer to each other.
    private final String parentPath;
    private final String key;

    /** Its index in a list, or -1. */
    private final int index;

    private @Nullable String knownPath;

    // Made on demand, as most values are numbers.
    private @Nullable List<JsonValue> items;
    private @Nullable Map<String, JsonValue> entries;

    JsonValue(String parentPath, String key, int index) {
        this.parentPath = parentPath;
        this.key = key;
        this.index = index;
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
            throw new IllegalArgumentException(new JsonValue(fullPath(), name, -1).path() + " is missing; add it");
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
        return fullPath().isEmpty() ? "the top level" : fullPath();
    }

    private String fullPath() {
        if (knownPath == null) {
            knownPath =
                    index >= 0 ? parentPath + "[" + index + "]" : parentPath.isEmpty() ? key : parentPath + "." + key;
        }
        return knownPath;
    }

    JsonValue addItem() {
        if (items == null) {
            items = new ArrayList<>();
        }
        JsonValue item = new JsonValue(fullPath(), "", items.size());
        items.add(item);
        return item;
    }

    JsonValue addEntry(String name) {
        if (entries == null) {
            entries = new LinkedHashMap<>();
        }
        JsonValue entry = new JsonValue(fullPath(), name, -1);
        entries.put(name, entry);
        return entry;
    }

    private void require(JsonType wanted, String words) {
        if (type != wanted) {
            throw new IllegalArgumentException(path() + " is of the wrong kind; give " + words);
        }
    }
}
