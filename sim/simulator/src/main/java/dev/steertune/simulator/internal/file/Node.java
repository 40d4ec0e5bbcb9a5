package dev.steertune.simulator.internal.file;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.steertune.simulator.InputException;
import java.math.BigDecimal;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.DoublePredicate;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A value in a YAML or JSON document that knows where it stands, so that every complaint names the file and line.
 *
 * <pre>{@code
 * Node budget = Documents.read(file).get("budget").allowKeys("episodes");
 * long episodes = budget.get("episodes").or(30_000L, n -> n.whole(1, Long.MAX_VALUE));
 * }</pre>
 *
 * Scalars stay text until a reader asks for a type, so {@code "0.5"} is a number and {@code no} can be a name.
 */
public final class Node {
    private static final Pattern NUMBER = Pattern.compile("[-+]?(\\d[\\d_]*\\.?\\d*|\\.\\d+)([eE][-+]?\\d{1,3})?");
    private static final Pattern DECIMAL_COMMA = Pattern.compile("[-+]?[\\d.]*\\d,\\d[\\d,.]*");

    enum Kind {
        MISSING,
        /** A scalar without quotes. */
        PLAIN,
        QUOTED,
        LIST,
        MAP
    }

    /** What messages call a document, and the folder to which its paths are relative. */
    record Source(String label, Path folder) {}

    private final Source source;
    private final @Nullable Node parent;
    private final String key;
    private final int line;
    private final Kind kind;
    private final String text;
    private final List<Node> children;

    Node(Source source, @Nullable Node parent, String key, int line, Kind kind, String text) {
        this.source = source;
        this.parent = parent;
        this.key = key;
        this.line = line;
        this.kind = kind;
        this.text = text;
        this.children = kind == Kind.LIST || kind == Kind.MAP ? new ArrayList<>() : List.of();
        if (parent != null && line >= 0) {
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

    /** The key under which this stands in its map, as typed. */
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
        String folded = Spelling.fold(name);
        for (Node entry : entries) {
            if (Spelling.fold(entry.key).equals(folded)) {
                return entry;
            }
        }
        return new Node(source, this, name, -1, Kind.MISSING, "");
    }

    /** Whether the key is written, even with no value. */
    public boolean has(String name) {
        return get(name).line >= 0;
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

    public Node allowKeys(String... known) {
        return allowKeys(Arrays.asList(known));
    }

    /** Refuses a key that is unknown, or repeated in any spelling. */
    public Node allowKeys(Collection<String> known) {
        List<String> seen = new ArrayList<>();
        for (Node entry : entries()) {
            String name = Spelling.match(entry.key, known).orElseThrow(() -> entry.unknownKey(known));
            if (seen.contains(name)) {
                throw entry.error("is repeated; keep one of the two");
            }
            seen.add(name);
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
        double value = Double.parseDouble(digits(remedy));
        if (!Double.isFinite(value) || !valid.test(value)) {
            throw invalid(remedy);
        }
        return value;
    }

    public long whole(long min, long max) {
        String bounds = max < Long.MAX_VALUE ? " from " + min + " to " + max : " of " + min + " or more";
        String remedy = "give a whole number" + (min == Long.MIN_VALUE ? "" : bounds);
        try {
            long value = new BigDecimal(digits(remedy)).longValueExact();
            if (value < min || value > max) {
                throw invalid(remedy);
            }
            return value;
        } catch (ArithmeticException e) {
            throw invalid(remedy);
        }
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
        return Spelling.match(typed, known).orElseThrow(() -> invalid(Spelling.remedy(typed, known)));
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

    /** A path relative to the file that names it, written with either kind of slash. */
    public Path path() {
        try {
            return folder().resolve(scalar("give a path").replace('\\', '/')).normalize();
        } catch (InvalidPathException e) {
            throw invalid("give a path that this system allows (" + e.getReason() + ")");
        }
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
        JsonNodeFactory json = JsonNodeFactory.instance;
        if (isMap()) {
            ObjectNode map = json.objectNode();
            children.forEach(child -> map.set(child.key, child.toJson()));
            return map;
        }
        if (isList()) {
            ArrayNode list = json.arrayNode();
            children.forEach(child -> list.add(child.toJson()));
            return list;
        }
        if (kind == Kind.PLAIN && NUMBER.matcher(text).matches()) {
            return Json.number(new BigDecimal(text.replace("_", "")));
        }
        if (kind == Kind.PLAIN && (text.equalsIgnoreCase("true") || text.equalsIgnoreCase("false"))) {
            return json.booleanNode(bool());
        }
        return isPresent() ? json.textNode(text) : json.nullNode();
    }

    /** A complaint that shows the value: "job.yaml:12: budget.episodes is -5; " and the remedy. */
    public InputException invalid(String remedy) {
        String shown = switch (kind) {
            case MISSING -> "missing";
            case MAP -> "a map";
            case LIST -> "a list of " + children.size();
            case PLAIN, QUOTED -> NUMBER.matcher(text).matches() ? abridged(text) : "'" + abridged(text) + "'";
        };
        return error("is " + shown + "; " + remedy);
    }

    /** A complaint in the caller's words, which go on from the value's name: "matches no file; ...". */
    public InputException error(String complaint) {
        return new InputException(place() + ": " + (parent == null ? "the file" : name()) + " " + complaint);
    }

    private InputException unknownKey(Collection<String> known) {
        boolean afterComma = !isPresent() && NUMBER.matcher(key).matches();
        return error("is not a known key; "
                + (afterComma
                        ? "if it follows a decimal comma, write a point instead"
                        : Spelling.remedy(abridged(key), known)));
    }

    private String place() {
        if (line < 0 && parent != null) {
            return parent.place();
        }
        return line > 0 ? label() + ":" + line : label();
    }

    private String name() {
        if (parent == null) {
            return "";
        }
        if (parent.isList()) {
            return parent.name() + "[" + parent.children.indexOf(this) + "]";
        }
        return (parent.parent == null ? "" : parent.name() + ".") + abridged(key);
    }

    private String scalar(String remedy) {
        if (text.isEmpty()) {
            throw invalid(remedy);
        }
        return text;
    }

    private String digits(String remedy) {
        if (!NUMBER.matcher(scalar(remedy)).matches()) {
            boolean comma = DECIMAL_COMMA.matcher(text).matches();
            boolean fraction = text.matches("[\\d.]+ */ *[\\d.]+");
            throw invalid(
                    comma
                            ? "write a decimal point, and no comma, in a number"
                            : fraction ? "write the fraction as a decimal number" : remedy);
        }
        return text.replace("_", "");
    }

    private static String abridged(String text) {
        return (text.length() > 80 ? text.substring(0, 77) + "..." : text).replaceAll("\\p{Cntrl}", " ");
    }
}
