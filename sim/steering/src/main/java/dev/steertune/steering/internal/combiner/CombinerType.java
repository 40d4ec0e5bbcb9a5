package dev.steertune.steering.internal.combiner;

import dev.steertune.steering.Parameter;
import dev.steertune.steering.Settings;
import dev.steertune.steering.Unit;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;

/** A combiner's name in files, its parameters and how to make one for an agent. */
public record CombinerType(
        String name,
        String meaning,
        CombinerInput input,
        List<Parameter> parameters,
        BiFunction<Settings, WeightedBehaviours, Combiner> factory) {
    public static final Parameter RESPONSE_TIME = Parameter.log(
            "responseTime",
            Unit.START_TIME,
            0.3,
            0.05,
            2,
            "The time in which it closes the gap to a desired velocity; at least one decision interval.");
    public static final Parameter HANDEDNESS =
            Parameter.choice("handedness", Handedness.RIGHT, "The side that it takes when both are as good.");

    /** Adds the parameters that every combiner has. */
    public CombinerType {
        List<Parameter> all = new ArrayList<>(parameters);
        all.add(RESPONSE_TIME);
        all.add(HANDEDNESS);
        parameters = List.copyOf(all);
    }
}
