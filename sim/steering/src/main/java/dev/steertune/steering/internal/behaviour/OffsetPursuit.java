package dev.steertune.steering.internal.behaviour;

import dev.steertune.steering.BehaviourType;
import dev.steertune.steering.GoalBehaviour;
import dev.steertune.steering.Parameter;
import dev.steertune.steering.Perception;
import dev.steertune.steering.Settings;
import dev.steertune.steering.Subject;
import dev.steertune.steering.Unit;
import dev.steertune.steering.Vector2;
import dev.steertune.steering.Wishes;
import java.util.List;

/**
 * Holds a slot in the frame of the leader, or of the target if there is no leader. It matches the leader's velocity
 * and adds an arrival at the slot, so it does not trail behind.
 */
final class OffsetPursuit extends GoalBehaviour {
    static final Parameter AHEAD = Parameter.linear(
            "ahead", Unit.RADIUS, -4, -12, 12, "How far in front of the leader the slot is; negative is behind.");
    static final Parameter LEFT = Parameter.linear(
            "left", Unit.RADIUS, 0, -12, 12, "How far to the leader's left the slot is; negative is right.");
    static final BehaviourType TYPE = new BehaviourType(
            "offset-pursuit",
            "Keeps formation with the leader.",
            List.of(AHEAD, LEFT, Arrive.SLOWING_RADIUS),
            OffsetPursuit::new);

    private final Vector2 course = new Vector2();
    private final float ahead;
    private final float left;
    private final float slowingRadius;

    private OffsetPursuit(Settings settings) {
        super(settings);
        ahead = settings.number(AHEAD);
        left = settings.number(LEFT);
        slowingRadius = settings.number(Arrive.SLOWING_RADIUS);
    }

    @Override
    public void wish(Perception seen, Wishes wishes) {
        Subject leader = seen.leader().isPresent() ? seen.leader() : seen.target();
        if (leader.isPresent()) {
            course.set(ahead, left).rotate(leader.headingX(), leader.headingY()).add(leader.x(), leader.y());
            float distance = course.length();
            course.setLength(Arrive.speed(agent, distance, slowingRadius)).add(leader.vx(), leader.vy());
            float speed = Math.min(course.length(), agent.maxSpeed());
            course.setLength(distance + agent.radius());
            wishes.add(course.x, course.y, 1, speed);
        }
    }
}
