package dev.steertune.simulator.internal.file;

import com.fasterxml.jackson.databind.JsonNode;
import dev.steertune.simulator.InputException;
import dev.steertune.simulator.internal.file.Node.Kind;
import dev.steertune.simulator.internal.file.Node.Source;
import java.nio.file.Path;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Opens YAML and JSON documents as {@link Node}s. */
public final class Documents {
    static final int MAX_DEPTH = 40;
    static final int MAX_VALUES = 1_500_000;

    private static final Path HERE = Path.of("");

    private Documents() {}

    /** Reads a file as JSON if its name ends in {@code .json}, and otherwise as YAML. */
    public static Node read(Path file) {
        // Even a file with no parent keeps its folder in its own file system, which is what confines an upload.
        return parse(TextFiles.read(file), file.toString(), file.resolveSibling(""));
    }

    /** Reads text as the file with this label, in this folder, would be read. */
    public static Node parse(String text, String label, Path folder) {
        Source source = new Source(label, folder);
        boolean json = label.toLowerCase(Locale.ROOT).endsWith(".json");
        Node root = json ? JsonReader.read(text, source) : YamlReader.read(text, source);
        if (!root.isPresent()) {
            throw new InputException(label + ":1: the file is empty; 'steertune init' writes examples to start from");
        }
        return root;
    }

    /** Reads JSON text that comes from no file. */
    public static Node parseJson(String text, String label) {
        return JsonReader.read(text, new Source(label, HERE));
    }

    /** Wraps a tree that a program made, so that it passes the same checks as a file. */
    public static Node of(JsonNode json, String label) {
        return wrap(json, new Source(label, HERE), null, "");
    }

    private static Node wrap(JsonNode json, Source source, @Nullable Node parent, String key) {
        if (json.isContainerNode()) {
            Node node = new Node(source, parent, key, 0, json.isObject() ? Kind.MAP : Kind.LIST, "");
            if (json.isObject()) {
                json.properties().forEach(entry -> wrap(entry.getValue(), source, node, entry.getKey()));
            } else {
                json.forEach(item -> wrap(item, source, node, ""));
            }
            return node;
        }
        if (json.isNull() || json.isMissingNode()) {
            return new Node(source, parent, key, 0, Kind.MISSING, "");
        }
        String text = json.isFloatingPointNumber() ? Json.digits(json.doubleValue()) : json.asText();
        return new Node(source, parent, key, 0, json.isTextual() ? Kind.QUOTED : Kind.PLAIN, text);
    }

    static void checkSize(Source source, int line, int depth, int values) {
        if (depth > MAX_DEPTH) {
            throw new InputException(source.label() + ":" + line + ": values nest more than " + MAX_DEPTH
                    + " deep; look for a missing bracket or an alias inside its own anchor");
        }
        if (values > MAX_VALUES) {
            throw new InputException(
                    source.label() + ":" + line + ": the file holds more than " + MAX_VALUES + " values; split it");
        }
    }
}
