package dev.steertune.steering;

/** Refuses the numbers that a level cannot hold. */
final class LevelChecks {
    /** Beyond this, a double cannot tell one unit from the next. */
    private static final double LARGEST = 1e15;

    private LevelChecks() {}

    static boolean isInRange(double value) {
        return Math.abs(value) <= LARGEST;
    }

    static void requireNumber(String name, double value) {
        if (!isInRange(value)) {
            throw new IllegalArgumentException(name + " is " + value + "; give a number from -1e15 to 1e15");
        }
    }

    static void requireSize(String name, double value) {
        if (!(value >= 0 && value <= LARGEST)) {
            throw new IllegalArgumentException(name + " is " + value + "; give a number from 0 to 1e15");
        }
    }

    static void requirePoint(String name, double x, double y) {
        if (!(isInRange(x) && isInRange(y))) {
            throw new IllegalArgumentException(name + " is (" + x + ", " + y + "); give numbers from -1e15 to 1e15");
        }
    }

    static double[] point(String name, double x, double y) {
        requirePoint(name, x, y);
        return new double[] {x, y};
    }

    /** A copy of a polygon's points as x, y, x, y and so on. */
    static double[] ring(String name, double[][] points) {
        if (points.length < 3) {
            throw new IllegalArgumentException(name + " has " + points.length + " points; give at least 3");
        }
        double[] ring = new double[2 * points.length];
        for (int i = 0; i < points.length; i++) {
            if (points[i].length != 2) {
                throw new IllegalArgumentException(
                        "point " + i + " of " + name + " is no pair of numbers; give [x, y]");
            }
            ring[2 * i] = points[i][0];
            ring[2 * i + 1] = points[i][1];
            if (!(isInRange(ring[2 * i]) && isInRange(ring[2 * i + 1]))) {
                requirePoint("point " + i + " of " + name, ring[2 * i], ring[2 * i + 1]);
            }
        }
        return ring;
    }
}
