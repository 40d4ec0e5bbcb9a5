package dev.steertune.steering;

import dev.steertune.steering.internal.portable.Internal;
import java.util.function.ToDoubleFunction;

/** What a parameter measures, and the property of the body in multiples of which it is declared. */
@SuppressWarnings("InvalidBlockTag") // Error Prone does not know that a method may be hidden.
public enum Unit {
    NONE("", body -> 1),
    /** A number from 0 to 1. */
    SHARE("", body -> 1),
    DEGREES("degrees", body -> 1),
    DEGREES_PER_ROOT_SECOND("degrees/sqrt(s)", body -> 1),
    /** A length, declared in the body's radii. */
    RADIUS("length", Body::radius),
    /** A length, declared in multiples of {@link Body#reach}. */
    REACH("length", Body::reach),
    /** A time, declared in multiples of the time to cover {@link Body#reach} at full speed. */
    REACH_TIME("s", body -> body.reach() / body.maxSpeed()),
    /** A time, declared in multiples of the time to reach full speed from rest. */
    START_TIME("s", body -> body.maxSpeed() / body.maxAcceleration());

    private final String symbol;

    @SuppressWarnings("ImmutableEnumChecker") // The lambdas above hold no state.
    private final ToDoubleFunction<Body> basis;

    Unit(String symbol, ToDoubleFunction<Body> basis) {
        this.symbol = symbol;
        this.basis = basis;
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
        return multiple * basis.applyAsDouble(body);
    }
}
