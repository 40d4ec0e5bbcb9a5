package dev.steertune.levels.internal;

import dev.steertune.levels.internal.model.ImportOptions;
import java.math.BigDecimal;
import java.math.MathContext;

/** The agents' body. Unless the user gives one, it passes a door of one tile with room to spare. */
record BodyLimits(double radius, double maxSpeed, double maxAcceleration) {
    private static final double TILES_A_SECOND = 4;
    private static final double SECONDS_TO_FULL_SPEED = 0.25;

    static BodyLimits fitting(double tile, ImportOptions options) {
        double speed = options.maxSpeed().orElse(rounded(TILES_A_SECOND * tile));
        return new BodyLimits(
                options.radius().orElse(rounded(ImportOptions.RADIUS_IN_TILES * tile)),
                speed,
                options.maxAcceleration().orElse(rounded(speed / SECONDS_TO_FULL_SPEED)));
    }

    /** To four digits, which a person can read. */
    static double rounded(double value) {
        return new BigDecimal(value).round(new MathContext(4)).doubleValue();
    }
}
