package dev.steertune.steering.internal.geometry;

/** Lengths and distances in the plane. */
public final class Plane2D {
    private Plane2D() {}

    /** Not {@code Math.hypot}, whose last bit differs between platforms. */
    public static double length(double x, double y) {
        return Math.sqrt(x * x + y * y);
    }

    /** The squared distance from the origin to a segment. */
    public static double squaredDistance(double fromX, double fromY, double toX, double toY) {
        double alongX = toX - fromX;
        double alongY = toY - fromY;
        double toFoot = -(fromX * alongX + fromY * alongY);
        if (toFoot <= 0) {
            return fromX * fromX + fromY * fromY;
        }
        double squared = alongX * alongX + alongY * alongY;
        if (toFoot >= squared) {
            return toX * toX + toY * toY;
        }
        double cross = fromX * alongY - fromY * alongX;
        return cross * cross / squared;
    }

    /** Whether the first point comes before the second, by x and then by y. It breaks ties whatever the input's order. */
    public static boolean precedes(double x, double y, double otherX, double otherY) {
        return x < otherX || (x == otherX && y < otherY);
    }
}
