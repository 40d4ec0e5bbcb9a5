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

    private final Cast cast = new Cast();
    /** What lies within range. A controller may look much further, and all that would be cast against ten times. */
    private final Perception near = new Perception();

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
        gather(seen);
        for (int i = 0; i < AHEAD.length; i++) {
            float x = AHEAD[i] * frame.aheadX + ASIDE[i] * frame.asideX;
            float y = AHEAD[i] * frame.aheadY + ASIDE[i] * frame.asideY;
            values[i] = blocked(x, y, range);
        }
        float distance = goal.isPresent() ? goal.distance() : 0;
        if (distance > 0) {
            values[TO_GOAL] = blocked(goal.x() / distance, goal.y() / distance, Math.min(range, distance));
        }
        Discs obstacles = near.obstacles();
        for (int i = 0; i < obstacles.count(); i++) {
            note(obstacles.x(i), obstacles.y(i), obstacles.radius(i), values);
        }
        for (int i = 0; i < near.walls().count(); i++) {
            near.walls().nearest(i, point);
            note(point.x, point.y, 0, values);
        }
    }

    /** Leaves out only what could change no value, with some slack for rounding. */
    private void gather(Perception seen) {
        float within = 1.01f * (range + radius);
        near.clear();
        gather(seen.obstacles(), within, near.obstacles());
        gather(seen.neighbours(), within, near.strangers());
        gather(seen.strangers(), within, near.strangers());
        Walls walls = seen.walls();
        for (int i = 0; i < walls.count(); i++) {
            if (walls.nearest(i, point).length() < within) {
                near.walls().add(walls.fromX(i), walls.fromY(i), walls.toX(i), walls.toY(i));
            }
        }
    }

    private static void gather(Discs all, float within, Discs kept) {
        for (int i = 0; i < all.count(); i++) {
            float reach = within + all.radius(i);
            if (all.x(i) * all.x(i) + all.y(i) * all.y(i) < reach * reach) {
                kept.add(all.x(i), all.y(i), all.radius(i));
            }
        }
    }

    /** From 0 if the way is free to 1 if the body cannot move along it at all. */
    private float blocked(float x, float y, float length) {
        return cast.start(0, 0, x, y, length, radius).hitsAnything(near) ? 1 - cast.distance() / range : 0;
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
