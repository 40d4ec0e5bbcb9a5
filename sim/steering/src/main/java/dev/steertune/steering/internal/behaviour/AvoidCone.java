package dev.steertune.steering.internal.behaviour;

import dev.steertune.steering.BehaviourType;
import dev.steertune.steering.Discs;
import dev.steertune.steering.GoalBehaviour;
import dev.steertune.steering.Parameter;
import dev.steertune.steering.Perception;
import dev.steertune.steering.Sense;
import dev.steertune.steering.Settings;
import dev.steertune.steering.Unit;
import dev.steertune.steering.Vector2;
import dev.steertune.steering.Wishes;
import dev.steertune.steering.internal.math.FloatMath;
import dev.steertune.steering.spi.math.Degrees;
import java.util.List;

/**
 * Evades the mean of whatever lies in a cone round the heading. It is cheap, and has two faults: it avoids things that
 * it would miss, and misses things that come from the side. {@link AvoidCollision} has neither.
 */
final class AvoidCone extends GoalBehaviour {
    static final Parameter RANGE =
            Parameter.log("range", Unit.REACH, 1.5, 0.1, 8, "The cone's length, between surfaces.");
    static final Parameter ANGLE = Parameter.linear("angle", Unit.DEGREES, 35, 5, 120, "Half of the cone's opening.");
    static final BehaviourType TYPE = new BehaviourType(
            "avoid-cone",
            "Evades whatever is in a cone in front of it.",
            List.of(RANGE, ANGLE, Evade.PREDICTION),
            AvoidCone::new);

    private final Vector2 sum = new Vector2();
    private final Vector2 nearest = new Vector2();
    private final float range;
    private final float cosine;
    private final float prediction;
    private int count;

    private AvoidCone(Settings settings) {
        super(settings);
        range = settings.number(RANGE);
        cosine = Degrees.cos(settings.number(ANGLE));
        prediction = settings.number(Evade.PREDICTION);
    }

    @Override
    public void wish(Perception seen, Wishes wishes) {
        sum.set(0, 0);
        count = 0;
        gather(seen.obstacles(), seen.heading());
        gather(seen.neighbours(), seen.heading());
        gather(seen.strangers(), seen.heading());
        for (int i = 0; i < seen.walls().count(); i++) {
            seen.walls().nearest(i, nearest);
            if (isInCone(nearest.x, nearest.y, 0, seen.heading())) {
                sum.add(nearest.x, nearest.y);
                count++;
            }
        }
        if (count > 0) {
            wishes.addDirection(-sum.x, -sum.y, 1, agent.maxSpeed());
        }
    }

    private void gather(Discs discs, Vector2 heading) {
        for (int i = 0; i < discs.count(); i++) {
            if (isInCone(discs.x(i), discs.y(i), discs.radius(i), heading)) {
                float time = Evade.leadTime(discs.x(i), discs.y(i), discs.vx(i), discs.vy(i), prediction);
                sum.add(discs.x(i) + discs.vx(i) * time, discs.y(i) + discs.vy(i) * time);
                count++;
            }
        }
    }

    private boolean isInCone(float x, float y, float radius, Vector2 heading) {
        float distance = FloatMath.length(x, y);
        return distance - radius - agent.radius() <= range && x * heading.x + y * heading.y >= cosine * distance;
    }

    @Override
    public float range(Sense sense) {
        return sense == Sense.PICKUPS ? 0 : range;
    }
}
