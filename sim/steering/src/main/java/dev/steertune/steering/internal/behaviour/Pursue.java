package dev.steertune.steering.internal.behaviour;

import dev.steertune.steering.BehaviourType;
import dev.steertune.steering.GoalBehaviour;
import dev.steertune.steering.Parameter;
import dev.steertune.steering.Perception;
import dev.steertune.steering.Settings;
import dev.steertune.steering.Subject;
import dev.steertune.steering.Unit;
import dev.steertune.steering.Wishes;
import java.util.List;

/** Seeks where the target will be after the time that the agent needs to reach where it is now. */
final class Pursue extends GoalBehaviour {
    static final Parameter MAX_PREDICTION = Parameter.linear(
            "maxPrediction", Unit.REACH_TIME, 3, 0, 15, "The furthest ahead that it trusts the target's course.");
    static final BehaviourType TYPE =
            new BehaviourType("pursue", "Heads off a moving target.", List.of(MAX_PREDICTION), Pursue::new);

    private final float maxPrediction;

    private Pursue(Settings settings) {
        super(settings);
        maxPrediction = settings.number(MAX_PREDICTION);
    }

    @Override
    public void wish(Perception seen, Wishes wishes) {
        Subject target = seen.target();
        if (target.isPresent()) {
            float time = Math.min(target.distance() / agent.maxSpeed(), maxPrediction);
            wishes.add(target.x() + target.vx() * time, target.y() + target.vy() * time, 1, agent.maxSpeed());
        }
    }
}
