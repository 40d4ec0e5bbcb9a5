package dev.steertune.steering.internal.combiner;

import dev.steertune.steering.Perception;
import dev.steertune.steering.Settings;
import dev.steertune.steering.Vector2;
import java.util.List;

/** Priority arbitration: the first behaviour that gives a force decides alone. */
public final class Priority implements Combiner {
    /**
     * The share of the full acceleration below which a force counts as none. At a steady speed, a behaviour gives zero
     * or a rounding error by chance, and that must not decide who steers.
     */
    static final float NEGLIGIBLE = 1e-3f;

    public static final CombinerType TYPE = new CombinerType(
            "priority",
            "Obeys the first behaviour that gives a force.",
            CombinerInput.FORCES,
            List.of(),
            Priority::new);

    private final WeightedBehaviours behaviours;
    private final float negligible;

    private Priority(Settings settings, WeightedBehaviours behaviours) {
        this.behaviours = behaviours;
        negligible = NEGLIGIBLE * settings.agent().maxAcceleration();
    }

    @Override
    public void steer(Perception seen, Vector2 out) {
        out.set(0, 0);
        for (int rank = 0; rank < behaviours.size() && out.length() <= negligible; rank++) {
            behaviours.force(rank, seen, out);
        }
    }
}
