package dev.steertune.simulator.spi.document;

import dev.steertune.simulator.spi.document.Node.Kind;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.yaml.snakeyaml.events.AliasEvent;
import org.yaml.snakeyaml.events.CollectionEndEvent;
import org.yaml.snakeyaml.events.Event;
import org.yaml.snakeyaml.events.MappingStartEvent;
import org.yaml.snakeyaml.events.NodeEvent;
import org.yaml.snakeyaml.events.ScalarEvent;

/**
 * Reads YAML with its anchors and merge keys. It builds the tree from the parser's events, so no tag can construct an
 * object, and a file is stopped at a limit before it fills the memory.
 */
final class YamlReader {
    /** Fewer than JSON may have, as the parser is many times slower. */
    private static final int MAX_VALUES = 250_000;

    private static final Set<String> NULLS = Set.of("", "~", "null", "Null", "NULL");

    private final YamlEventParser events;
    private final DocumentSource source;
    private final DocumentLimits limits;
    private final Map<String, Node> anchors = new HashMap<>();

    private YamlReader(String text, DocumentSource source) {
        this.events = new YamlEventParser(text, source);
        this.source = source;
        this.limits = new DocumentLimits(source, MAX_VALUES, "use fewer aliases, or write it as JSON");
    }

    /** Documents that are empty, as after a closing {@code ---}, do not count. */
    static Node read(String text, DocumentSource source) {
        YamlReader reader = new YamlReader(text, source);
        Node root = new Node(source, null, "", 1, Kind.MISSING, "");
        for (Event event = reader.events.next(); !event.is(Event.ID.StreamEnd); event = reader.events.next()) {
            if (event instanceof NodeEvent) {
                Node document = reader.value(event, null, "", lineOf(event), 0);
                if (root.isPresent() && document.isPresent()) {
                    throw source.error(lineOf(event), "a second document starts here; keep one in a file");
                }
                root = root.isPresent() ? root : document;
            }
        }
        return root;
    }

    private Node value(Event event, @Nullable Node parent, String key, int line, int depth) {
        String anchor = ((NodeEvent) event).getAnchor();
        if (event instanceof AliasEvent) {
            return copy(anchored(anchor, line), parent, key, line, depth);
        }
        Node node = event instanceof ScalarEvent scalar
                ? scalar(scalar, parent, key, line)
                : new Node(source, parent, key, line, event instanceof MappingStartEvent ? Kind.MAP : Kind.LIST, "");
        limits.count(node, depth);
        if (node.isMap()) {
            addEntries(node, depth);
        } else if (node.isList()) {
            for (Event item = events.next(); !(item instanceof CollectionEndEvent); item = events.next()) {
                value(item, node, "", lineOf(item), depth + 1);
            }
        }
        if (anchor != null) {
            anchors.put(anchor, node);
        }
        return node;
    }

    private Node scalar(ScalarEvent scalar, @Nullable Node parent, String key, int line) {
        if (scalar.isPlain() && scalar.getTag() == null && NULLS.contains(scalar.getValue())) {
            return new Node(source, parent, key, line, Kind.MISSING, "");
        }
        Kind kind = !scalar.isPlain() ? Kind.QUOTED : events.followsDigitsAndComma() ? Kind.AFTER_COMMA : Kind.PLAIN;
        return new Node(source, parent, key, line, kind, NameMatcher.trim(scalar.getValue()));
    }

    /** Adds a map's own entries, then those that it merges in with {@code <<} and does not override. */
    private void addEntries(Node map, int depth) {
        Set<String> taken = new HashSet<>();
        List<Node> merged = new ArrayList<>();
        for (Event name = events.next(); !(name instanceof CollectionEndEvent); name = events.next()) {
            boolean afterComma = events.followsDigitsAndComma();
            String key = key(name, map);
            Event value = events.next();
            if (key.equals("<<")) {
                merged.addAll(value(value, null, key, lineOf(name), depth + 1).items());
            } else if (afterComma
                    && value instanceof ScalarEvent none
                    && none.getValue().isEmpty()) {
                rejoin(map, key);
            } else {
                Node entry = value(value, map, key, lineOf(name), depth + 1);
                if (!taken.add(key)) {
                    throw entry.error("is repeated; keep one of the two");
                }
            }
        }
        for (Node inherited : merged) {
            if (!inherited.isMap()) {
                throw map.error("merges something that is not a map; give << the alias of a map");
            }
            inherited.children.stream()
                    .filter(entry -> taken.add(entry.key()))
                    .forEach(entry -> copy(entry, map, entry.key(), entry.line, depth + 1));
        }
    }

    private String key(Event event, Node map) {
        Node name = value(event, null, "", lineOf(event), 0);
        if (name.isMap() || name.isList()) {
            throw map.error("has a key that is not a name; look for doubled braces");
        }
        return event instanceof ScalarEvent scalar ? NameMatcher.trim(scalar.getValue()) : name.text;
    }

    /** To YAML, <code>{radius: 0,5}</code> has a key "5". Whoever asks for the number will name the comma. */
    private void rejoin(Node map, String decimals) {
        if (map.children.isEmpty()) {
            throw map.error("has a number where a key should be; look for a decimal comma");
        }
        Node whole = map.children.remove(map.children.size() - 1);
        limits.count(new Node(source, map, whole.key(), whole.line, Kind.PLAIN, whole.text + "," + decimals), 0);
    }

    private Node anchored(String anchor, int line) {
        Node node = anchors.get(anchor);
        if (node == null) {
            throw source.error(
                    line,
                    "a * starts an alias, and this one has no anchor before it, or is inside its own anchor;"
                            + " put a pattern that starts with * in quotes");
        }
        return node;
    }

    private Node copy(Node original, @Nullable Node parent, String key, int line, int depth) {
        Node copy = new Node(source, parent, key, line, original.kind, original.text);
        limits.count(copy, depth);
        original.children.forEach(child -> copy(child, copy, child.key(), child.line, depth + 1));
        return copy;
    }

    private static int lineOf(Event event) {
        return event.getStartMark().getLine() + 1;
    }
}
