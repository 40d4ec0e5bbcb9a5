package dev.steertune.steering.internal.combiner;

import dev.steertune.steering.Parameter;
import dev.steertune.steering.Perception;
import dev.steertune.steering.Settings;
import dev.steertune.steering.Unit;
import dev.steertune.steering.Vector2;
import java.util.List;

/**
 * Behaviours of one priority form a blended group, and the first group above the threshold decides. If none is, the
 * last group does, so that an agent can still finish a gentle manoeuvre such as coming to rest.
 */
public final class PriorityGroups implements Combiner {
    static final Parameter THRESHOLD = Parameter.log(
            "threshold",
            Unit.SHARE,
            0.1,
            0.01,
            1,
            "The share of the full acceleration below which a group is passed over.");
    public static final CombinerType TYPE = new CombinerType(
            "priority-groups",
            "Blends behaviours of equal priority, and obeys the first group above a threshold.",
            CombinerInput.FORCES,
            List.of(THRESHOLD),
            PriorityGroups::new);

    private final Vector2 force = new Vector2();
    private final WeightedBehaviours behaviours;
    private final float threshold;

    private PriorityGroups(Settings settings, WeightedBehaviours behaviours) {
        this.behaviours = behaviours;
        threshold = settings.number(THRESHOLD) * settings.agent().maxAcceleration();
    }

    @Override
    public void steer(Perception seen, Vector2 out) {
        out.set(0, 0);
        for (int rank = 0; rank < behaviours.size(); rank++) {
            if (rank > 0 && behaviours.priority(rank) != behaviours.priority(rank - 1)) {
                if (out.length() > threshold) {
                    return;
                }
                out.set(0, 0);
            }
            behaviours.force(rank, seen, force);
            out.add(force.x, force.y);
        }
    }
}
