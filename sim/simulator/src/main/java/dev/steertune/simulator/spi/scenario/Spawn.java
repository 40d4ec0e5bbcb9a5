package dev.steertune.simulator.spi.scenario;

import java.util.OptionalDouble;

/**
 * Where agents start: anywhere free in a box, which is a single point for a plain {@code start}.
 *
 * @param heading in degrees; left out, an agent faces its goal
 * @param positionNoise the radius within which a start is moved at random
 * @param headingNoise the most degrees by which a heading is turned at random
 */
public record Spawn(Point min, Point max, OptionalDouble heading, double positionNoise, double headingNoise) {
    public boolean isRandom() {
        return !min.equals(max) || positionNoise > 0 || headingNoise > 0;
    }
}
