package dev.steertune.simulator.internal.geometry;

/**
 * A segment with a radius: a wall, a polygon's edge or a large circle.
 *
 * @param owner the index of the obstacle that it belongs to
 */
public record Capsule(double fromX, double fromY, double toX, double toY, double radius, int owner) {
    /** The distance from a point to the surface. */
    public double gap(double x, double y) {
        return Segments.distance(fromX - x, fromY - y, toX - x, toY - y) - radius;
    }

    double left() {
        return Math.min(fromX, toX) - radius;
    }

    double right() {
        return Math.max(fromX, toX) + radius;
    }

    double bottom() {
        return Math.min(fromY, toY) - radius;
    }

    double top() {
        return Math.max(fromY, toY) + radius;
    }
}
