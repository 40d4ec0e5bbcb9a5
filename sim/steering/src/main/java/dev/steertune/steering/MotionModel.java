package dev.steertune.steering;

import dev.steertune.steering.internal.portable.Internal;

/**
 * How a body turns, and how it loses speed.
 *
 * @param maxTurnRate in degrees a second, for turn-and-go; otherwise infinite
 * @param headingSmoothing the seconds over which a point mass averages its velocity to get its heading
 * @param minTurnRadius above 0 for a car, and only then
 * @param maxReverseSpeed a car's
 * @param damping per second: each step divides the velocity by {@code 1 + damping dt}
 */
@Internal
public record MotionModel(
        double maxTurnRate, double headingSmoothing, double minTurnRadius, double maxReverseSpeed, double damping) {
    public MotionModel {
        if (!(maxTurnRate > 0)) {
            throw new IllegalArgumentException("maxTurnRate is " + maxTurnRate + "; give a number above 0");
        }
        requireNotNegative("headingSmoothing", headingSmoothing);
        requireNotNegative("minTurnRadius", minTurnRadius);
        requireNotNegative("maxReverseSpeed", maxReverseSpeed);
        requireNotNegative("damping", damping);
    }

    private static void requireNotNegative(String name, double value) {
        if (!(value >= 0 && Double.isFinite(value))) {
            throw new IllegalArgumentException(name + " is " + value + "; give a finite number of 0 or more");
        }
    }
}
