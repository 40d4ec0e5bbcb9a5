package dev.steertune.bridges.internal.gdx;

import dev.steertune.simulator.spi.controller.SteeringTypes;
import dev.steertune.simulator.spi.scenario.Requirement;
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
final class GdxSteeringTypes {
    static final String BLEND = "blend";
    static final String PRIORITY = "priority";
    static final Parameter THRESHOLD = Parameter.log(
            "threshold", Unit.SHARE, 0.001, 0.001, 0.95, "PrioritySteering's epsilon, as a share of maxAcceleration.");

    static final SteeringTypes INSTANCE = steeringTypes();

    private GdxSteeringTypes() {}

    private static SteeringTypes steeringTypes() {
        Map<String, List<Parameter>> combiners = new LinkedHashMap<>();
        Map<String, List<Parameter>> behaviours = new LinkedHashMap<>();
        combiners.put(BLEND, List.of());
        combiners.put(PRIORITY, List.of(THRESHOLD));
        for (GdxBehaviourType recipe : GdxBehaviourTypes.ALL) {
            behaviours.put(
                    recipe.name(),
                    Stream.concat(Stream.of(Declarations.WEIGHT, Declarations.PRIORITY), recipe.parameters().stream())
                            .toList());
        }
        return new SteeringTypes(GdxEngineType.NAME, combiners, behaviours, (combiner, needs) -> lineup(needs));
    }

    /** Arrive serves for travel, as gdx-ai's Seek ignores the agent's velocity and so circles its target. */
    private static List<String> lineup(Set<Requirement> needs) {
        List<String> lineup =
                new ArrayList<>(List.of("raycast-obstacle-avoidance", "collision-avoidance", "separation"));
        if (needs.contains(Requirement.ESCORT)) {
            lineup.add(needs.contains(Requirement.ESCAPE) ? "interpose" : "follow-leader");
        } else if (needs.contains(Requirement.ESCAPE)) {
            lineup.add("evade");
        }
        if (needs.contains(Requirement.CHASE)) {
            lineup.add("pursue");
        }
        if (needs.contains(Requirement.TRAVEL) || needs.contains(Requirement.REST)) {
            lineup.add("arrive");
        }
        if (needs.contains(Requirement.FLOCK)) {
            lineup.addAll(List.of("alignment", "cohesion"));
        }
        if (needs.contains(Requirement.ROAM)) {
            lineup.add(GdxBehaviourTypes.WANDER);
        }
        return lineup;
    }
}
