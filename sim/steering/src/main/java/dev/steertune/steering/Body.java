package dev.steertune.steering;

import dev.steertune.steering.internal.portable.Exported;
import dev.steertune.steering.internal.portable.Property;

/** An agent's size and limits, in the game's own unit of length. Defaults and search ranges derive from it. */
@Exported
public record Body(double radius, double maxSpeed, double maxAcceleration) {
    public Body {
        requirePositive("radius", radius);
        requirePositive("maxSpeed", maxSpeed);
        requirePositive("maxAcceleration", maxAcceleration);
    }

    /** The radius plus the distance needed to stop from full speed: the scale on which an agent must look ahead. */
    @Property
    public double reach() {
        return radius + maxSpeed * maxSpeed / (2 * maxAcceleration);
    }

    static void requirePositive(String name, double value) {
        if (!(value > 0 && Double.isFinite(value))) {
            throw new IllegalArgumentException(name + " is " + value + "; give a number above 0");
        }
    }
}
