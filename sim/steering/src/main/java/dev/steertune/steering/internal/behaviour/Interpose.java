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
 * Arrives between the threat and the leader, or the target if there is no leader, where those two will be by the time
 * that the agent gets there.
 */
final class Interpose extends GoalBehaviour {
    static final Parameter SHARE = Parameter.linear(
            "share", Unit.SHARE, 0.5, 0.05, 0.95, "Where it stands, from 0 at its ward to 1 at the threat.");
    static final BehaviourType TYPE = new BehaviourType(
            "interpose",
            "Gets between the leader and the threat.",
            List.of(SHARE, Pursue.MAX_PREDICTION, Arrive.SLOWING_RADIUS),
            Interpose::new);

    private final float share;
    private final float maxPrediction;
    private final float slowingRadius;

    private Interpose(Settings settings) {
        super(settings);
        share = settings.number(SHARE);
        maxPrediction = settings.number(Pursue.MAX_PREDICTION);
        slowingRadius = settings.number(Arrive.SLOWING_RADIUS);
    }

    @Override
    public void wish(Perception seen, Wishes wishes) {
        Subject ward = seen.leader().isPresent() ? seen.leader() : seen.target();
        Subject threat = seen.threat();
        if (ward.isPresent() && threat.isPresent()) {
            float x = between(ward.x(), threat.x());
            float y = between(ward.y(), threat.y());
            float time = Math.min(FloatMath.length(x, y) / agent.maxSpeed(), maxPrediction);
            x += between(ward.vx(), threat.vx()) * time;
            y += between(ward.vy(), threat.vy()) * time;
            wishes.add(x, y, 1, Arrive.speed(agent, FloatMath.length(x, y), slowingRadius));
        }
    }

    private float between(float ward, float threat) {
        return ward + share * (threat - ward);
    }
}
