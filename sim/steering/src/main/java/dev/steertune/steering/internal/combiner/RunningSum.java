package dev.steertune.steering.internal.combiner;

import dev.steertune.steering.Parameter;
import dev.steertune.steering.Perception;
import dev.steertune.steering.Settings;
import dev.steertune.steering.Vector2;
import dev.steertune.steering.internal.math.FloatMath;
import java.util.List;

/** The weighted, prioritised, truncated sum: behaviours spend the agent's acceleration in order until it is gone. */
public final class RunningSum implements Combiner {
    enum Truncation {
        /** Shortens only the last force, so that the earlier ones keep their whole effect. */
        LAST,
        /** Rescales the total. */
        TOTAL
    }

    static final Parameter TRUNCATION = Parameter.choice(
            "truncation",
            Truncation.LAST,
            "What is shortened when the sum passes the limit: the last force, or the total.");
    public static final CombinerType TYPE = new CombinerType(
            "running-sum",
            "Adds weighted forces by priority until the body's limit is reached.",
            CombinerInput.FORCES,
            List.of(TRUNCATION),
            RunningSum::new);

    /** A behaviour often asks for exactly the limit, and rounding must not decide whether that spends it. */
    private static final float NEARLY = 0.99999f;

    private final Vector2 force = new Vector2();
    private final WeightedBehaviours behaviours;
    private final Truncation truncation;
    private final float limit;

    private RunningSum(Settings settings, WeightedBehaviours behaviours) {
        this.behaviours = behaviours;
        truncation = settings.choice(TRUNCATION, Truncation.class);
        limit = settings.agent().maxAcceleration();
    }

    @Override
    public void steer(Perception seen, Vector2 out) {
        out.set(0, 0);
        for (int rank = 0; rank < behaviours.size(); rank++) {
            behaviours.force(rank, seen, force);
            boolean spent = FloatMath.length(out.x + force.x, out.y + force.y) >= NEARLY * limit;
            if (spent && truncation == Truncation.LAST) {
                shortenToFit(out);
            }
            out.add(force.x, force.y);
            if (spent) {
                return;
            }
        }
    }

    /** Solves {@code |sum + t u| = limit} for the length {@code t} along the force's direction {@code u}. */
    private void shortenToFit(Vector2 sum) {
        force.setLength(1);
        float along = sum.x * force.x + sum.y * force.y;
        float across = sum.x * force.y - sum.y * force.x;
        force.scale(FloatMath.sqrt(Math.max(0, limit * limit - across * across)) - along);
    }
}
