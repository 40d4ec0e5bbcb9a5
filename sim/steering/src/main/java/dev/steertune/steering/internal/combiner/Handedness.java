package dev.steertune.steering.internal.combiner;

/** The side on which an agent passes something dead ahead. Left is anticlockwise. */
public enum Handedness {
    RIGHT,
    LEFT;

    /** +1 for an anticlockwise turn, -1 for a clockwise one. */
    public float sign() {
        return this == LEFT ? 1 : -1;
    }
}
