package dev.steertune.steering.internal.behaviour;

import dev.steertune.steering.BehaviourType;
import dev.steertune.steering.GoalBehaviour;
import dev.steertune.steering.Parameter;
import dev.steertune.steering.Perception;
import dev.steertune.steering.Settings;
import dev.steertune.steering.Subject;
import dev.steertune.steering.Unit;
import dev.steertune.steering.Wishes;
import dev.steertune.steering.internal.math.FloatMath;
import java.util.List;

/**
 * Flees from where the threat will be. The prediction stops half-way to the agent: a point that has passed it would
 * send it back towards the threat.
 */
final class Evade extends GoalBehaviour {
    static final Parameter PREDICTION =
            Parameter.linear("prediction", Unit.REACH_TIME, 2, 0, 10, "How far ahead it predicts the threat.");
    static final BehaviourType TYPE = new BehaviourType(
            "evade", "Runs from where the threat is going.", List.of(PREDICTION, Flee.PANIC_RANGE), Evade::new);

    private final float prediction;
    private final float panicRange;

    private Evade(Settings settings) {
        super(settings);
        prediction = settings.number(PREDICTION);
        panicRange = settings.number(Flee.PANIC_RANGE);
    }

    /** The time for which to predict something at this place and velocity. */
    static float leadTime(float x, float y, float vx, float vy, float prediction) {
        float halfway = FloatMath.length(x, y) / 2;
        float speed = FloatMath.length(vx, vy);
        return speed * prediction > halfway ? halfway / speed : prediction;
    }

    @Override
    public void wish(Perception seen, Wishes wishes) {
        Subject threat = seen.threat();
        if (threat.isPresent() && threat.distance() <= panicRange) {
            float time = leadTime(threat.x(), threat.y(), threat.vx(), threat.vy(), prediction);
            wishes.addDirection(
                    -threat.x() - threat.vx() * time, -threat.y() - threat.vy() * time, 1, agent.maxSpeed());
        }
    }
}
