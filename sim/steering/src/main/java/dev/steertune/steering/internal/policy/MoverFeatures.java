package dev.steertune.steering.internal.policy;

import dev.steertune.steering.Discs;
import dev.steertune.steering.Perception;
import dev.steertune.steering.Vector2;
import dev.steertune.steering.internal.math.FloatMath;

/** The features of moving things: the first that the agent would hit, the nearest, and how many there are. */
final class MoverFeatures {
    static final int COUNT = 8;

    /** It looks this many ranges far, as two movers can close at twice the speed. */
    static final int RANGES = 2;

    /** From 0 if no collision is in sight to 1 if it is now; then how squarely it would hit. */
    private static final int URGENCY = ObstacleFeatures.COUNT;
    /** The nearest one's closeness; then its direction and its velocity, ahead and aside, each times that. */
    private static final int NEAREST = URGENCY + 2;

    private static final int CROWDING = NEAREST + 5;

    private final LocalFrame frame;
    private final float radius;
    private final float maxSpeed;
    private final float range;

    MoverFeatures(LocalFrame frame, float radius, float maxSpeed, float stillRange) {
        this.frame = frame;
        this.radius = radius;
        this.maxSpeed = maxSpeed;
        this.range = RANGES * stillRange;
    }

    /** Writes the {@link #COUNT} values after {@link ObstacleFeatures}'s, which must be zero. */
    void write(Perception seen, float[] values) {
        note(seen.neighbours(), seen.velocity(), values);
        note(seen.strangers(), seen.velocity(), values);
        values[CROWDING] /= 1 + values[CROWDING];
    }

    private void note(Discs movers, Vector2 velocity, float[] values) {
        for (int i = 0; i < movers.count(); i++) {
            float distance = FloatMath.length(movers.x(i), movers.y(i));
            float gap = distance - movers.radius(i) - radius;
            if (gap < range && distance > 0) {
                float closeness = ObstacleFeatures.closeness(gap, 4 * radius, range);
                values[CROWDING] += closeness;
                if (closeness > values[NEAREST]) {
                    noteNearest(movers, i, distance, closeness, values);
                }
                predict(movers, i, velocity, values);
            }
        }
    }

    private void noteNearest(Discs movers, int i, float distance, float closeness, float[] values) {
        values[NEAREST] = closeness;
        values[NEAREST + 1] = closeness * frame.ahead(movers.x(i), movers.y(i)) / distance;
        values[NEAREST + 2] = closeness * frame.aside(movers.x(i), movers.y(i)) / distance;
        values[NEAREST + 3] = closeness * PolicyFeatures.pace(frame.ahead(movers.vx(i), movers.vy(i)), maxSpeed);
        values[NEAREST + 4] = closeness * PolicyFeatures.pace(frame.aside(movers.vx(i), movers.vy(i)), maxSpeed);
    }

    /** The time to a touch if both keep their velocity, against the time to cross the range at full speed. */
    private void predict(Discs movers, int i, Vector2 velocity, float[] values) {
        float vx = velocity.x - movers.vx(i);
        float vy = velocity.y - movers.vy(i);
        float speedSquared = vx * vx + vy * vy;
        // These distances are scaled by the relative speed, which may be zero and so is not divided by yet.
        float ahead = movers.x(i) * vx + movers.y(i) * vy;
        float miss = movers.y(i) * vx - movers.x(i) * vy;
        float touch = movers.radius(i) + radius;
        float widthSquared = touch * touch * speedSquared;
        float depthSquared = widthSquared - miss * miss;
        if (depthSquared > 0 && ahead > 0) {
            float time = Math.max(0, (ahead - FloatMath.sqrt(depthSquared)) / speedSquared);
            float urgency = 1 - time * maxSpeed / range;
            if (urgency > values[URGENCY]) {
                values[URGENCY] = urgency;
                values[URGENCY + 1] = depthSquared / widthSquared;
            }
        }
    }
}
