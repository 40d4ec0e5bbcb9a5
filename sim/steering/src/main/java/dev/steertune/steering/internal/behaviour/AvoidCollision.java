package dev.steertune.steering.internal.behaviour;

import dev.steertune.steering.BehaviourType;
import dev.steertune.steering.Discs;
import dev.steertune.steering.ForceBehaviour;
import dev.steertune.steering.Parameter;
import dev.steertune.steering.Perception;
import dev.steertune.steering.Sense;
import dev.steertune.steering.Settings;
import dev.steertune.steering.Unit;
import dev.steertune.steering.Vector2;
import dev.steertune.steering.Walls;
import dev.steertune.steering.internal.math.FloatMath;
import dev.steertune.steering.spi.cast.ShapeCast;
import java.util.List;

/**
 * Predicts each thing's closest approach if all keep their velocity, at {@code t = -(p . v) / (v . v)} for the
 * relative position and velocity. Of those that would come too close, it dodges the one that it would touch first:
 * sideways, away from the point of closest approach, and harder the sooner that is.
 */
final class AvoidCollision extends ForceBehaviour {
    static final Parameter HORIZON = Parameter.log("horizon", Unit.REACH_TIME, 3, 0.3, 10, "How far ahead it predicts.")
            .extremes(Double.NaN, 0.6);
    static final Parameter MARGIN = Parameter.linear(
                    "margin", Unit.RADIUS, 0.3, 0, 2, "The gap that it wants to keep when passing.")
            .extremes(0.2, 0.08);
    static final Parameter BRAKING = Parameter.linear(
                    "braking", Unit.SHARE, 0.3, 0, 1, "How much of a dodge is braking, and not turning.")
            .extremes(0.8, Double.NaN);
    static final BehaviourType TYPE = new BehaviourType(
            "avoid-collision",
            "Dodges the first thing that it would hit, by predicting closest approaches.",
            List.of(HORIZON, MARGIN, BRAKING),
            AvoidCollision::new);

    private final ShapeCast cast = new ShapeCast();
    private final float horizon;
    private final float margin;
    private final float braking;

    // The first collision so far: when, the agent's course relative to the thing, and the side on which to pass.
    private float soonest;
    private float courseX;
    private float courseY;
    private float side;

    private AvoidCollision(Settings settings) {
        super(settings);
        horizon = settings.number(HORIZON);
        margin = settings.number(MARGIN);
        braking = settings.number(BRAKING);
    }

    @Override
    public void steer(Perception seen, Vector2 out) {
        soonest = horizon;
        predict(seen.obstacles(), seen.velocity());
        predict(seen.neighbours(), seen.velocity());
        predict(seen.strangers(), seen.velocity());
        if (seen.walls().count() > 0) {
            predictWalls(seen.walls(), seen.velocity());
        }
        if (soonest < horizon) {
            dodge(courseX, courseY, side, braking, out).scale(agent.maxAcceleration() * (1 - soonest / horizon));
        } else {
            out.set(0, 0);
        }
    }

    /** The unit vector that turns off a course to one side, mixed with braking. */
    static Vector2 dodge(float courseX, float courseY, float side, float braking, Vector2 out) {
        return out.set(-braking, side * (1 - braking)).rotate(courseX, courseY).setLength(1);
    }

    private void predict(Discs discs, Vector2 velocity) {
        for (int i = 0; i < discs.count(); i++) {
            float vx = velocity.x - discs.vx(i);
            float vy = velocity.y - discs.vy(i);
            float speedSquared = vx * vx + vy * vy;
            // Both distances are scaled by the relative speed, which may be zero and so is not divided by yet.
            float ahead = discs.x(i) * vx + discs.y(i) * vy;
            float miss = discs.y(i) * vx - discs.x(i) * vy;
            float tooClose = discs.radius(i) + agent.radius() + margin;
            float depthSquared = tooClose * tooClose * speedSquared - miss * miss;
            if (depthSquared > 0 && ahead > 0) {
                float time = Math.max(0, (ahead - FloatMath.sqrt(depthSquared)) / speedSquared);
                // The cap on how far away it may be keeps the answer the same if a game passes in more than the range.
                if (time < soonest && isInRange(discs.x(i), discs.y(i), tooClose)) {
                    remember(
                            time,
                            vx,
                            vy,
                            ShapeCast.sideOf(-miss / (tooClose * FloatMath.sqrt(speedSquared)), agent.hand()));
                }
            }
        }
    }

    private boolean isInRange(float x, float y, float tooClose) {
        float within = tooClose + 2 * agent.maxSpeed() * horizon;
        return x * x + y * y <= within * within;
    }

    private void predictWalls(Walls walls, Vector2 velocity) {
        float speed = velocity.length();
        if (speed > 0) {
            cast.start(0, 0, velocity.x / speed, velocity.y / speed, speed * soonest, agent.radius() + margin);
            if (cast.hitsWalls(walls)) {
                remember(cast.distance() / speed, velocity.x, velocity.y, cast.side(agent.hand()));
            }
        }
    }

    private void remember(float time, float courseX, float courseY, float side) {
        this.soonest = time;
        this.courseX = courseX;
        this.courseY = courseY;
        this.side = side;
    }

    /** A mover is taken to be no faster than the agent. */
    @Override
    public float range(Sense sense) {
        return sense == Sense.PICKUPS ? 0 : (sense == Sense.MOVERS ? 2 : 1) * agent.maxSpeed() * horizon + margin;
    }
}
