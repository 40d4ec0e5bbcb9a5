package dev.steertune.simulator.internal.controller;

import dev.steertune.simulator.spi.controller.BuiltinSteeringTypes;
import dev.steertune.simulator.spi.controller.ParameterValues;
import dev.steertune.simulator.spi.document.Json;
import dev.steertune.simulator.spi.document.Node;
import dev.steertune.steering.Body;
import dev.steertune.steering.Parameter;
import java.util.List;
import java.util.Map;

/** Warns of a combiner whose {@code minRange} is not below its {@code range}, so that it sees no danger at all. */
public final class MinRangeWarning {
    public static final String NEAR = "minRange";
    public static final String FAR = "range";

    private MinRangeWarning() {}

    /** For a combiner whose values have been read, and give both. */
    public static void check(Node combiner) {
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
            Map<String, List<Parameter>> types = BuiltinSteeringTypes.INSTANCE.combiners();
            types.getOrDefault(combiner.get("type").choice(types.keySet()), List.of()).stream()
                    .filter(parameter -> parameter.name().equals(FAR))
                    .forEach(far -> warn(
                            combiner.get(NEAR),
                            combiner.get(NEAR).number(),
                            ParameterValues.absolute(far, far.standard(), body)));
        }
    }

    public static void warn(Node place, double near, double far) {
        if (near >= far) {
            place.warn("is not below the range of " + Json.digits(far)
                    + ", so the agent sees no danger; lower it, or raise range");
        }
    }
}
