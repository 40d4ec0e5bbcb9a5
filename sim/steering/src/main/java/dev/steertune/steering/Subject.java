package dev.steertune.steering;

import dev.steertune.steering.internal.math.FloatMath;
import dev.steertune.steering.internal.portable.EveryFrame;
import dev.steertune.steering.internal.portable.Exported;

/** One thing that an agent knows of at any distance, such as its target; placed relative to the agent. */
public final class Subject {
    private boolean present;
    private float x;
    private float y;
    private float vx;
    private float vy;
    private float headingX = 1;
    private float headingY;

    Subject() {}

    @Exported
    public void clear() {
        present = false;
        headingX = 1;
        headingY = 0;
    }

    /** A place that stands still. */
    @Exported
    public Subject set(float x, float y) {
        return set(x, y, 0, 0);
    }

    /** Something with its own velocity, which is not relative to the agent's. */
    @Exported
    @EveryFrame
    public Subject set(float x, float y, float vx, float vy) {
        this.present = true;
        this.x = x;
        this.y = y;
        this.vx = vx;
        this.vy = vy;
        return this;
    }

    /** The unit vector that it faces along; +x until this is called. Only {@code offset-pursuit} reads it. */
    @Exported
    @EveryFrame
    public Subject facing(float headingX, float headingY) {
        this.headingX = headingX;
        this.headingY = headingY;
        return this;
    }

    public boolean isPresent() {
        return present;
    }

    public float x() {
        return x;
    }

    public float y() {
        return y;
    }

    public float vx() {
        return vx;
    }

    public float vy() {
        return vy;
    }

    public float headingX() {
        return headingX;
    }

    public float headingY() {
        return headingY;
    }

    public float distance() {
        return FloatMath.length(x, y);
    }
}
