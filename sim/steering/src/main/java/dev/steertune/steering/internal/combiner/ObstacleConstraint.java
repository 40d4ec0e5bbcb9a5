package dev.steertune.steering.internal.combiner;

import dev.steertune.steering.Discs;
import dev.steertune.steering.Perception;
import dev.steertune.steering.Vector2;
import dev.steertune.steering.Walls;
import dev.steertune.steering.internal.math.FloatMath;
import dev.steertune.steering.spi.cast.ShapeCast;
import dev.steertune.steering.spi.math.Degrees;

/** The pipeline's constraint: a course must leave room for the body. Where it does not, this suggests one that does. */
final class ObstacleConstraint {
    /** A suggestion clears its obstacle by this much more than it must, so that rounding cannot block it again. */
    private static final float SLACK = 1.01f;

    private static final float MIN_TURN_SIN = 0.01f;

    private final ShapeCast cast = new ShapeCast();
    private final Vector2 first = new Vector2();
    private final Vector2 second = new Vector2();
    private final float radius;
    private final int attempts;

    ObstacleConstraint(float radius, int attempts) {
        this.radius = radius;
        this.attempts = attempts;
    }

    boolean isFree(Perception seen, Vector2 course, float length) {
        return !cast.start(0, 0, course.x, course.y, length, radius).hitsAnything(seen);
    }

    /**
     * The side on which to pass what blocked the last course, if that is moving; otherwise 0. It
     * is the side on which they would pass as they move now, so both agents find the same one.
     */
    float sideForMover(Perception seen, float hand) {
        Discs discs = cast.hitDiscs();
        int i = cast.hitIndex();
        if (discs == null || (discs.vx(i) == 0 && discs.vy(i) == 0)) {
            return 0;
        }
        first.set(discs.x(i), discs.y(i)).setLength(1);
        second.set(seen.velocity().x - discs.vx(i), seen.velocity().y - discs.vy(i))
                .setLength(1);
        return ShapeCast.sideOf(first.x * second.y - first.y * second.x, hand);
    }

    /** Turns a unit course to one side, past one obstacle after another, and tells whether that freed it. */
    boolean find(Perception seen, Vector2 course, float length, float side) {
        for (int attempt = 0; !isFree(seen, course, length); attempt++) {
            if (attempt == attempts) {
                return false;
            }
            Discs discs = cast.hitDiscs();
            int i = cast.hitIndex();
            if (discs != null) {
                tangent(discs.x(i), discs.y(i), discs.radius(i), side, course);
            } else {
                pastWall(seen.walls(), i, side, course);
            }
        }
        return true;
    }

    /** For a deadlock: drops the part of a blocked course that leads into the first obstacle. */
    void slideAlongNearest(Perception seen, Vector2 course, float length) {
        if (!isFree(seen, course, length)) {
            Vector2 normal = cast.normal();
            float into = course.x * normal.x + course.y * normal.y;
            course.add(-into * normal.x, -into * normal.y);
        }
    }

    /** Past the end that lies further to that side; or, from too close for that to clear it, along the wall. */
    private void pastWall(Walls walls, int i, float side, Vector2 course) {
        if (walls.nearest(i, first).length() < radius * SLACK) {
            tangent(first.x, first.y, 0, side, course);
            return;
        }
        tangent(walls.fromX(i), walls.fromY(i), 0, side, first);
        tangent(walls.toX(i), walls.toY(i), 0, side, second);
        Vector2 further = side * (first.x * second.y - first.y * second.x) > 0 ? second : first;
        course.set(further.x, further.y);
    }

    /** The unit course that just passes a disc on one side, or that leads slightly away from one that is too close. */
    private void tangent(float x, float y, float size, float side, Vector2 out) {
        float sin = (size + radius) * SLACK / (out.set(x, y).length() + Degrees.TINY);
        float cos = sin < 1 ? FloatMath.sqrt(1 - sin * sin) : -MIN_TURN_SIN;
        out.rotate(cos, side * Math.min(sin, 1)).setLength(1);
    }
}
