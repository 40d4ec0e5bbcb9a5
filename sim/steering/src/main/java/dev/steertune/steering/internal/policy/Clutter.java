package dev.steertune.steering.internal.policy;

import dev.steertune.steering.Discs;
import dev.steertune.steering.Perception;
import dev.steertune.steering.Subject;
import dev.steertune.steering.Vector2;
import dev.steertune.steering.Walls;
import dev.steertune.steering.internal.math.Cast;
import dev.steertune.steering.internal.math.Geometry;

/** The features of what is in the way: how soon the body would hit something in each direction, and what it brushes. */
final class Clutter {
    static final int COUNT = 14;

    // Straight ahead, then 15, 35, 60 and 90 degrees to each side.
    private static final float[] AHEAD = {1, 0.9659f, 0.9659f, 0.8192f, 0.8192f, 0.5f, 0.5f, 0, 0};
    private static final float[] ASIDE = {0, 0.2588f, -0.2588f, 0.5736f, -0.5736f, 0.866f, -0.866f, 1, -1};
    private static final int TO_GOAL = 9;
    /** For each side, the closeness of its nearest still thing, and that times the cosine of its bearing. */
    private static final int NEAREST = 10;

    private static final float SLACK = 1.01f;

    private final Cast cast = new Cast();
    // The directions in which it casts the body, the last towards the goal, and how far each is free.
    private final float[] towardX = new float[TO_GOAL + 1];
    private final float[] towardY = new float[TO_GOAL + 1];
    private final float[] free = new float[TO_GOAL + 1];

    private final Vector2 point = new Vector2();
    private final Frame frame;
    private final float radius;
    private final float range;

    Clutter(Frame frame, float radius, float range) {
        this.frame = frame;
        this.radius = radius;
        this.range = range;
    }

    /** Writes the first {@link #COUNT} values, which must be zero. */
    void write(Perception seen, Subject goal, float[] values) {
        float length = aim(goal);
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

    /**
     * Gives what a {@link Cast} in each direction would, at less cost: most discs are too far, or too far
     * behind, to be in the way. The slack keeps rounding from dropping one that counts.
     */
    private void pass(Discs discs, boolean still, float[] values) {
        for (int i = 0; i < discs.count(); i++) {
            float x = discs.x(i);
            float y = discs.y(i);
            float touch = discs.radius(i) + radius;
            float within = SLACK * (range + touch);
            if (x * x + y * y < within * within) {
                for (int ray = frame.ahead(x, y) < -SLACK * touch ? TO_GOAL : 0; ray < free.length; ray++) {
                    shorten(ray, x, y, touch);
                }
                if (still) {
                    note(x, y, discs.radius(i), values);
                }
            }
        }
    }

    private void shorten(int ray, float x, float y, float touch) {
        float aside = y * towardX[ray] - x * towardY[ray];
        float depthSquared = touch * touch - aside * aside;
        float ahead = x * towardX[ray] + y * towardY[ray];
        if (depthSquared > 0 && ahead > 0) {
            free[ray] = Geometry.clamp(ahead - Geometry.sqrt(depthSquared), 0, free[ray]);
        }
    }

    private void note(float x, float y, float size, float[] values) {
        float distance = Geometry.length(x, y);
        float gap = distance - size - radius;
        if (gap < range && distance > 0) {
            float closeness = closeness(gap, radius, range);
            int at = frame.aside(x, y) < 0 ? NEAREST + 2 : NEAREST;
            if (closeness > values[at]) {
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
