package dev.steertune.simulator.spi.scenario;

/**
 * How a body turns.
 *
 * @param maxTurnRate in degrees a second; only for {@code turn-and-go}
 * @param headingSmoothing the seconds over which a point mass averages its velocity to get its heading
 */
public record LocomotionSpec(Locomotion locomotion, double maxTurnRate, double headingSmoothing) {
    public enum Locomotion {
        POINT_MASS,
        TURN_AND_GO
    }
}
