package dev.steertune.simulator.internal.geometry;

/** Lengths, and distances to line segments. */
public final class Segments {
    private Segments() {}

    /** Not {@code Math.hypot}, whose last bit differs between platforms. */
    public static double length(double x, double y) {
        return Math.sqrt(x * x + y * y);
    }

    /** The distance from the origin to a segment. */
    public static double distance(double fromX, double fromY, double toX, double toY) {
        return Math.sqrt(squaredDistance(fromX, fromY, toX, toY));
    }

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
}
