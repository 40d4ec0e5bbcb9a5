package dev.steertune.simulator.internal.search;

import dev.steertune.simulator.internal.controller.ControllerReader;
import dev.steertune.simulator.spi.controller.ParameterValues;
import dev.steertune.simulator.spi.document.Json;
import dev.steertune.simulator.spi.document.Node;
import dev.steertune.simulator.spi.engine.Dimension;
import dev.steertune.steering.Body;
import dev.steertune.steering.Parameter;
import dev.steertune.steering.spi.Declarations;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Decides, for each parameter of a combiner or behaviour, whether it is fixed or searched, and over what. */
final class PartSpaceBuilder {
    /** The ends of a search, in absolute values. */
    record Span(double min, double max, double start) {}

    private final TunedGroup tunedGroup;
    private final String combiner;
    private final String label;
    private final List<Dimension> dimensions;
    private final List<ParameterSlot> slots = new ArrayList<>();

    /** Adds to the dimensions of a space, under names that begin with the label. */
    PartSpaceBuilder(TunedGroup tunedGroup, String combiner, String label, List<Dimension> dimensions) {
        this.tunedGroup = tunedGroup;
        this.combiner = combiner;
        this.label = label;
        this.dimensions = dimensions;
    }

    /** The declared range and default, for the group's body. */
    Span declared(Parameter parameter) {
        Body body = tunedGroup.agentSpec().body();
        double floor = parameter.equals(Declarations.RESPONSE_TIME) ? tunedGroup.interval() : Double.NEGATIVE_INFINITY;
        return new Span(
                Math.max(floor, ParameterValues.absolute(parameter, parameter.min(), body)),
                Math.max(floor, ParameterValues.absolute(parameter, parameter.max(), body)),
                Math.max(floor, ParameterValues.absolute(parameter, parameter.standard(), body)));
    }

    /**
     * Adds the next parameter.
     *
     * @param given what the job says: a value, a list of them, a range or nothing
     * @param current the user's current value, if they gave one
     */
    void add(Parameter parameter, Span declared, @Nullable Node given, @Nullable Object current) {
        double start = current == null ? declared.start : ParameterValues.unboxed(parameter, current);
        if (given != null && !given.isList() && !given.isMap()) {
            slots.add(ParameterSlot.fixed(parameter, ControllerReader.value(given, parameter)));
        } else if (given != null && given.isList()) {
            if (given.items().isEmpty()) {
                throw given.invalid("give the values to choose among, or leave it out to search them all");
            }
            choose(
                    parameter,
                    given.alternatives().stream()
                            .map(item -> ControllerReader.value(item, parameter))
                            .distinct()
                            .toList(),
                    start);
        } else if (given != null) {
            search(parameter, range(given, parameter, declared, start));
        } else if (tunedGroup.isFixed() || declared.min == declared.max) {
            slots.add(ParameterSlot.fixed(parameter, start));
        } else if (!parameter.choices().isEmpty()) {
            DoubleStream searched = IntStream.rangeClosed(0, (int) declared.max).asDoubleStream();
            choose(
                    parameter,
                    DoubleStream.concat(searched, DoubleStream.of(start))
                            .distinct()
                            .boxed()
                            .toList(),
                    start);
        } else {
            search(parameter, new Span(Math.min(declared.min, start), Math.max(declared.max, start), start));
        }
    }

    PartSearchSpace build(String type) {
        return new PartSearchSpace(type, List.copyOf(slots));
    }

    private static Span range(Node given, Parameter parameter, Span declared, double start) {
        if (!parameter.choices().isEmpty()) {
            throw given.invalid("give " + parameter.allowed() + ", or a list of them");
        }
        given.allowKeys("min", "max");
        double min = given.get("min").or(declared.min, node -> ControllerReader.value(node, parameter));
        double max = given.get("max").or(declared.max, node -> ControllerReader.value(node, parameter));
        if (min > max) {
            throw given.error(
                    "has min " + Json.digits(min) + " above max " + Json.digits(max) + "; give a min below the max");
        }
        return new Span(min, max, Math.max(min, Math.min(max, start)));
    }

    private void choose(Parameter parameter, List<Double> options, double start) {
        List<String> names = options.stream()
                .map(option ->
                        Json.line(ParameterValues.json(parameter, option)).replace("\"", ""))
                .toList();
        Span indices = new Span(0, options.size() - 1, Math.max(0, options.indexOf(start)));
        addDimension(parameter, Dimension.Scale.CHOICE, indices, names, options);
    }

    private void search(Parameter parameter, Span span) {
        Dimension.Scale scale = parameter.kind() == Parameter.Kind.INTEGER
                ? Dimension.Scale.INTEGER
                : parameter.kind() == Parameter.Kind.LOG && span.min > 0 ? Dimension.Scale.LOG : Dimension.Scale.LINEAR;
        addDimension(parameter, scale, span, List.of(), List.of());
    }

    private void addDimension(
            Parameter parameter, Dimension.Scale scale, Span span, List<String> names, List<Double> options) {
        List<Dimension.Condition> conditions = new ArrayList<>();
        boolean matters = true;
        for (Map.Entry<String, List<String>> condition : parameter.conditions().entrySet()) {
            matters &= canHold(condition.getKey(), condition.getValue(), conditions);
        }
        if (!matters || span.min == span.max) {
            slots.add(ParameterSlot.fixed(parameter, options.isEmpty() ? span.start : options.get((int) span.start)));
            return;
        }
        slots.add(new ParameterSlot(parameter, Double.NaN, dimensions.size(), options));
        dimensions.add(new Dimension(
                label + "." + parameter.name(),
                parameter.unit().symbol(),
                parameter.meaning(),
                scale,
                span.min,
                span.max,
                names,
                span.start,
                List.copyOf(conditions)));
    }

    /** Whether a condition can ever hold; one that depends on a searched choice is added to the list. */
    private boolean canHold(String subject, List<String> wanted, List<Dimension.Condition> conditions) {
        if (subject.equals("combiner")) {
            return wanted.contains(combiner);
        }
        if (subject.equals("scenarios")) {
            return tunedGroup.requirements().stream().map(Json::nameOf).anyMatch(wanted::contains);
        }
        ParameterSlot sibling = slots.stream()
                .filter(slot -> slot.parameter().name().equals(subject))
                .findFirst()
                .orElseThrow(() -> new IllegalStateException(
                        label + " has a parameter that depends on " + subject + "; declare that one first"));
        Predicate<Double> holds =
                value -> wanted.contains(sibling.parameter().choices().get(value.intValue()));
        if (sibling.dimension() < 0) {
            return holds.test(sibling.fixed());
        }
        Set<Integer> choices = IntStream.range(0, sibling.options().size())
                .filter(i -> holds.test(sibling.options().get(i)))
                .boxed()
                .collect(Collectors.toCollection(LinkedHashSet::new));
        conditions.add(new Dimension.Condition(sibling.dimension(), choices));
        return !choices.isEmpty();
    }
}
