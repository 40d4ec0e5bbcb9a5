package dev.steertune.steering.spi.math;

import dev.steertune.steering.internal.math.FloatMath;

/**
 * Trigonometry in degrees from plain float arithmetic, so that it gives the same bits on every platform and in the
 * vector kernel. Each function is exactly odd or even, so a mirrored scene gives a mirrored result.
 */
public final class Degrees {
    private static final float PER_RADIAN = (float) (180 / Math.PI);

    // atan(t) = t (A1 + A3 t^2 + ...) on [0, 1], within 2e-6 radians (Hastings, Approximations for Digital Computers).
    public static final float A1 = 0.99997723f * PER_RADIAN;
    public static final float A3 = -0.33262348f * PER_RADIAN;
    public static final float A5 = 0.19354346f * PER_RADIAN;
    public static final float A7 = -0.11643287f * PER_RADIAN;
    public static final float A9 = 0.05265332f * PER_RADIAN;
    public static final float A11 = -0.0117212f * PER_RADIAN;

    // asin(s) = 90 - sqrt(1 - s) (90 + S1 s + ...) on [0, 1], within 0.003 degrees, and exact at both ends.
    public static final float S1 = -12.221263f;
    public static final float S2 = 4.467998f;
    public static final float S3 = -1.239957f;

    /** Keeps a divisor above zero without changing any that a game could produce. */
    public static final float TINY = 1e-30f;

    private Degrees() {}

    /** The direction of a vector, from -180 to 180; 0 for a zero vector. */
    public static float atan2(float y, float x) {
        float across = Math.abs(x);
        float up = Math.abs(y);
        boolean steep = up > across;
        float t = (steep ? across : up) / ((steep ? up : across) + TINY);
        float tt = t * t;
        float angle = (((((tt * A11 + A9) * tt + A7) * tt + A5) * tt + A3) * tt + A1) * t;
        angle = steep ? 90 - angle : angle;
        angle = x < 0 ? 180 - angle : angle;
        return y < 0 ? -angle : angle;
    }

    /** For a sine from 0 to 1. */
    public static float asin(float sine) {
        return 90 - FloatMath.sqrt(1 - sine) * (((sine * S3 + S2) * sine + S1) * sine + 90);
    }

    /** For an angle from -180 to 180. */
    public static float sin(float angle) {
        float folded = angle > 90 ? 180 - angle : angle < -90 ? -180 - angle : angle;
        float x = folded / PER_RADIAN;
        float xx = x * x;
        return x * (1 - xx / 6 * (1 - xx / 20 * (1 - xx / 42 * (1 - xx / 72 * (1 - xx / 110)))));
    }

    /** For an angle from -180 to 180. */
    public static float cos(float angle) {
        return sin(90 - Math.abs(angle));
    }

    /** The same direction, from -180 to 180. */
    public static float wrap(float angle) {
        return Math.abs(angle) <= 180 ? angle : angle - 360 * (float) Math.rint(angle / 360);
    }
}
