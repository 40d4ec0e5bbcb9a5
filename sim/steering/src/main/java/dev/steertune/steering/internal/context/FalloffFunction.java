package dev.steertune.steering.internal.context;

import dev.steertune.steering.internal.math.FloatMath;

/** How a share of the angle threshold or of the range, from 0 to 1, becomes a value. The inverse ones fall from 1. */
public enum FalloffFunction {
    INVERSE_LINEAR(1, -1, 0, 0),
    INVERSE_SQUARED(1, 0, -1, 0),
    INVERSE_SQUARE_ROOT(1, 0, 0, -1),
    LINEAR(0, 1, 0, 0),
    SQUARED(0, 0, 1, 0),
    SQUARE_ROOT(0, 0, 0, 1);

    // As coefficients, so that the vector kernel needs no branch. Multiplying by 0 or 1 rounds nothing.
    final float constant;
    final float linear;
    final float square;
    final float root;

    FalloffFunction(float constant, float linear, float square, float root) {
        this.constant = constant;
        this.linear = linear;
        this.square = square;
        this.root = root;
    }

    boolean rises() {
        return constant == 0;
    }

    float apply(float share) {
        return (root == 0 ? (share * square + linear) * share : FloatMath.sqrt(share) * root) + constant;
    }
}
