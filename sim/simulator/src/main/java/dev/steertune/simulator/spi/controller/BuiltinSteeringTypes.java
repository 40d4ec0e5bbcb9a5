package dev.steertune.simulator.spi.controller;

import dev.steertune.simulator.spi.document.Json;
import dev.steertune.simulator.spi.engine.EngineType;
import dev.steertune.simulator.spi.scenario.ControllerRequirement;
import dev.steertune.steering.Parameter;
import dev.steertune.steering.spi.Declarations;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** The combiners and behaviours of {@code sim/steering}, with any that a game provides. */
public final class BuiltinSteeringTypes {
    public static final SteeringTypes INSTANCE = steeringTypes();

    private BuiltinSteeringTypes() {}

    private static SteeringTypes steeringTypes() {
        Map<String, List<Parameter>> combiners = new LinkedHashMap<>();
        Map<String, List<Parameter>> behaviours = new LinkedHashMap<>();
        Declarations.combiners().forEach(type -> combiners.put(type.name(), type.parameters()));
        Declarations.behaviours().forEach(type -> behaviours.put(type.name(), type.parameters()));
        return new SteeringTypes(EngineType.BUILTIN, combiners, behaviours, BuiltinSteeringTypes::defaultBehaviours);
    }

    private static List<String> defaultBehaviours(String combiner, Set<ControllerRequirement> requirements) {
        return Declarations.defaultBehaviours(
                combiner, requirements.stream().map(Json::nameOf).collect(Collectors.toSet()));
    }
}
