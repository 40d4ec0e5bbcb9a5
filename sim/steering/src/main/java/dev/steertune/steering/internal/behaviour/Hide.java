package dev.steertune.steering.internal.behaviour;

import dev.steertune.steering.BehaviourType;
import dev.steertune.steering.Discs;
import dev.steertune.steering.GoalBehaviour;
import dev.steertune.steering.Parameter;
import dev.steertune.steering.Perception;
import dev.steertune.steering.Sense;
import dev.steertune.steering.Settings;
import dev.steertune.steering.Subject;
import dev.steertune.steering.Unit;
import dev.steertune.steering.Vector2;
import dev.steertune.steering.Walls;
import dev.steertune.steering.Wishes;
import dev.steertune.steering.internal.math.FloatMath;
import java.util.List;

/**
 * Arrives at the nearest spot that has an obstacle, or the middle of a wall, between it and the threat. With no cover
 * in range it flees.
 */
final class Hide extends GoalBehaviour {
    static final Parameter RANGE = Parameter.log("range", Unit.REACH, 10, 2, 40, "How far it looks for cover.");
    static final Parameter GAP =
            Parameter.linear("gap", Unit.RADIUS, 1, 0, 6, "The space that it leaves behind its cover.");
    static final BehaviourType TYPE = new BehaviourType(
            "hide",
            "Puts an obstacle between itself and the threat.",
            List.of(RANGE, GAP, Arrive.SLOWING_RADIUS),
            Hide::new);

    private final Vector2 spot = new Vector2();
    private final Vector2 best = new Vector2();
    private final float range;
    private final float standOff;
    private final float slowingRadius;
    private float bestDistance;

    private Hide(Settings settings) {
        super(settings);
        range = settings.number(RANGE);
        standOff = agent.radius() + settings.number(GAP);
        slowingRadius = settings.number(Arrive.SLOWING_RADIUS);
    }

    @Override
    public void wish(Perception seen, Wishes wishes) {
        Subject threat = seen.threat();
        if (!threat.isPresent()) {
            return;
        }
        bestDistance = Float.POSITIVE_INFINITY;
        Discs obstacles = seen.obstacles();
        for (int i = 0; i < obstacles.count(); i++) {
            consider(obstacles.x(i), obstacles.y(i), obstacles.radius(i), threat);
        }
        Walls walls = seen.walls();
        for (int i = 0; i < walls.count(); i++) {
            consider((walls.fromX(i) + walls.toX(i)) / 2, (walls.fromY(i) + walls.toY(i)) / 2, 0, threat);
        }
        if (bestDistance < Float.POSITIVE_INFINITY) {
            wishes.add(best.x, best.y, 1, Arrive.speed(agent, bestDistance, slowingRadius));
        } else {
            wishes.addDirection(-threat.x(), -threat.y(), 1, agent.maxSpeed());
        }
    }

    private void consider(float x, float y, float radius, Subject threat) {
        spot.set(x - threat.x(), y - threat.y()).setLength(radius + standOff).add(x, y);
        if (FloatMath.length(x, y) - radius - agent.radius() <= range && spot.length() < bestDistance) {
            bestDistance = spot.length();
            best.set(spot.x, spot.y);
        }
    }

    @Override
    public float range(Sense sense) {
        return sense == Sense.OBSTACLES ? range : 0;
    }
}
