package dev.steertune.steering;

import dev.steertune.steering.internal.portable.Internal;

/** What a parameter measures, and the property of the body in multiples of which it is declared. */
public enum Unit {
    NONE(""),
    /** A number from 0 to 1. */
    SHARE(""),
    DEGREES("degrees"),
    DEGREES_PER_ROOT_SECOND("degrees/sqrt(s)"),
    /** A length, declared in the body's radii. */
    RADIUS("length"),
    /** A length, declared in multiples of {@link Body#reach}. */
    REACH("length"),
    /** A time, declared in multiples of the time to cover {@link Body#reach} at full speed. */
    REACH_TIME("s"),
    /** A time, declared in multiples of the time to reach full speed from rest. */
    START_TIME("s");

    private final String symbol;

    Unit(String symbol) {
        this.symbol = symbol;
    }

    /**
     * The unit of an absolute value; "length" stands for the game's own.
     *
     * @hidden
     */
    @Internal
    public String symbol() {
        return symbol;
    }

    /** The absolute value of so many of this unit. */
    public double of(double multiple, Body body) {
        return switch (this) {
            case NONE, SHARE, DEGREES, DEGREES_PER_ROOT_SECOND -> multiple;
            case RADIUS -> multiple * body.radius();
            case REACH -> multiple * body.reach();
            case REACH_TIME -> multiple * (body.reach() / body.maxSpeed());
            case START_TIME -> multiple * (body.maxSpeed() / body.maxAcceleration());
        };
    }
}
