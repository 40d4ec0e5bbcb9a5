package dev.steertune.simulator.internal.file;

import dev.steertune.simulator.InputException;
import dev.steertune.simulator.internal.file.Node.Kind;
import dev.steertune.simulator.internal.file.Node.Source;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.yaml.snakeyaml.LoaderOptions;
import org.yaml.snakeyaml.composer.Composer;
import org.yaml.snakeyaml.error.MarkedYAMLException;
import org.yaml.snakeyaml.error.YAMLException;
import org.yaml.snakeyaml.nodes.MappingNode;
import org.yaml.snakeyaml.nodes.NodeTuple;
import org.yaml.snakeyaml.nodes.ScalarNode;
import org.yaml.snakeyaml.nodes.SequenceNode;
import org.yaml.snakeyaml.nodes.Tag;
import org.yaml.snakeyaml.parser.ParserImpl;
import org.yaml.snakeyaml.reader.StreamReader;
import org.yaml.snakeyaml.resolver.Resolver;

/** Reads YAML with its anchors and merge keys. It only composes the tree, so no tag can construct an object. */
final class YamlReader {
    private final Source source;
    private int values;

    private YamlReader(Source source) {
        this.source = source;
    }

    static Node read(String text, Source source) {
        LoaderOptions options = new LoaderOptions();
        options.setCodePointLimit(Integer.MAX_VALUE);
        // What aliases expand to is counted in value(), so a body may be shared by any number of agents.
        options.setMaxAliasesForCollections(Integer.MAX_VALUE);
        try {
            var root = new Composer(new ParserImpl(new StreamReader(text), options), new Resolver(), options)
                    .getSingleNode();
            return root == null
                    ? new Node(source, null, "", 1, Kind.MISSING, "")
                    : new YamlReader(source).value(root, null, "", lineOf(root), 0);
        } catch (MarkedYAMLException e) {
            throw new InputException(source.label() + ":" + (e.getProblemMark().getLine() + 1) + ": " + explain(e), e);
        } catch (YAMLException e) {
            throw new InputException(
                    source.label() + ": this is not YAML (" + e.getMessage() + "); save it as plain text", e);
        }
    }

    private static String explain(MarkedYAMLException e) {
        String problem = e.getProblem();
        if (problem.contains("TAB")) {
            return "YAML does not allow a tab here; use spaces";
        }
        if (problem.contains("escape")) {
            return "a backslash in double quotes starts an escape; use forward slashes or single quotes";
        }
        if (problem.contains("alias") || String.valueOf(e.getContext()).contains("alias")) {
            return "a * starts an alias, and this one has no anchor; put a pattern that starts with * in quotes";
        }
        String since = e.getContextMark() == null
                ? ""
                : " from line " + (e.getContextMark().getLine() + 1) + " on";
        return "this is not YAML (" + problem + "); check the indentation, brackets and quotes" + since;
    }

    private Node value(org.yaml.snakeyaml.nodes.Node yaml, @Nullable Node parent, String key, int line, int depth) {
        Documents.checkSize(source, line, depth, ++values);
        if (yaml instanceof MappingNode mapping) {
            Node map = new Node(source, parent, key, line, Kind.MAP, "");
            addEntries(mapping, map, new HashSet<>(), depth);
            return map;
        }
        if (yaml instanceof SequenceNode sequence) {
            Node list = new Node(source, parent, key, line, Kind.LIST, "");
            sequence.getValue().forEach(item -> value(item, list, "", lineOf(item), depth + 1));
            return list;
        }
        ScalarNode scalar = (ScalarNode) yaml;
        if (scalar.getTag().equals(Tag.NULL)) {
            return new Node(source, parent, key, line, Kind.MISSING, "");
        }
        Kind kind = scalar.isPlain() ? Kind.PLAIN : Kind.QUOTED;
        return new Node(source, parent, key, line, kind, scalar.getValue().strip());
    }

    /** Adds a mapping's own entries, then those that it merges in with {@code <<} and does not override. */
    private void addEntries(MappingNode mapping, Node map, Set<String> taken, int depth) {
        Documents.checkSize(source, lineOf(mapping), depth, ++values);
        Set<String> own = new HashSet<>();
        for (NodeTuple entry : mapping.getValue()) {
            if (!(entry.getKeyNode() instanceof ScalarNode name)) {
                throw map.error("has a key that is not a name; look for doubled braces");
            }
            String key = name.getValue().strip();
            if (!own.add(key)) {
                throw new Node(source, map, key, lineOf(name), Kind.MISSING, "")
                        .error("is repeated; keep one of the two");
            }
            if (!isMerge(entry) && taken.add(key)) {
                value(entry.getValueNode(), map, key, lineOf(name), depth + 1);
            }
        }
        for (NodeTuple entry : mapping.getValue()) {
            if (isMerge(entry)) {
                var value = entry.getValueNode();
                for (var merged : value instanceof SequenceNode several ? several.getValue() : List.of(value)) {
                    if (!(merged instanceof MappingNode inherited)) {
                        throw map.error("merges something that is not a map; give << the alias of a map");
                    }
                    addEntries(inherited, map, taken, depth + 1);
                }
            }
        }
    }

    private static boolean isMerge(NodeTuple entry) {
        return entry.getKeyNode().getTag().equals(Tag.MERGE);
    }

    private static int lineOf(org.yaml.snakeyaml.nodes.Node yaml) {
        return yaml.getStartMark().getLine() + 1;
    }
}
