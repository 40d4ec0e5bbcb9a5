package dev.steertune.bridges.internal.gdx;

import dev.steertune.steering.Body;
import dev.steertune.steering.ControllerSpec;
import dev.steertune.steering.Sense;
import dev.steertune.steering.spi.Declarations;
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
record GdxControllerSpec(List<List<Member>> groups, Optional<Float> epsilon) {
    record Member(GdxBehaviourType type, GdxParameterValues values) {
        float weight() {
            return values.of(Declarations.WEIGHT);
        }

        /** From the agent's centre, and so a little more than it needs from its surface. */
        float range(Sense sense) {
            boolean blind = sense == Sense.PICKUPS
                    || type.inputs()
                            .contains(sense == Sense.OBSTACLES ? GdxBehaviourInput.FLOCK : GdxBehaviourInput.COVER);
            if (blind) {
                return 0;
            }
            if (type.inputs().contains(GdxBehaviourInput.RAYCASTER)) {
                return GdxRaycastAvoidance.reach(values);
            }
            return type.parameters().contains(GdxBehaviourTypes.RADIUS) ? values.of(GdxBehaviourTypes.RADIUS) : 0;
        }
    }

    static GdxControllerSpec of(ControllerSpec spec, Body body) {
        List<Member> members = spec.behaviours().stream()
                .map(part -> new Member(GdxBehaviourTypes.named(part.type()), new GdxParameterValues(part, body)))
                .toList();
        if (spec.combiner().type().equals(GdxControllerPartTypes.BLEND)) {
            return new GdxControllerSpec(List.of(members), Optional.empty());
        }
        TreeMap<Float, List<Member>> byPriority = members.stream()
                .collect(Collectors.groupingBy(
                        it -> it.values.of(Declarations.PRIORITY), TreeMap::new, Collectors.toList()));
        float epsilon = new GdxParameterValues(spec.combiner(), body).of(GdxControllerPartTypes.THRESHOLD)
                * (float) body.maxAcceleration();
        return new GdxControllerSpec(List.copyOf(byPriority.values()), Optional.of(epsilon));
    }

    List<Member> members() {
        return groups.stream().flatMap(List::stream).toList();
    }
}
