package dev.steertune.simulator.spi.document;

import com.fasterxml.jackson.databind.JsonNode;
import dev.steertune.simulator.InputException;
import dev.steertune.simulator.spi.io.FileWarnings;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.DoublePredicate;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A value in a YAML or JSON document that knows its position, so that every error names the file and line.
 *
 * <pre>{@code
 * Node budget = Documents.read(file).get("budget").allowKeys("episodes");
 * long episodes = budget.get("episodes").or(30_000L, n -> n.whole(1, Long.MAX_VALUE));
 * }</pre>
 *
 * Scalars stay text until a reader asks for a type, so {@code "0.5"} is a number and {@code no} can be a name.
 */
public final class Node {
    /** The line of a key that is left out. */
    static final int UNWRITTEN = -1;

    enum Kind {
        MISSING,
        /** A scalar without quotes. */
        PLAIN,
        /** Digits directly after digits and a comma, as in 0,5: perhaps a decimal comma. */
        AFTER_COMMA,
        QUOTED,
        LIST,
        MAP
    }

    final @Nullable Node parent;
    final int line;
    final Kind kind;
    final String text;
    final List<Node> children;
    private final DocumentSource source;
    private final String key;

    Node(DocumentSource source, @Nullable Node parent, String key, int line, Kind kind, String text) {
        this.source = source;
        this.parent = parent;
        this.key = key;
        this.line = line;
        this.kind = kind;
        this.text = text;
        this.children = kind == Kind.LIST || kind == Kind.MAP ? new ArrayList<>() : List.of();
        if (parent != null && line != UNWRITTEN) {
            parent.children.add(this);
        }
    }

    /** False for a key that is left out or has no value. */
    public boolean isPresent() {
        return kind != Kind.MISSING;
    }

    public boolean isMap() {
        return kind == Kind.MAP;
    }

    public boolean isList() {
        return kind == Kind.LIST;
    }

    /** Its key in its map, as typed. */
    public String key() {
        return key;
    }

    /** What messages call the document: its path, for a file. */
    public String label() {
        return source.label();
    }

    /** The value under a key in any letter case; never null, but maybe not {@linkplain #isPresent present}. */
    public Node get(String name) {
        List<Node> entries = entries();
        for (Node entry : entries) {
            if (entry.key.equals(name)) {
                return entry;
            }
        }
        String folded = NameMatcher.fold(name);
        for (Node entry : entries) {
            if (NameMatcher.fold(entry.key).equals(folded)) {
                return entry;
            }
        }
        return new Node(source, this, name, UNWRITTEN, Kind.MISSING, "");
    }

    /** Whether the key is written, even with no value. */
    public boolean has(String name) {
        return get(name).line != UNWRITTEN;
    }

    /** A map's values in the order written; none if it is missing. */
    public List<Node> entries() {
        if (isPresent() && !isMap()) {
            throw invalid("give keys with values, as in {key: value}");
        }
        return children;
    }

    /** A list's items; none if it is missing. A lone value counts as a list of one. */
    public List<Node> items() {
        return isList() || !isPresent() ? children : List.of(this);
    }

    /** A list of values to choose among, where {@code [0,5, 1,5]} must not be read as four values. */
    public List<Node> alternatives() {
        long afterComma =
                children.stream().filter(item -> item.kind == Kind.AFTER_COMMA).count();
        if (afterComma > 0 && afterComma < children.size() - 1) {
            throw invalid("write a decimal point and not a comma in each number, and a space after each comma");
        }
        return items();
    }

    public Node allowKeys(String... known) {
        return allowKeys(Arrays.asList(known));
    }

    /** Refuses a key that is unknown, or repeated in any spelling. */
    public Node allowKeys(Collection<String> known) {
        Set<String> seen = new HashSet<>();
        for (Node entry : entries()) {
            String name = NameMatcher.match(entry.key, known)
                    .orElseThrow(() -> entry.error("is not a known key; " + NameMatcher.remedy(entry.key, known)));
            if (!seen.add(name)) {
                throw entry.error("is repeated; keep one of the two");
            }
        }
        return this;
    }

    public <T> T or(T fallback, Function<Node, T> read) {
        return isPresent() ? read.apply(this) : fallback;
    }

    public <T> Optional<T> optional(Function<Node, T> read) {
        return isPresent() ? Optional.of(read.apply(this)) : Optional.empty();
    }

    public String text() {
        return scalar("give a name or other text");
    }

    public double number() {
        return number(value -> true, "give a finite number");
    }

    public double positive() {
        return number(value -> value > 0, "give a number above 0");
    }

    public double nonNegative() {
        return number(value -> value >= 0, "give a number of 0 or more");
    }

    /** A finite number that passes a test; the remedy says what would, as in "give a number above 0". */
    public double number(DoublePredicate valid, String remedy) {
        return NumberParser.number(this, valid, remedy);
    }

    public long whole(long min, long max) {
        return NumberParser.whole(this, min, max);
    }

    public boolean bool() {
        String remedy = "give true or false";
        return switch (scalar(remedy).toLowerCase(Locale.ROOT)) {
            case "true", "yes", "on" -> true;
            case "false", "no", "off" -> false;
            default -> throw invalid(remedy);
        };
    }

    /** The one of the known names that this spells. */
    public String choice(Collection<String> known) {
        String typed = scalar("use one of: " + String.join(", ", known));
        return NameMatcher.match(typed, known).orElseThrow(() -> invalid(NameMatcher.remedy(typed, known)));
    }

    /** The constant that this spells: {@code turn-and-go} for {@code TURN_AND_GO}. */
    public <E extends Enum<E>> E choice(Class<E> type) {
        E[] constants = type.getEnumConstants();
        List<String> names = Arrays.stream(constants).map(Json::nameOf).toList();
        return constants[names.indexOf(choice(names))];
    }

    /** The folder to which this document's paths are relative. */
    public Path folder() {
        return source.folder();
    }

    /** Whether this was read from a user's file, and not made by a program, stored or received. */
    public boolean isInFile() {
        return source.warns();
    }

    /** A path relative to the file that names it, written with either kind of slash. */
    public Path path() {
        return FilePatterns.path(this);
    }

    /** The {@code format} of this document, 1 if it gives none; refuses one newer than we read. */
    public int format(int newest) {
        Node format = get("format");
        long number = format.or(1L, node -> node.whole(1, Long.MAX_VALUE));
        if (number > newest) {
            throw format.invalid("this steertune reads up to format " + newest + ", so upgrade it");
        }
        return (int) number;
    }

    /** This value as JSON, with unquoted numbers and booleans typed. */
    public JsonNode toJson() {
        return JsonTrees.toJson(this);
    }

    /** An error that shows the value: "job.yaml:12: budget.episodes is -5; " and the remedy. */
    public InputException invalid(String remedy) {
        return error("is " + NodeMessages.value(this) + "; " + remedy);
    }

    /** An error whose message continues after the value's name: "matches no file; ...". */
    public InputException error(String message) {
        return new InputException(NodeMessages.subject(this) + " " + message);
    }

    /** Warns of a value that is valid but probably a mistake. The message is written as for {@link #error}. */
    public void warn(String warning) {
        if (source.warns()) {
            FileWarnings.warn(folder(), NodeMessages.subject(this), warning);
        }
    }

    private String scalar(String remedy) {
        if (text.isEmpty()) {
            throw invalid(remedy);
        }
        return text;
    }
}
