package dev.steertune.steering.internal.navigation;

/**
 * Lengths as whole numbers. Their sums are exact and an estimate is strictly below the cost, so a search finds the
 * same path whatever it was asked before.
 */
final class PathCosts {
    private static final double PER_RADIUS = 1024;

    private PathCosts() {}

    static double ofLeg(double length, double radius) {
        return estimate(length, radius) + 2;
    }

    static double estimate(double length, double radius) {
        return Math.floor(length / radius * PER_RADIUS);
    }
}
