package dev.steertune.simulator.spi.controller;

import dev.steertune.simulator.spi.engine.EngineType;
import dev.steertune.simulator.spi.scenario.Requirement;
import dev.steertune.steering.Parameter;
import dev.steertune.steering.spi.Declarations;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The combiners and behaviours of {@code sim/steering}, with any that a game provides. */
public final class BuiltinSteeringTypes {
    public static final SteeringTypes INSTANCE = steeringTypes();

    /** These take wishes and not forces, and keep clear of things by themselves. */
    public static final Set<String> TAKE_WISHES = Set.of("context", "pipeline");

    private BuiltinSteeringTypes() {}

    private static SteeringTypes steeringTypes() {
        Map<String, List<Parameter>> combiners = new LinkedHashMap<>();
        Map<String, List<Parameter>> behaviours = new LinkedHashMap<>();
        Declarations.combiners().forEach(type -> combiners.put(type.name(), type.parameters()));
        Declarations.behaviours().forEach(type -> behaviours.put(type.name(), type.parameters()));
        return new SteeringTypes(EngineType.BUILTIN, combiners, behaviours, BuiltinSteeringTypes::lineup);
    }

    private static List<String> lineup(String combiner, Set<Requirement> needs) {
        List<String> lineup = new ArrayList<>();
        if (!TAKE_WISHES.contains(combiner)) {
            lineup.addAll(List.of("avoid-collision", "separation"));
        } else if (needs.contains(Requirement.FLOCK)) {
            lineup.add("separation");
        }
        if (needs.contains(Requirement.ESCAPE)) {
            lineup.add(needs.contains(Requirement.ESCORT) ? "interpose" : "evade");
        }
        addIf(needs.contains(Requirement.CHASE), "pursue", lineup);
        addIf(needs.contains(Requirement.ESCORT), "offset-pursuit", lineup);
        addIf(needs.contains(Requirement.REST), "arrive", lineup);
        addIf(needs.contains(Requirement.TRAVEL), "seek", lineup);
        addIf(needs.contains(Requirement.FLOCK), "alignment", lineup);
        addIf(needs.contains(Requirement.FLOCK), "cohesion", lineup);
        addIf(needs.contains(Requirement.ROAM), "wander", lineup);
        return lineup;
    }

    private static void addIf(boolean needed, String behaviour, List<String> lineup) {
        if (needed) {
            lineup.add(behaviour);
        }
    }
}
