package dev.steertune.steering.spi.cast;

import dev.steertune.steering.Discs;
import dev.steertune.steering.Perception;
import dev.steertune.steering.Vector2;
import dev.steertune.steering.Walls;
import dev.steertune.steering.internal.math.FloatMath;
import org.jspecify.annotations.Nullable;

/**
 * Slides a disc, or a ray if it has no radius, along a line through an agent's surroundings, and keeps the first thing
 * that it meets. Something that it already overlaps is met at once, unless it is moving away from that.
 */
public final class ShapeCast {
    /** Below this share of a hit's normal lying across the line, the hit counts as dead ahead. */
    private static final float DEAD_AHEAD = 1e-4f;

    private final Vector2 normal = new Vector2();
    private float originX;
    private float originY;
    private float dirX;
    private float dirY;
    private float radius;
    private float distance;
    private @Nullable Discs hitDiscs;
    private int hitIndex;

    /** Starts a cast from a point along a unit vector. */
    public ShapeCast start(float originX, float originY, float dirX, float dirY, float length, float radius) {
        this.originX = originX;
        this.originY = originY;
        this.dirX = dirX;
        this.dirY = dirY;
        this.distance = length;
        this.radius = radius;
        hitIndex = -1;
        return this;
    }

    /** Casts against everything solid, as it stands now, and tells whether anything was hit. */
    public boolean hitsAnything(Perception seen) {
        discs(seen.obstacles());
        discs(seen.neighbours());
        discs(seen.strangers());
        return hitsWalls(seen.walls());
    }

    /** Casts against walls, and tells whether anything was hit since the start. */
    public boolean hitsWalls(Walls walls) {
        for (int i = 0; i < walls.count(); i++) {
            float fromAside = (walls.fromY(i) - originY) * dirX - (walls.fromX(i) - originX) * dirY;
            float toAside = (walls.toY(i) - originY) * dirX - (walls.toX(i) - originX) * dirY;
            // A wall that lies wholly to one side is missed. The margin leaves rounding to the exact test.
            float clear = radius + 1e-3f * distance;
            if ((fromAside > clear && toAside > clear) || (fromAside < -clear && toAside < -clear)) {
                continue;
            }
            boolean side = wallSide(walls.fromX(i), walls.fromY(i), walls.toX(i), walls.toY(i));
            boolean from = disc(walls.fromX(i), walls.fromY(i), 0);
            boolean to = disc(walls.toX(i), walls.toY(i), 0);
            if (side || from || to) {
                hitDiscs = null;
                hitIndex = i;
            }
        }
        return hitIndex >= 0;
    }

    /** How far the cast went. */
    public float distance() {
        return distance;
    }

    /** The unit normal of the surface that was hit. */
    public Vector2 normal() {
        return normal;
    }

    /** The list that holds what was hit, or null for a wall. */
    public @Nullable Discs hitDiscs() {
        return hitDiscs;
    }

    public int hitIndex() {
        return hitIndex;
    }

    /** The side on which to pass what was hit, +1 for left; the agent's own hand if it is dead ahead. */
    public float side(float hand) {
        return sideOf(dirX * normal.y - dirY * normal.x, hand);
    }

    /** The sign of the part of a unit normal that points to the left of a line, or the hand if there is none. */
    public static float sideOf(float leftward, float hand) {
        return Math.abs(leftward) < DEAD_AHEAD ? hand : Math.signum(leftward);
    }

    private void discs(Discs discs) {
        for (int i = 0; i < discs.count(); i++) {
            if (disc(discs.x(i), discs.y(i), discs.radius(i))) {
                hitDiscs = discs;
                hitIndex = i;
            }
        }
    }

    private boolean disc(float centreX, float centreY, float size) {
        float x = centreX - originX;
        float y = centreY - originY;
        float ahead = x * dirX + y * dirY;
        float aside = y * dirX - x * dirY;
        float reach = size + radius;
        float depthSquared = reach * reach - aside * aside;
        if (depthSquared <= 0 || ahead <= 0) {
            return false;
        }
        float entry = Math.max(0, ahead - FloatMath.sqrt(depthSquared));
        if (entry >= distance) {
            return false;
        }
        distance = entry;
        normal.set(dirX * entry - x, dirY * entry - y).setLength(1);
        return true;
    }

    /** The flat side of a wall; its ends are discs. */
    private boolean wallSide(float fromX, float fromY, float toX, float toY) {
        float length = FloatMath.length(toX - fromX, toY - fromY);
        if (length == 0) {
            return false;
        }
        float alongX = (toX - fromX) / length;
        float alongY = (toY - fromY) / length;
        float x = originX - fromX;
        float y = originY - fromY;
        float height = alongX * y - alongY * x;
        float facing = height < 0 ? -1 : 1;
        float closing = facing * (alongY * dirX - alongX * dirY);
        if (closing <= 0) {
            return false;
        }
        float entry = Math.max(0, (facing * height - radius) / closing);
        float at = (x + dirX * entry) * alongX + (y + dirY * entry) * alongY;
        if (entry >= distance || at < 0 || at > length) {
            return false;
        }
        distance = entry;
        normal.set(-alongY * facing, alongX * facing);
        return true;
    }
}
