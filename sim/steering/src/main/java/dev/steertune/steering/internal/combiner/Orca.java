package dev.steertune.steering.internal.combiner;

import dev.steertune.steering.Agent;
import dev.steertune.steering.Parameter;
import dev.steertune.steering.Perception;
import dev.steertune.steering.Sense;
import dev.steertune.steering.Settings;
import dev.steertune.steering.StrongestWish;
import dev.steertune.steering.Unit;
import dev.steertune.steering.Vector2;
import dev.steertune.steering.internal.avoidance.OrcaSolver;
import java.util.List;

/**
 * Optimal reciprocal collision avoidance. The preferred velocity is the weighted mean of each behaviour's strongest
 * wish. The body accelerates towards the nearest velocity that is free of collisions.
 */
public final class Orca implements Combiner {
    static final Parameter HORIZON = Parameter.log(
                    "horizon", Unit.REACH_TIME, 1.8, 0.7, 6, "How far ahead its velocity must be clear of movers.")
            .onlyWhen("scenarios", "movers")
            .extremes(0.8, 0.2);
    static final Parameter OBSTACLE_HORIZON = Parameter.log(
                    "obstacleHorizon", Unit.REACH_TIME, 1, 0.4, 5, "The same for walls and still obstacles.")
            .extremes(0.8, 0.2);
    static final Parameter MARGIN =
            Parameter.linear("margin", Unit.RADIUS, 0.2, 0, 1, "The gap that it plans to keep.");
    static final Parameter NEIGHBOURS = Parameter.integer(
                    "neighbours", 10, 3, 12, "How many of the nearest movers it avoids.")
            .allowing(1, 100)
            .onlyWhen("scenarios", "movers");

    public static final CombinerType TYPE = new CombinerType(
            "orca",
            "Takes the velocity nearest to the behaviours' that is free of collisions, and shares each dodge with the other agent.",
            CombinerInput.GOALS,
            List.of(HORIZON, OBSTACLE_HORIZON, MARGIN, NEIGHBOURS),
            Orca::new);

    private final StrongestWish goal = new StrongestWish();
    private final Vector2 wished = new Vector2();
    private final WeightedBehaviours behaviours;
    private final Agent agent;
    private final OrcaSolver solver;

    private Orca(Settings settings, WeightedBehaviours behaviours) {
        this.behaviours = behaviours;
        agent = settings.agent();
        solver = new OrcaSolver(
                agent,
                settings.number(CombinerType.RESPONSE_TIME),
                settings.number(HORIZON),
                settings.number(OBSTACLE_HORIZON),
                settings.number(MARGIN),
                settings.integer(NEIGHBOURS));
    }

    @Override
    public void steer(Perception seen, Vector2 out) {
        prefer(seen, out);
        solver.solve(seen, out);
        agent.accelerateTo(out, seen);
    }

    private void prefer(Perception seen, Vector2 out) {
        out.set(0, 0);
        float total = 0;
        for (int rank = 0; rank < behaviours.size(); rank++) {
            goal.clear();
            behaviours.wishOf(rank, seen, goal);
            if (goal.isPresent()) {
                wished.set(goal.x(), goal.y()).setLength(goal.speed() * goal.strength());
                out.add(wished.x, wished.y);
                total += goal.strength();
            }
        }
        if (total > 0) {
            out.set(out.x / total, out.y / total);
        }
    }

    @Override
    public float range(Sense sense) {
        return (float)
                (sense == Sense.OBSTACLES ? solver.obstacleRange() : sense == Sense.MOVERS ? solver.moverRange() : 0);
    }
}
