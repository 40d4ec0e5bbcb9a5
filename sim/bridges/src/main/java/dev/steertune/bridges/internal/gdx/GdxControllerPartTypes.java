package dev.steertune.bridges.internal.gdx;

import dev.steertune.simulator.spi.controller.SteeringTypes;
import dev.steertune.simulator.spi.scenario.ControllerRequirement;
import dev.steertune.steering.Parameter;
import dev.steertune.steering.Unit;
import dev.steertune.steering.spi.Declarations;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** What a gdx-ai controller is made of. */
final class GdxControllerPartTypes {
    static final String BLEND = "blend";
    static final String PRIORITY = "priority";
    static final Parameter THRESHOLD = Parameter.log(
            "threshold", Unit.SHARE, 0.001, 0.001, 0.95, "PrioritySteering's epsilon, as a share of maxAcceleration.");

    static final SteeringTypes INSTANCE = steeringTypes();

    private GdxControllerPartTypes() {}

    private static SteeringTypes steeringTypes() {
        Map<String, List<Parameter>> combiners = new LinkedHashMap<>();
        Map<String, List<Parameter>> behaviours = new LinkedHashMap<>();
        combiners.put(BLEND, List.of());
        combiners.put(PRIORITY, List.of(THRESHOLD));
        for (GdxBehaviourType type : GdxBehaviourTypes.ALL) {
            behaviours.put(
                    type.name(),
                    Stream.concat(Stream.of(Declarations.WEIGHT, Declarations.PRIORITY), type.parameters().stream())
                            .toList());
        }
        return new SteeringTypes(
                GdxEngineType.NAME, combiners, behaviours, (combiner, requirements) -> defaultBehaviours(requirements));
    }

    /** Arrive serves for travel, as gdx-ai's Seek ignores the agent's velocity and so circles its target. */
    private static List<String> defaultBehaviours(Set<ControllerRequirement> required) {
        List<GdxBehaviourType> chosen = new ArrayList<>(
                List.of(GdxRaycastAvoidance.TYPE, GdxBehaviourTypes.COLLISION_AVOIDANCE, GdxBehaviourTypes.SEPARATION));
        if (required.contains(ControllerRequirement.ESCORT)) {
            chosen.add(
                    required.contains(ControllerRequirement.ESCAPE)
                            ? GdxBehaviourTypes.INTERPOSE
                            : GdxBehaviourTypes.FOLLOW_LEADER);
        } else if (required.contains(ControllerRequirement.ESCAPE)) {
            chosen.add(GdxBehaviourTypes.EVADE);
        }
        if (required.contains(ControllerRequirement.CHASE)) {
            chosen.add(GdxBehaviourTypes.PURSUE);
        }
        if (required.contains(ControllerRequirement.TRAVEL) || required.contains(ControllerRequirement.REST)) {
            chosen.add(GdxBehaviourTypes.ARRIVE);
        }
        if (required.contains(ControllerRequirement.FLOCK)) {
            chosen.addAll(List.of(GdxBehaviourTypes.ALIGNMENT, GdxBehaviourTypes.COHESION));
        }
        if (required.contains(ControllerRequirement.ROAM)) {
            chosen.add(GdxBehaviourTypes.WANDER);
        }
        return chosen.stream().map(GdxBehaviourType::name).toList();
    }
}
