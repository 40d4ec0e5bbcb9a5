package dev.steertune.steering.internal.policy;

import dev.steertune.steering.Discs;
import dev.steertune.steering.Perception;
import dev.steertune.steering.Subject;
import dev.steertune.steering.Vector2;
import dev.steertune.steering.Walls;
import dev.steertune.steering.internal.math.FloatMath;
import dev.steertune.steering.spi.cast.ShapeCast;

/** The features of what is in the way: how soon the body would hit something in each direction, and what is nearest on each side. */
final class ObstacleFeatures {
    static final int COUNT = 14;

    // Straight ahead, then 15, 35, 60 and 90 degrees to each side.
    private static final float[] AHEAD = {1, 0.9659f, 0.9659f, 0.8192f, 0.8192f, 0.5f, 0.5f, 0, 0};
    private static final float[] ASIDE = {0, 0.2588f, -0.2588f, 0.5736f, -0.5736f, 0.866f, -0.866f, 1, -1};
    private static final int TO_GOAL = 9;
    /** For each side, the closeness of its nearest still thing, and that times the cosine of its bearing. */
    private static final int NEAREST = 10;

    /** Keeps rounding from dropping a disc that counts. */
    private static final float SLACK = 1.01f;

    private static final int BATCH = 32;

    private final ShapeCast cast = new ShapeCast();
    // The directions in which it casts the body, the last towards the goal, and how far each is free.
    private final float[] towardX = new float[TO_GOAL + 1];
    private final float[] towardY = new float[TO_GOAL + 1];
    private final float[] free = new float[TO_GOAL + 1];

    // The discs that are being tested, and the distance between centres at which the body touches each.
    private final float[] nearX = new float[BATCH];
    private final float[] nearY = new float[BATCH];
    private final float[] touches = new float[BATCH];
    /** To the nearest still thing so far, on each side. */
    private final float[] gaps = new float[2];

    private final Vector2 point = new Vector2();
    private final LocalFrame frame;
    private final float radius;
    private final float range;

    ObstacleFeatures(LocalFrame frame, float radius, float range) {
        this.frame = frame;
        this.radius = radius;
        this.range = range;
    }

    /** Writes the first {@link #COUNT} values, which must be zero. */
    void write(Perception seen, Subject goal, float[] values) {
        float length = aim(goal);
        gaps[0] = range;
        gaps[1] = range;
        pass(seen.obstacles(), true, values);
        pass(seen.neighbours(), false, values);
        pass(seen.strangers(), false, values);
        Walls walls = seen.walls();
        for (int i = 0; i < walls.count(); i++) {
            walls.nearest(i, point);
            note(point.x, point.y, 0, values);
        }
        for (int ray = 0; ray < free.length; ray++) {
            cast.start(0, 0, towardX[ray], towardY[ray], free[ray], radius).hitsWalls(walls);
            values[ray] = cast.distance() < (ray == TO_GOAL ? length : range) ? 1 - cast.distance() / range : 0;
        }
    }

    /** Sets the directions, and returns how far to look towards the goal. */
    private float aim(Subject goal) {
        for (int ray = 0; ray < TO_GOAL; ray++) {
            towardX[ray] = AHEAD[ray] * frame.aheadX + ASIDE[ray] * frame.asideX;
            towardY[ray] = AHEAD[ray] * frame.aheadY + ASIDE[ray] * frame.asideY;
            free[ray] = range;
        }
        float distance = goal.isPresent() ? goal.distance() : 0;
        towardX[TO_GOAL] = distance > 0 ? goal.x() / distance : 0;
        towardY[TO_GOAL] = distance > 0 ? goal.y() / distance : 0;
        free[TO_GOAL] = Math.min(range, distance);
        return free[TO_GOAL];
    }

    /** Gives what a {@link ShapeCast} in each direction would, and notes the nearest, at a fraction of the cost. */
    private void pass(Discs discs, boolean still, float[] values) {
        for (int from = 0; from < discs.count(); from += BATCH) {
            int count = gather(discs, from, Math.min(discs.count(), from + BATCH));
            for (int ray = 0; ray < free.length; ray++) {
                shorten(ray, count);
            }
        }
        for (int i = 0; still && i < discs.count(); i++) {
            float x = discs.x(i);
            float y = discs.y(i);
            float within = SLACK * (gaps[sideOf(x, y)] + discs.radius(i) + radius);
            if (x * x + y * y < within * within) {
                note(x, y, discs.radius(i), values);
            }
        }
    }

    /** Keeps the discs that some ray might hit: those within range that are not behind, or lie towards the goal. */
    private int gather(Discs discs, int from, int to) {
        int count = 0;
        for (int i = from; i < to; i++) {
            float x = discs.x(i);
            float y = discs.y(i);
            float touch = discs.radius(i) + radius;
            float within = SLACK * (range + touch);
            nearX[count] = x;
            nearY[count] = y;
            touches[count] = touch;
            int inFront = FloatMath.signBit(-SLACK * touch - frame.ahead(x, y))
                    | FloatMath.signBit(-(x * towardX[TO_GOAL] + y * towardY[TO_GOAL]));
            count += FloatMath.signBit(x * x + y * y - within * within) & inFront;
        }
        return count;
    }

    private void shorten(int ray, int count) {
        float alongX = towardX[ray];
        float alongY = towardY[ray];
        float least = free[ray];
        for (int i = 0; i < count; i++) {
            float aside = nearY[i] * alongX - nearX[i] * alongY;
            float ahead = nearX[i] * alongX + nearY[i] * alongY;
            float depthSquared = touches[i] * touches[i] - aside * aside;
            if ((FloatMath.signBit(0 - depthSquared)
                            & FloatMath.signBit(0 - ahead)
                            & FloatMath.signBit(ahead - SLACK * (least + touches[i])))
                    == 1) {
                least = FloatMath.clamp(ahead - FloatMath.sqrt(depthSquared), 0, least);
            }
        }
        free[ray] = least;
    }

    private int sideOf(float x, float y) {
        return FloatMath.signBit(frame.aside(x, y) + 0f);
    }

    private void note(float x, float y, float size, float[] values) {
        float distance = FloatMath.length(x, y);
        float gap = distance - size - radius;
        if (gap < range && distance > 0) {
            float closeness = closeness(gap, radius, range);
            int side = sideOf(x, y);
            int at = NEAREST + 2 * side;
            if (closeness > values[at]) {
                gaps[side] = Math.max(0, gap);
                values[at] = closeness;
                values[at + 1] = closeness * frame.ahead(x, y) / distance;
            }
        }
    }

    /** From 1 at a touch to 0 at the range, falling fastest over the first radius. */
    static float closeness(float gap, float radius, float range) {
        return gap > 0 ? (1 - gap / range) * radius / (radius + gap) : 1;
    }
}
