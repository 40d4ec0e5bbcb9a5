package dev.steertune.simulator.spi.document;

import com.fasterxml.jackson.databind.JsonNode;
import dev.steertune.simulator.InputException;
import dev.steertune.simulator.spi.io.DecodedText;
import dev.steertune.simulator.spi.io.TextFiles;
import java.nio.file.Path;
import java.util.Locale;

/** Opens YAML and JSON documents as {@link Node}s. */
public final class Documents {
    private static final Path HERE = Path.of("");

    private Documents() {}

    /** Reads a file as JSON if its name ends in {@code .json}, and otherwise as YAML. */
    public static Node read(Path file) {
        DecodedText text = TextFiles.decode(file);
        // Even a file with no parent keeps its folder in its own file system, which is what confines an upload.
        DocumentSource source = new DocumentSource(file.toString(), file.resolveSibling(""), true);
        try {
            Node root = parse(text.content(), source);
            if (text.isGuess()) {
                warnOfGuesses(root, text.guess());
            }
            return root;
        } catch (InputException e) {
            // In some code pages, a character's second byte is a backslash or a bracket.
            text.warnIfGuessed(file);
            throw e;
        }
    }

    /** Reads text as the file with this label, in this folder, would be read. */
    public static Node parse(String text, String label, Path folder) {
        return parse(text, new DocumentSource(label, folder, false));
    }

    /** Reads JSON text that comes from no file. */
    public static Node parseJson(String text, String label) {
        return parse(text, new DocumentSource(label, HERE, false), true);
    }

    /** Wraps a tree that a program made, so that it passes the same checks as a file. */
    public static Node of(JsonNode json, String label) {
        return JsonTrees.toNode(json, new DocumentSource(label, HERE, false), null, "");
    }

    private static Node parse(String text, DocumentSource source) {
        boolean json = source.label().toLowerCase(Locale.ROOT).endsWith(".json");
        Node root = parse(text, source, json);
        if (!root.isPresent()) {
            throw source.error(1, "the file is empty; 'steertune init' writes examples to start from");
        }
        return root;
    }

    private static Node parse(String text, DocumentSource source, boolean json) {
        try {
            return json ? JsonReader.read(text, source) : YamlReader.read(text, source);
        } catch (InputException e) {
            TextFiles.refuseFence(text, source.label());
            throw e;
        }
    }

    /** A code page matters only outside comments. Returns whether it has warned. */
    private static boolean warnOfGuesses(Node node, String guess) {
        for (String written : new String[] {node.key(), node.text}) {
            if (written.chars().anyMatch(c -> c > 0x7F)) {
                node.warn("is read as '" + NameMatcher.abridged(written) + "': " + guess);
                return true;
            }
        }
        return node.children.stream().anyMatch(child -> warnOfGuesses(child, guess));
    }
}
