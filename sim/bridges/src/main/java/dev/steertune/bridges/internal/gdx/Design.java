package dev.steertune.bridges.internal.gdx;

import dev.steertune.steering.Body;
import dev.steertune.steering.ControllerSpec;
import dev.steertune.steering.Sense;
import dev.steertune.steering.internal.combiner.Lineup;
import java.util.List;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;

/**
 * A controller for one body, from which both the simulator's objects and a game's source are made.
 *
 * @param groups each becomes a BlendedSteering; there is one, unless they go by priority
 * @param epsilon that of the PrioritySteering over the groups, if there is one
 */
record Design(List<List<Member>> groups, Optional<Float> epsilon) {
    record Member(Recipe recipe, Values values) {
        float weight() {
            return values.of(Lineup.WEIGHT);
        }

        /** From the agent's centre, and so a little more than it needs from its surface. */
        float range(Sense sense) {
            boolean blind = sense == Sense.PICKUPS
                    || recipe.inputs().contains(sense == Sense.OBSTACLES ? Input.FLOCK : Input.COVER);
            if (blind) {
                return 0;
            }
            if (recipe.inputs().contains(Input.RAYCASTER)) {
                return Rays.reach(values);
            }
            return recipe.parameters().contains(Recipes.RADIUS) ? values.of(Recipes.RADIUS) : 0;
        }
    }

    static Design of(ControllerSpec spec, Body body) {
        List<Member> members = spec.behaviours().stream()
                .map(part -> new Member(Recipes.named(part.type()), new Values(part, body)))
                .toList();
        if (spec.combiner().type().equals(GdxVocabulary.BLEND)) {
            return new Design(List.of(members), Optional.empty());
        }
        TreeMap<Float, List<Member>> byPriority = members.stream()
                .collect(Collectors.groupingBy(it -> it.values.of(Lineup.PRIORITY), TreeMap::new, Collectors.toList()));
        float epsilon = new Values(spec.combiner(), body).of(GdxVocabulary.THRESHOLD) * (float) body.maxAcceleration();
        return new Design(List.copyOf(byPriority.values()), Optional.of(epsilon));
    }

    List<Member> members() {
        return groups.stream().flatMap(List::stream).toList();
    }
}
