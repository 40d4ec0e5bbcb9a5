package dev.steertune.levels.internal.tiled;

import dev.steertune.levels.internal.model.Label;
import dev.steertune.simulator.InputException;
import dev.steertune.simulator.spi.document.FilePatterns;
import dev.steertune.simulator.spi.document.NameMatcher;
import dev.steertune.simulator.spi.io.TextFiles;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;

/** A part of one of Tiled's files. XML and JSON both become this tree, laid out as the XML is. */
final class TiledElement {
    static final int MAX_DEPTH = 100;

    private static final double MAX_NUMBER = 1e9;
    private static final int LONGEST_NUMBER = 100;
    private static final Pattern NUMBER = Pattern.compile("[-+]?(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d+)?");

    final Path file;
    final int line;
    final Map<String, String> attributes = new HashMap<>();
    final List<TiledElement> children = new ArrayList<>();
    final StringBuilder text = new StringBuilder();
    String tag;

    TiledElement(Path file, int line, String tag) {
        this.file = file;
        this.line = line;
        this.tag = tag;
    }

    /** Reads a map, tileset or template. Its content tells the syntax, as people give these files many endings. */
    static TiledElement read(Path file, String kind, SizeLimits limits) {
        String text = TextFiles.read(file);
        limits.countFile(text.length());
        String start = text.stripLeading();
        if (!start.startsWith("<") && !start.startsWith("{") && !start.startsWith("/")) {
            TextFiles.refuseFence(text, file.toString());
            throw new InputException(file + ":1: this is " + (start.isEmpty() ? "empty" : "neither XML nor JSON")
                    + "; save the " + kind + " from Tiled in one of those formats");
        }
        TiledElement root = start.startsWith("<")
                ? TiledXmlParser.read(file, text, limits)
                : TiledJsonParser.read(file, text, kind, limits);
        if (!root.tag.equals(kind)) {
            throw root.error("this holds a " + quoted(root.tag) + "; name a Tiled " + kind + " instead");
        }
        return root;
    }

    List<TiledElement> children(String childTag) {
        return children.stream().filter(child -> child.tag.equals(childTag)).toList();
    }

    Optional<TiledElement> child(String childTag) {
        return children.stream().filter(child -> child.tag.equals(childTag)).findFirst();
    }

    boolean has(String name) {
        return !get(name).isEmpty();
    }

    /** An attribute, or the empty string. */
    String get(String name) {
        return attributes.getOrDefault(name, "").strip();
    }

    boolean flag(String name, boolean fallback) {
        return has(name) ? choice(name, "0", "1", "false", "true").matches("1|true") : fallback;
    }

    /** The known word that an attribute spells; the first if it is left out. */
    String choice(String name, String... known) {
        return !has(name)
                ? known[0]
                : NameMatcher.match(get(name), List.of(known))
                        .orElseThrow(() -> invalid(name, "use one of: " + String.join(", ", known)));
    }

    double number(String name, double fallback) {
        return has(name) ? parseNumber(name, get(name)) : fallback;
    }

    double parseNumber(String name, String digits) {
        if (digits.length() > LONGEST_NUMBER
                || !NUMBER.matcher(digits).matches()
                || Math.abs(Double.parseDouble(digits)) > MAX_NUMBER) {
            throw error(tag + " has " + quoted(digits) + " for " + name
                    + "; give a number of at most a billion, with a point for decimals");
        }
        return Double.parseDouble(digits);
    }

    int whole(String name, int min) {
        double value = number(name, Double.NaN);
        if (value != Math.rint(value) || value < min) {
            throw invalid(name, "give a whole number of " + min + " or more");
        }
        return (int) value;
    }

    /** Tiled has called the class "type" and "class" in turn. */
    Label label() {
        Map<String, String> properties = new HashMap<>();
        addProperties("", properties);
        String className = has("class") ? get("class") : get("type");
        return !has("name") && className.isEmpty() && properties.isEmpty()
                ? Label.NONE
                : new Label(get("name"), List.of(className), properties);
    }

    private void addProperties(String prefix, Map<String, String> properties) {
        for (TiledElement property : children("property")) {
            String name = prefix + NameMatcher.abridged(property.get("name")).toLowerCase(Locale.ROOT);
            properties.put(name, property.get("value"));
            property.addProperties(name + ".", properties);
        }
    }

    /** The file that an attribute names, which must exist. */
    Path linkedFile(String name, String kind) {
        return findFile(name).orElseThrow(() -> missingFile(name, kind));
    }

    Optional<Path> findFile(String name) {
        return FilePatterns.find(file.resolveSibling(""), get(name));
    }

    InputException missingFile(String name, String kind) {
        return error("the " + kind + " " + quoted(get(name))
                + " is missing; paths are relative to this file, so put it there, or embed it in the map with Tiled");
    }

    InputException invalid(String name, String remedy) {
        return error(tag + " has " + (has(name) ? quoted(get(name)) + " for " : "no ") + name + "; " + remedy);
    }

    InputException error(String message) {
        return new InputException(file + ":" + line + ": " + message);
    }

    static String quoted(String text) {
        return "'" + NameMatcher.abridged(text) + "'";
    }

    /** About how many values it holds, a polygon's points included. */
    long weight() {
        return attributes.size()
                + get("points").length() / 8
                + children.stream().mapToLong(child -> 1 + child.weight()).sum();
    }
}
