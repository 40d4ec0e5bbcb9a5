package dev.steertune.simulator.internal.params;

import dev.steertune.simulator.internal.engine.Dimension;
import dev.steertune.simulator.internal.file.Json;
import dev.steertune.simulator.internal.file.Node;
import dev.steertune.steering.Body;
import dev.steertune.steering.Parameter;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;

/** Warns of a combiner whose {@code minRange} is not below its {@code range}, so that it sees no danger at all. */
public final class Blindness {
    private static final String NEAR = "minRange";
    private static final String FAR = "range";

    private Blindness() {}

    /** For a combiner whose values have been read, and give both. */
    static void check(Node combiner) {
        if (combiner.isMap() && combiner.has(NEAR) && combiner.has(FAR)) {
            warn(
                    combiner.get(NEAR),
                    combiner.get(NEAR).number(),
                    combiner.get(FAR).number());
        }
    }

    /** For one that leaves its range to derive from the body. */
    public static void check(Node combiner, Body body) {
        if (combiner.isMap() && combiner.has(NEAR) && !combiner.has(FAR)) {
            Map<String, List<Parameter>> types = BuiltinVocabulary.INSTANCE.combiners();
            types.getOrDefault(combiner.get("type").choice(types.keySet()), List.of()).stream()
                    .filter(parameter -> parameter.name().equals(FAR))
                    .forEach(far -> warn(
                            combiner.get(NEAR),
                            combiner.get(NEAR).number(),
                            Values.absolute(far, far.standard(), body)));
        }
    }

    /** For a job that leaves the search no values with which it sees. */
    static void checkSearch(Map<String, Node> given, PartSpace combiner, List<Dimension> dimensions) {
        Node near = given.get(NEAR);
        if (near != null && extent(NEAR, combiner, dimensions).getCount() > 0) {
            warn(
                    near,
                    extent(NEAR, combiner, dimensions).getMin(),
                    extent(FAR, combiner, dimensions).getMax());
        }
    }

    private static DoubleSummaryStatistics extent(String name, PartSpace combiner, List<Dimension> dimensions) {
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

    private static void warn(Node place, double near, double far) {
        if (near >= far) {
            place.warn("is not below the range of " + Json.digits(far)
                    + ", so the agent sees no danger; lower it, or raise range");
        }
    }
}
