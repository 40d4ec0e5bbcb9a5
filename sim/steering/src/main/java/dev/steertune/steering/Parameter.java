package dev.steertune.steering;

import dev.steertune.steering.internal.portable.Internal;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/**
 * The one declaration of a tunable value, from which validation, the search space and the reference derive.
 *
 * <pre>{@code
 * static final Parameter RANGE = Parameter.log("range", Unit.REACH, 2, 0.5, 10, "How far it looks.");
 * }</pre>
 *
 * The default and the range to search are multiples of the unit's basis, so they suit a body of any size. A file may
 * give any absolute value that the parameter {@linkplain #allows allows}. A choice is held as its index.
 */
@SuppressWarnings("InvalidBlockTag") // Error Prone does not know that a method may be hidden.
public final class Parameter {
    /** Far beyond any game's values, and still safe to square in a float. */
    private static final double HUGE = 1e9;

    private static final List<String> FLAG = List.of("false", "true");

    public enum Kind {
        LINEAR,
        LOG,
        INTEGER,
        CHOICE,
        FLAG
    }

    private record Values(double standard, double min, double max) {}

    private record Limits(double lowest, double highest) {}

    private final String name;
    private final String meaning;
    private final Kind kind;
    private final Unit unit;
    private final Values values;
    private final List<String> choices;
    private final Limits limits;
    private final Map<String, List<String>> conditions;

    private Parameter(String name, String meaning, Kind kind, Unit unit, Values values, List<String> choices) {
        if (!(values.min <= values.standard && values.standard <= values.max)
                || (kind == Kind.LOG && values.min <= 0)) {
            throw new IllegalArgumentException(
                    name + " has a default outside its range, or a log range that reaches 0; correct its declaration");
        }
        this.name = name;
        this.meaning = meaning;
        this.kind = kind;
        this.unit = unit;
        this.values = values;
        this.choices = choices;
        double lowest = values.min < 0 ? -HUGE : values.min > 0 && unit != Unit.SHARE ? 1 / HUGE : 0;
        this.limits = new Limits(lowest, unit == Unit.SHARE ? 1 : unit == Unit.DEGREES ? 180 : HUGE);
        this.conditions = Map.of();
    }

    private Parameter(Parameter base, Values values, Limits limits, Map<String, List<String>> conditions) {
        this.name = base.name;
        this.meaning = base.meaning;
        this.kind = base.kind;
        this.unit = base.unit;
        this.choices = base.choices;
        this.values = values;
        this.limits = limits;
        this.conditions = conditions;
    }

    public static Parameter linear(String name, Unit unit, double standard, double min, double max, String meaning) {
        return new Parameter(name, meaning, Kind.LINEAR, unit, new Values(standard, min, max), List.of());
    }

    /** A number for which doubling matters as much at one end of its range as at the other. */
    public static Parameter log(String name, Unit unit, double standard, double min, double max, String meaning) {
        return new Parameter(name, meaning, Kind.LOG, unit, new Values(standard, min, max), List.of());
    }

    public static Parameter integer(String name, int standard, int min, int max, String meaning) {
        return new Parameter(name, meaning, Kind.INTEGER, Unit.NONE, new Values(standard, min, max), List.of());
    }

    public static Parameter flag(String name, boolean standard, String meaning) {
        return new Parameter(name, meaning, Kind.FLAG, Unit.NONE, new Values(standard ? 1 : 0, 0, 1), FLAG);
    }

    /** A choice among an enum's constants, which files spell as {@code square-root} for {@code SQUARE_ROOT}. */
    public static <E extends Enum<E>> Parameter choice(String name, E standard, String meaning) {
        List<E> constants = List.of(standard.getDeclaringClass().getEnumConstants());
        List<String> choices = constants.stream()
                .map(constant -> constant.name().toLowerCase(Locale.ROOT).replace('_', '-'))
                .toList();
        Values values = new Values(constants.indexOf(standard), 0, choices.size() - 1);
        return new Parameter(name, meaning, Kind.CHOICE, Unit.NONE, values, choices);
    }

    /** With other limits on the absolute values that a file may give. */
    public Parameter allowing(double lowest, double highest) {
        return new Parameter(this, values, new Limits(lowest, Math.min(highest, HUGE)), conditions);
    }

    /**
     * With only so many of its choices searched, unless a job lists others.
     *
     * @hidden
     */
    @Internal
    public Parameter searchingFirst(int count) {
        return new Parameter(this, new Values(values.standard, 0, count - 1), limits, conditions);
    }

    /**
     * Has an effect only when something has one of these values, so that no search is spent on it otherwise.
     *
     * @param subject a choice or flag of the same behaviour or combiner; "combiner"; or "scenarios", which may have
     *     "pickups", "movers" or "paths"
     */
    public Parameter onlyWhen(String subject, String... anyOf) {
        Map<String, List<String>> more = new LinkedHashMap<>(conditions);
        more.put(subject, List.of(anyOf));
        return new Parameter(this, values, limits, Collections.unmodifiableMap(more));
    }

    public String name() {
        return name;
    }

    public String meaning() {
        return meaning;
    }

    public Kind kind() {
        return kind;
    }

    public Unit unit() {
        return unit;
    }

    /** The default, as a multiple of the unit's basis. */
    public double standard() {
        return values.standard;
    }

    /** The low end of the range to search, as a multiple of the unit's basis. */
    public double min() {
        return values.min;
    }

    /** The high end of the range to search, as a multiple of the unit's basis. */
    public double max() {
        return values.max;
    }

    /** The names of a choice's or a flag's values; none for a number. */
    public List<String> choices() {
        return choices;
    }

    /**
     * What {@link #onlyWhen} was given.
     *
     * @hidden
     */
    @Internal
    public Map<String, List<String>> conditions() {
        return conditions;
    }

    /** The least absolute value that a file may give. */
    public double lowest() {
        return limits.lowest;
    }

    /** The greatest absolute value that a file may give. */
    public double highest() {
        return limits.highest;
    }

    public boolean allows(double value) {
        return value >= limits.lowest && value <= limits.highest && (kind != Kind.INTEGER || value == Math.rint(value));
    }

    /**
     * What this allows, in words: "a number from 0 to 1".
     *
     * @hidden
     */
    @Internal
    public String allowed() {
        if (!choices.isEmpty()) {
            return "one of: " + String.join(", ", choices);
        }
        String number = kind == Kind.INTEGER ? "a whole number" : "a number";
        String upTo = limits.highest < HUGE ? String.valueOf((long) limits.highest) : "a billion";
        return limits.lowest > 0 && limits.lowest < 1
                ? number + " above 0, up to " + upTo
                : number + " from " + (limits.lowest > -HUGE ? (long) limits.lowest : "minus a billion") + " to "
                        + upTo;
    }
}
