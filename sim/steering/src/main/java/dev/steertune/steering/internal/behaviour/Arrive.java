package dev.steertune.steering.internal.behaviour;

import dev.steertune.steering.Agent;
import dev.steertune.steering.BehaviourType;
import dev.steertune.steering.GoalBehaviour;
import dev.steertune.steering.Parameter;
import dev.steertune.steering.Perception;
import dev.steertune.steering.Settings;
import dev.steertune.steering.Subject;
import dev.steertune.steering.Unit;
import dev.steertune.steering.Waypoints;
import dev.steertune.steering.Wishes;
import java.util.List;

/**
 * Seeks the target, but within the slowing radius the speed falls in proportion to the distance that is left along
 * the path. It does not overshoot if that radius is at least {@code 4 * maxSpeed * responseTime} and leaves room to brake.
 */
final class Arrive extends GoalBehaviour {
    static final Parameter SLOWING_RADIUS = Parameter.log(
            "slowingRadius", Unit.REACH, 3, 0.3, 10, "The distance from the goal at which it starts to slow.");
    static final Parameter STOPPING_RADIUS = Parameter.linear(
            "stoppingRadius", Unit.RADIUS, 0.05, 0, 1, "The distance from the goal at which it wants to stand still.");
    static final BehaviourType TYPE = new BehaviourType(
            "arrive",
            "Heads for the target and comes to rest there.",
            List.of(SLOWING_RADIUS, STOPPING_RADIUS),
            Arrive::new);

    private final float slowingRadius;
    private final float stoppingRadius;

    private Arrive(Settings settings) {
        super(settings);
        slowingRadius = settings.number(SLOWING_RADIUS);
        stoppingRadius = settings.number(STOPPING_RADIUS);
    }

    /** The speed at which to approach a place from this far away. */
    static float speed(Agent agent, float distance, float slowingRadius) {
        return distance < slowingRadius ? agent.maxSpeed() * distance / slowingRadius : agent.maxSpeed();
    }

    @Override
    public void wish(Perception seen, Wishes wishes) {
        Subject target = seen.target();
        if (target.isPresent()) {
            float left = target.distance();
            for (int i = Waypoints.TARGET; i + 1 < seen.path().count(); i++) {
                left += seen.path().legLength(i);
            }
            wishes.add(target.x(), target.y(), 1, left < stoppingRadius ? 0 : speed(agent, left, slowingRadius));
        }
    }
}
