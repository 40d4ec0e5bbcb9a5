package dev.steertune.steering.internal.context;

import dev.steertune.steering.internal.math.Geometry;

/** How a share of the angle threshold or of the range, from 0 to 1, becomes a value. The inverse ones fall from 1. */
public enum Mapping {
    INVERSE_LINEAR(true, Shape.LINEAR),
    INVERSE_SQUARED(true, Shape.SQUARED),
    INVERSE_SQUARE_ROOT(true, Shape.ROOT),
    LINEAR(false, Shape.LINEAR),
    SQUARED(false, Shape.SQUARED),
    SQUARE_ROOT(false, Shape.ROOT);

    enum Shape {
        LINEAR,
        SQUARED,
        ROOT
    }

    final boolean inverse;
    final Shape shape;

    Mapping(boolean inverse, Shape shape) {
        this.inverse = inverse;
        this.shape = shape;
    }

    float apply(float share) {
        float shaped = shape == Shape.LINEAR ? share : shape == Shape.SQUARED ? share * share : Geometry.sqrt(share);
        return inverse ? 1 - shaped : shaped;
    }
}
