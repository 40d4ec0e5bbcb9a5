package dev.steertune.steering.crowd;

/** Arithmetic on doubles that gives the same bits in every language. */
final class Doubles {
    static final double RADIANS_PER_DEGREE = 0.017453292519943295;

    private Doubles() {}

    static double length(double x, double y) {
        return Math.sqrt(x * x + y * y);
    }

    /** {@code Math.min} without its slow care for NaN. */
    static double least(double a, double b) {
        return a < b ? a : b;
    }

    static double greatest(double a, double b) {
        return a > b ? a : b;
    }

    static double clamp(double value, double low, double high) {
        return greatest(low, least(high, value));
    }

    /** The distance from the origin to a segment. */
    static double distanceToSegment(double fromX, double fromY, double toX, double toY) {
        double share = nearestShare(fromX, fromY, toX, toY);
        return length(fromX + share * (toX - fromX), fromY + share * (toY - fromY));
    }

    /** How far along a segment, from 0 to 1, its nearest point to the origin lies. */
    static double nearestShare(double fromX, double fromY, double toX, double toY) {
        double alongX = toX - fromX;
        double alongY = toY - fromY;
        double toFoot = -(fromX * alongX + fromY * alongY);
        double squared = alongX * alongX + alongY * alongY;
        return toFoot <= 0 ? 0 : toFoot >= squared ? 1 : toFoot / squared;
    }

    static double sin(double degrees) {
        double wrapped = degrees - 360 * Math.rint(degrees / 360);
        double folded = wrapped > 90 ? 180 - wrapped : wrapped < -90 ? -180 - wrapped : wrapped;
        double x = folded * RADIANS_PER_DEGREE;
        double series = 1;
        for (int n = 18; n > 0; n -= 2) {
            series = 1 - series * x * x / (n * (n + 1));
        }
        return x * series;
    }

    static double cos(double degrees) {
        return sin(90 - Math.abs(degrees));
    }

    /** About {@code exp(-x)}, for x of 0 or more. */
    static double decay(double x) {
        double y = x / 64;
        double value = 1 / (1 + y * (1 + y / 2 * (1 + y / 3 * (1 + y / 4))));
        for (int i = 0; i < 6; i++) {
            value *= value;
        }
        return value;
    }
}
