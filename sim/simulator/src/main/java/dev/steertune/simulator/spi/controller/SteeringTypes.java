package dev.steertune.simulator.spi.controller;

import dev.steertune.simulator.spi.engine.EngineType;
import dev.steertune.simulator.spi.scenario.ControllerRequirement;
import dev.steertune.steering.Parameter;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;

/**
 * The combiners and behaviours that an engine's controllers are made of.
 *
 * @param combiners each one's parameters; the first is the baseline
 * @param behaviours each one's parameters, its weight and the like included
 * @param defaultBehaviours for a combiner, the behaviours to tune when a job lists none, the most urgent first
 */
public record SteeringTypes(
        String engine,
        Map<String, List<Parameter>> combiners,
        Map<String, List<Parameter>> behaviours,
        BiFunction<String, Set<ControllerRequirement>, List<String>> defaultBehaviours) {

    /** Whether these are the runtime's controllers, which alone may be policies or have a safety filter. */
    public boolean isBuiltIn() {
        return engine.equals(EngineType.BUILTIN);
    }
}
