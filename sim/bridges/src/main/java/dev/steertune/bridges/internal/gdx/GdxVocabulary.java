package dev.steertune.bridges.internal.gdx;

import dev.steertune.simulator.internal.params.Need;
import dev.steertune.simulator.internal.params.Vocabulary;
import dev.steertune.steering.Parameter;
import dev.steertune.steering.Unit;
import dev.steertune.steering.internal.combiner.Lineup;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** What a gdx-ai controller is made of. */
final class GdxVocabulary {
    static final String BLEND = "blend";
    static final String PRIORITY = "priority";
    static final Parameter THRESHOLD = Parameter.log(
            "threshold", Unit.SHARE, 0.001, 0.001, 0.95, "PrioritySteering's epsilon, as a share of maxAcceleration.");

    static final Vocabulary INSTANCE = vocabulary();

    private GdxVocabulary() {}

    private static Vocabulary vocabulary() {
        Map<String, List<Parameter>> combiners = new LinkedHashMap<>();
        Map<String, List<Parameter>> behaviours = new LinkedHashMap<>();
        combiners.put(BLEND, List.of());
        combiners.put(PRIORITY, List.of(THRESHOLD));
        for (Recipe recipe : Recipes.ALL) {
            behaviours.put(
                    recipe.name(),
                    Stream.concat(Stream.of(Lineup.WEIGHT, Lineup.PRIORITY), recipe.parameters().stream())
                            .toList());
        }
        return new Vocabulary(GdxEngineType.NAME, combiners, behaviours, (combiner, needs) -> lineup(needs));
    }

    /** Arrive serves for travel, as gdx-ai's Seek ignores the agent's velocity and so circles its target. */
    private static List<String> lineup(Set<Need> needs) {
        List<String> lineup =
                new ArrayList<>(List.of("raycast-obstacle-avoidance", "collision-avoidance", "separation"));
        if (needs.contains(Need.ESCORT)) {
            lineup.add(needs.contains(Need.ESCAPE) ? "interpose" : "follow-leader");
        } else if (needs.contains(Need.ESCAPE)) {
            lineup.add("evade");
        }
        if (needs.contains(Need.CHASE)) {
            lineup.add("pursue");
        }
        if (needs.contains(Need.TRAVEL) || needs.contains(Need.REST)) {
            lineup.add("arrive");
        }
        if (needs.contains(Need.FLOCK)) {
            lineup.addAll(List.of("alignment", "cohesion"));
        }
        if (needs.contains(Need.ROAM)) {
            lineup.add(Recipes.WANDER);
        }
        return lineup;
    }
}
