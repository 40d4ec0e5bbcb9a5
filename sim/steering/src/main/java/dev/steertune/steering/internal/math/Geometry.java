package dev.steertune.steering.internal.math;

import dev.steertune.steering.Vector2;

/** Small sums on floats. Comparisons stand in for {@code Math.min} and {@code max}, whose care for NaN is slow. */
public final class Geometry {
    private Geometry() {}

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

    /** Turns a vector anticlockwise by the angle with this cosine and sine. */
    public static Vector2 rotate(Vector2 vector, float cos, float sin) {
        return vector.set(vector.x * cos - vector.y * sin, vector.x * sin + vector.y * cos);
    }
}
