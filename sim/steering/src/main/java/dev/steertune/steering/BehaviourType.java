package dev.steertune.steering;

import java.util.List;
import java.util.function.Function;

/**
 * A behaviour's name in files, its parameters and how to make one for an agent.
 *
 * @param meaning one sentence, for {@code steertune describe}
 */
public record BehaviourType(
        String name, String meaning, List<Parameter> parameters, Function<Settings, Behaviour> factory) {
    public BehaviourType {
        parameters = List.copyOf(parameters);
    }
}
