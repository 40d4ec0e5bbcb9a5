package dev.steertune.steering.crowd;

/** Checks of a game's arguments, made before anything is changed. */
final class Require {
    private Require() {}

    static void finite(String name, double x, double y) {
        if (!Double.isFinite(x) || !Double.isFinite(y)) {
            throw new IllegalArgumentException(name + " is (" + x + ", " + y + "); give two finite numbers");
        }
    }

    static void positive(String name, double value) {
        if (!(value > 0 && Double.isFinite(value))) {
            throw new IllegalArgumentException(name + " is " + value + "; give a number above 0");
        }
    }

    static void notNegative(String name, double value) {
        if (!(value >= 0 && Double.isFinite(value))) {
            throw new IllegalArgumentException(name + " is " + value + "; give a finite number of 0 or more");
        }
    }

    static void points(double[][] points) {
        if (points.length == 0) {
            throw new IllegalArgumentException("there are no points; give at least one, as [x, y]");
        }
        for (int i = 0; i < points.length; i++) {
            if (points[i].length != 2) {
                throw new IllegalArgumentException("point " + i + " is not a pair; give each point as [x, y]");
            }
            finite("a point", points[i][0], points[i][1]);
        }
    }
}
