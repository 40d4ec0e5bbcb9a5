package dev.steertune.steering;

import dev.steertune.steering.internal.math.FloatMath;
import dev.steertune.steering.internal.portable.Exported;
import dev.steertune.steering.internal.portable.Internal;
import dev.steertune.steering.internal.portable.JavaOnly;

/** A vector that is changed in place, so that a step allocates nothing. */
public final class Vector2 {
    @Exported
    public float x;

    @Exported
    public float y;

    @Exported
    public Vector2 set(float x, float y) {
        this.x = x;
        this.y = y;
        return this;
    }

    public Vector2 add(float dx, float dy) {
        return set(x + dx, y + dy);
    }

    public Vector2 scale(float factor) {
        return set(x * factor, y * factor);
    }

    /**
     * Turns this anticlockwise by the angle with this cosine and sine.
     *
     * @hidden
     */
    @Internal
    public Vector2 rotate(float cos, float sin) {
        return set(x * cos - y * sin, x * sin + y * cos);
    }

    public float length() {
        return FloatMath.length(x, y);
    }

    public boolean isZero() {
        return x == 0 && y == 0;
    }

    /** Shortens this if it is longer than the limit. */
    public Vector2 limit(float limit) {
        return x * x + y * y > limit * limit ? scale(limit / length()) : this;
    }

    /** Gives this a length; a zero vector stays zero. */
    public Vector2 setLength(float length) {
        float current = length();
        return current > 0 ? set(x / current * length, y / current * length) : set(0, 0);
    }

    @JavaOnly
    @Override
    public String toString() {
        return "(" + x + ", " + y + ")";
    }
}
