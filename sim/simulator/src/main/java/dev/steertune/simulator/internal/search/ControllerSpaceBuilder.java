package dev.steertune.simulator.internal.search;

import dev.steertune.simulator.internal.controller.ControllerReader;
import dev.steertune.simulator.internal.controller.MinRangeWarning;
import dev.steertune.simulator.spi.controller.SteeringTypes;
import dev.steertune.simulator.spi.document.Node;
import dev.steertune.simulator.spi.engine.Dimension;
import dev.steertune.steering.ControllerSpec;
import dev.steertune.steering.Parameter;
import dev.steertune.steering.Part;
import dev.steertune.steering.spi.Declarations;
import java.util.ArrayList;
import java.util.Collections;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.DoubleStream;

/** Builds one group's part of a search space, under one combiner. */
final class ControllerSpaceBuilder {
    private final SteeringTypes steeringTypes;
    private final TunedGroup tunedGroup;
    private final String combiner;
    private final String prefix;
    private final List<Dimension> dimensions;

    /** Adds to the dimensions of a space, under names that begin with the prefix. */
    ControllerSpaceBuilder(
            SteeringTypes steeringTypes,
            TunedGroup tunedGroup,
            String combiner,
            String prefix,
            List<Dimension> dimensions) {
        this.steeringTypes = steeringTypes;
        this.tunedGroup = tunedGroup;
        this.combiner = combiner;
        this.prefix = prefix;
        this.dimensions = dimensions;
    }

    /**
     * Builds it.
     *
     * @param given what the job says of the combiner's values
     * @param current the user's controller, if it has this combiner
     * @param own the user's controller, whatever its combiner
     */
    ControllerSearchSpace build(
            Map<String, Node> given, Optional<ControllerSpec> current, Optional<ControllerSpec> own) {
        PartSpaceBuilder builder = new PartSpaceBuilder(tunedGroup, combiner, prefix + combiner, dimensions);
        Map<String, Object> values =
                current.map(spec -> spec.combiner().values()).orElse(Map.of());
        for (Parameter parameter :
                Objects.requireNonNull(steeringTypes.combiners().get(combiner))) {
            builder.add(
                    parameter, builder.declared(parameter), given.get(parameter.name()), values.get(parameter.name()));
        }
        PartSearchSpace space = builder.build(combiner);
        checkMinRange(given, space, dimensions);
        Node safety = tunedGroup.entry().get(ControllerReader.SAFETY);
        boolean unfiltered = !safety.isPresent()
                && current.filter(spec -> spec.safety().isEmpty()).isPresent();
        boolean on =
                safety.or(steeringTypes.isBuiltIn() && !(unfiltered && tunedGroup.isFixed()), ControllerReader::isOn);
        List<PartSearchSpace> behaviours = behaviours(current);
        return new ControllerSearchSpace(
                space, behaviours, on ? Optional.of(safety(safety, own)) : Optional.empty(), unfiltered);
    }

    private PartSearchSpace safety(Node entry, Optional<ControllerSpec> own) {
        Map<String, Node> given = ControllerReader.givenSafety(entry);
        Map<String, Object> values =
                own.flatMap(ControllerSpec::safety).map(Part::values).orElse(Map.of());
        PartSpaceBuilder builder =
                new PartSpaceBuilder(tunedGroup, combiner, prefix + ControllerReader.SAFETY, dimensions);
        for (Parameter parameter : Declarations.SAFETY.parameters()) {
            builder.add(
                    parameter, builder.declared(parameter), given.get(parameter.name()), values.get(parameter.name()));
        }
        return builder.build(ControllerReader.SAFETY);
    }

    /** Those that the job lists; else the user's current ones; else those that the tasks need. */
    private List<PartSearchSpace> behaviours(Optional<ControllerSpec> current) {
        List<Node> listed =
                tunedGroup.entry().has("behaviours") ? ControllerReader.behaviours(tunedGroup.entry()) : List.of();
        List<Part> currentParts = current.map(ControllerSpec::behaviours).orElse(List.of());
        List<String> types = !listed.isEmpty()
                ? listed.stream()
                        .map(node -> ControllerReader.typeOf(node)
                                .choice(steeringTypes.behaviours().keySet()))
                        .toList()
                : current.isPresent()
                        ? currentParts.stream().map(Part::type).toList()
                        : steeringTypes.defaultBehaviours().apply(combiner, tunedGroup.requirements());
        List<PartSearchSpace> behaviours = new ArrayList<>();
        for (int i = 0; i < types.size(); i++) {
            String type = types.get(i);
            int earlier = Collections.frequency(types.subList(0, i), type);
            List<Parameter> parameters =
                    Objects.requireNonNull(steeringTypes.behaviours().get(type));
            Map<String, Node> given = listed.isEmpty() ? Map.of() : ControllerReader.given(listed.get(i), parameters);
            Optional<Part> part = currentParts.stream()
                    .filter(other -> other.type().equals(type))
                    .skip(earlier)
                    .findFirst();
            PartSpaceBuilder builder = new PartSpaceBuilder(
                    tunedGroup, combiner, prefix + type + (earlier > 0 ? "#" + (earlier + 1) : ""), dimensions);
            for (Parameter parameter : parameters) {
                PartSpaceBuilder.Span span = adjustForBehaviourCount(
                        parameter, builder.declared(parameter), part.isPresent() ? 1 : i + 1, types.size());
                builder.add(
                        parameter,
                        span,
                        given.get(parameter.name()),
                        part.map(found -> found.values().get(parameter.name())).orElse(null));
            }
            behaviours.add(builder.build(type));
        }
        return behaviours;
    }

    /** Priorities need no more values than there are behaviours, and a single goal needs no weight. */
    private PartSpaceBuilder.Span adjustForBehaviourCount(
            Parameter parameter, PartSpaceBuilder.Span declared, int rank, int count) {
        if (parameter.name().equals(Declarations.PRIORITY.name())) {
            return new PartSpaceBuilder.Span(1, count, rank);
        }
        boolean weightless = count == 1 && parameter.equals(Declarations.WEIGHT) && Declarations.takesGoals(combiner);
        return weightless ? new PartSpaceBuilder.Span(declared.start(), declared.start(), declared.start()) : declared;
    }

    /** Warns if no values in the search put minRange below range. */
    private static void checkMinRange(Map<String, Node> given, PartSearchSpace combiner, List<Dimension> dimensions) {
        Node near = given.get(MinRangeWarning.NEAR);
        if (near != null && extent(MinRangeWarning.NEAR, combiner, dimensions).getCount() > 0) {
            MinRangeWarning.warn(
                    near,
                    extent(MinRangeWarning.NEAR, combiner, dimensions).getMin(),
                    extent(MinRangeWarning.FAR, combiner, dimensions).getMax());
        }
    }

    private static DoubleSummaryStatistics extent(String name, PartSearchSpace combiner, List<Dimension> dimensions) {
        return combiner.slots().stream()
                .filter(slot -> slot.parameter().name().equals(name))
                .flatMapToDouble(slot -> slot.dimension() < 0
                        ? DoubleStream.of(slot.fixed())
                        : slot.options().isEmpty()
                                ? DoubleStream.of(
                                        dimensions.get(slot.dimension()).min(),
                                        dimensions.get(slot.dimension()).max())
                                : slot.options().stream().mapToDouble(Double::doubleValue))
                .summaryStatistics();
    }
}
