package dev.steertune.steering.internal.math;

import dev.steertune.steering.internal.portable.Platform;

/** Arithmetic on floats. Comparisons stand in for {@code Math.min} and {@code max}, which are slow because they handle NaN. */
public final class FloatMath {
    private FloatMath() {}

    public static float length(float x, float y) {
        return sqrt(x * x + y * y);
    }

    public static float sqrt(float value) {
        return (float) Math.sqrt(value);
    }

    public static float clamp(float value, float low, float high) {
        return value < low ? low : value > high ? high : value;
    }

    /** Where on a segment, from 0 at its start to 1 at its end, it comes nearest to the origin. */
    public static float nearestShare(float fromX, float fromY, float alongX, float alongY) {
        float squared = alongX * alongX + alongY * alongY;
        return squared > 0 ? clamp(-(fromX * alongX + fromY * alongY) / squared, 0, 1) : 0;
    }

    /** The greater of two numbers, of which the first is not negative. Java compares their bits, with no branch. */
    public static float maxOverZero(float first, float second) {
        return Platform.JAVA
                ? Float.intBitsToFloat(Math.max(Float.floatToRawIntBits(first), Float.floatToRawIntBits(second)))
                : second > first ? second : first;
    }

    /** 1 for a negative number and 0 for a positive one. Tests that are joined by this make only one branch. */
    public static int signBit(float value) {
        return Platform.JAVA ? Float.floatToRawIntBits(value) >>> 31 : value < 0 ? 1 : 0;
    }
}
