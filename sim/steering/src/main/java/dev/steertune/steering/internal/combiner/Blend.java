package dev.steertune.steering.internal.combiner;

import dev.steertune.steering.Perception;
import dev.steertune.steering.Vector2;
import java.util.List;

/** The weighted sum of every behaviour. It is smooth, but opposed behaviours can cancel and leave the agent standing. */
public final class Blend implements Combiner {
    public static final CombinerType TYPE = new CombinerType(
            "blend",
            "Adds up every behaviour's weighted force.",
            CombinerInput.FORCES,
            List.of(),
            (settings, behaviours) -> new Blend(behaviours));

    private final Vector2 force = new Vector2();
    private final WeightedBehaviours behaviours;

    private Blend(WeightedBehaviours behaviours) {
        this.behaviours = behaviours;
    }

    @Override
    public void steer(Perception seen, Vector2 out) {
        out.set(0, 0);
        for (int rank = 0; rank < behaviours.size(); rank++) {
            behaviours.force(rank, seen, force);
            out.add(force.x, force.y);
        }
    }
}
