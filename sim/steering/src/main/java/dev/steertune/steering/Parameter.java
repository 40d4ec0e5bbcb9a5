package dev.steertune.steering;

import dev.steertune.steering.internal.portable.Internal;
import dev.steertune.steering.internal.portable.JavaOnly;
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

    /** The last two are as in {@link #extremes}. */
    private record SearchRange(double standard, double min, double max, double wary, double bold) {}

    private record Limits(double lowest, double highest) {}

    private final String name;
    private final String meaning;
    private final Kind kind;
    private final Unit unit;
    private final SearchRange values;
    private final List<String> choices;
    private final Limits limits;
    private final Map<String, List<String>> conditions;

    private Parameter(
            String name,
            String meaning,
            Kind kind,
            Unit unit,
            SearchRange values,
            List<String> choices,
            Limits limits,
            Map<String, List<String>> conditions) {
        this.name = name;
        this.meaning = meaning;
        this.kind = kind;
        this.unit = unit;
        this.values = values;
        this.choices = choices;
        this.limits = limits;
        this.conditions = conditions;
    }

    private static Parameter declare(
            String name, String meaning, Kind kind, Unit unit, SearchRange values, List<String> choices) {
        if (!(values.min <= values.standard && values.standard <= values.max)
                || (kind == Kind.LOG && values.min <= 0)) {
            throw new IllegalArgumentException(
                    name + " has a default outside its range, or a log range that reaches 0; correct its declaration");
        }
        double lowest = values.min < 0 ? -HUGE : values.min > 0 && unit != Unit.SHARE ? 1 / HUGE : 0;
        Limits limits = new Limits(lowest, unit == Unit.SHARE ? 1 : unit == Unit.DEGREES ? 180 : HUGE);
        return new Parameter(name, meaning, kind, unit, values, choices, limits, new LinkedHashMap<>());
    }

    private static SearchRange range(double standard, double min, double max) {
        return new SearchRange(standard, min, max, Double.NaN, Double.NaN);
    }

    private Parameter changed(SearchRange values, Limits limits, Map<String, List<String>> conditions) {
        return new Parameter(name, meaning, kind, unit, values, choices, limits, conditions);
    }

    public static Parameter linear(String name, Unit unit, double standard, double min, double max, String meaning) {
        return declare(name, meaning, Kind.LINEAR, unit, range(standard, min, max), List.of());
    }

    /** A number for which doubling matters as much at one end of its range as at the other. */
    public static Parameter log(String name, Unit unit, double standard, double min, double max, String meaning) {
        return declare(name, meaning, Kind.LOG, unit, range(standard, min, max), List.of());
    }

    public static Parameter integer(String name, int standard, int min, int max, String meaning) {
        return declare(name, meaning, Kind.INTEGER, Unit.NONE, range(standard, min, max), List.of());
    }

    public static Parameter flag(String name, boolean standard, String meaning) {
        return declare(name, meaning, Kind.FLAG, Unit.NONE, range(standard ? 1 : 0, 0, 1), FLAG);
    }

    /** A choice among an enum's constants, which files spell as {@code square-root} for {@code SQUARE_ROOT}. */
    @JavaOnly
    public static <E extends Enum<E>> Parameter choice(String name, E standard, String meaning) {
        List<E> constants = List.of(standard.getDeclaringClass().getEnumConstants());
        List<String> choices = constants.stream()
                .map(constant -> constant.name().toLowerCase(Locale.ROOT).replace('_', '-'))
                .toList();
        return choiceAmong(name, choices, choices.get(constants.indexOf(standard)), meaning);
    }

    /** What {@link #choice} becomes in the other languages. */
    static Parameter choiceAmong(String name, List<String> choices, String standard, String meaning) {
        SearchRange values = range(choices.indexOf(standard), 0, choices.size() - 1);
        return declare(name, meaning, Kind.CHOICE, Unit.NONE, values, choices);
    }

    /** With other limits on the absolute values that a file may give. */
    public Parameter allowing(double lowest, double highest) {
        return changed(values, new Limits(lowest, Math.min(highest, HUGE)), conditions);
    }

    /**
     * With only so many of its choices searched, unless a job lists others.
     *
     * @hidden
     */
    @Internal
    @JavaOnly
    public Parameter searchingFirst(int count) {
        return changed(new SearchRange(values.standard, 0, count - 1, values.wary, values.bold), limits, conditions);
    }

    /**
     * Kept at its start, unless a job gives values to search.
     *
     * @hidden
     */
    @Internal
    @JavaOnly
    public Parameter unsearched() {
        return changed(range(values.standard, values.standard, values.standard), limits, conditions);
    }

    /**
     * Has an effect only when something has one of these values, so that no search is spent on it otherwise.
     *
     * @param subject a choice or flag of the same behaviour or combiner; "combiner"; or "scenarios", which may have
     *     "pickups", "movers" or "paths"
     */
    @JavaOnly
    public Parameter onlyWhen(String subject, String... anyOf) {
        Map<String, List<String>> more = new LinkedHashMap<>(conditions);
        more.put(subject, List.of(anyOf));
        return changed(values, limits, more);
    }

    /**
     * Where in its search range, from 0 to 1, the value goes in a policy's two extreme controllers: the wary one that
     * brakes early, and the bold one that dodges late. NaN keeps the tuned value.
     *
     * @hidden
     */
    @Internal
    @JavaOnly
    public Parameter extremes(double wary, double bold) {
        return changed(new SearchRange(values.standard, values.min, values.max, wary, bold), limits, conditions);
    }

    /**
     * One of the two positions that {@link #extremes} was given.
     *
     * @hidden
     */
    @Internal
    @JavaOnly
    public double extreme(boolean bold) {
        return bold ? values.bold : values.wary;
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
        return Collections.unmodifiableMap(conditions);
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
        return limits.lowest == 1 / HUGE
                ? number + " above 0, up to " + inWords(limits.highest)
                : number + " from " + inWords(limits.lowest) + " to " + inWords(limits.highest);
    }

    private static String inWords(double limit) {
        if (Math.abs(limit) >= HUGE) {
            return limit < 0 ? "minus a billion" : "a billion";
        }
        return limit == Math.rint(limit) ? "" + (int) limit : "" + limit;
    }
}
