package dev.steertune.steering.internal.combiner;

import dev.steertune.steering.Parameter;
import dev.steertune.steering.Settings;
import dev.steertune.steering.Unit;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.Stream;

/** A combiner's name in files, its parameters and how to make one for an agent. */
public record CombinerType(
        String name, String meaning, List<Parameter> parameters, BiFunction<Settings, Lineup, Combiner> factory) {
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
        parameters = Stream.concat(parameters.stream(), Stream.of(RESPONSE_TIME, HANDEDNESS))
                .toList();
    }
}
