package dev.steertune.steering.internal.behaviour;

import dev.steertune.steering.BehaviourType;
import dev.steertune.steering.GoalBehaviour;
import dev.steertune.steering.Parameter;
import dev.steertune.steering.Perception;
import dev.steertune.steering.Settings;
import dev.steertune.steering.Unit;
import dev.steertune.steering.Waypoints;
import dev.steertune.steering.Wishes;
import dev.steertune.steering.internal.math.FloatMath;
import java.util.List;

/**
 * Seeks a point on the path, a fixed distance beyond the nearest point of the current leg. A short look-ahead holds
 * the line; a long one rounds the corners. With no path it seeks the target.
 */
final class FollowPath extends GoalBehaviour {
    static final Parameter LOOK_AHEAD =
            Parameter.log("lookAhead", Unit.REACH, 2, 0.3, 20, "How far along the path it aims.");
    static final BehaviourType TYPE = new BehaviourType(
            "follow-path", "Keeps to the line between the waypoints.", List.of(LOOK_AHEAD), FollowPath::new);

    private final float lookAhead;

    private FollowPath(Settings settings) {
        super(settings);
        lookAhead = settings.number(LOOK_AHEAD);
    }

    @Override
    public void wish(Perception seen, Wishes wishes) {
        Waypoints path = seen.path();
        if (path.count() > Waypoints.TARGET) {
            follow(path, wishes);
        } else if (seen.target().isPresent()) {
            wishes.add(seen.target().x(), seen.target().y(), 1, agent.maxSpeed());
        }
    }

    private void follow(Waypoints path, Wishes wishes) {
        float passed = FloatMath.nearestShare(path.x(0), path.y(0), path.x(1) - path.x(0), path.y(1) - path.y(0));
        float along = passed * path.legLength(0) + lookAhead;
        int leg = 0;
        while (leg + 2 < path.count() && along > path.legLength(leg)) {
            along -= path.legLength(leg);
            leg++;
        }
        float share = along < path.legLength(leg) ? along / path.legLength(leg) : 1;
        float x = path.x(leg) + share * (path.x(leg + 1) - path.x(leg));
        float y = path.y(leg) + share * (path.y(leg + 1) - path.y(leg));
        wishes.add(x, y, 1, agent.maxSpeed());
    }
}
