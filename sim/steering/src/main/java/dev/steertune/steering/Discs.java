package dev.steertune.steering;

import java.util.Arrays;

/** Round things that an agent perceives, placed relative to it. Adding allocates only to pass its largest size yet. */
public final class Discs {
    private static final int FIRST_CAPACITY = 16;

    // One array a field, so that context steering can hand whole runs of them to its vector kernel.
    private float[] x = new float[FIRST_CAPACITY];
    private float[] y = new float[FIRST_CAPACITY];
    private float[] radius = new float[FIRST_CAPACITY];
    private float[] vx = new float[FIRST_CAPACITY];
    private float[] vy = new float[FIRST_CAPACITY];
    private int count;

    Discs() {}

    public void clear() {
        count = 0;
    }

    /** Adds a disc that stands still. */
    public void add(float x, float y, float radius) {
        add(x, y, radius, 0, 0);
    }

    /** Adds a disc with its own velocity, which is not relative to the agent's. */
    public void add(float x, float y, float radius, float vx, float vy) {
        int i = count++;
        if (i == this.x.length) {
            grow();
        }
        this.x[i] = x;
        this.y[i] = y;
        this.radius[i] = radius;
        this.vx[i] = vx;
        this.vy[i] = vy;
    }

    public int count() {
        return count;
    }

    public float x(int i) {
        return x[i];
    }

    public float y(int i) {
        return y[i];
    }

    public float radius(int i) {
        return radius[i];
    }

    public float vx(int i) {
        return vx[i];
    }

    public float vy(int i) {
        return vy[i];
    }

    /** Copies every disc's place and radius into arrays, from an index on. */
    public void copyTo(float[] xs, float[] ys, float[] radii, int from) {
        System.arraycopy(x, 0, xs, from, count);
        System.arraycopy(y, 0, ys, from, count);
        System.arraycopy(radius, 0, radii, from, count);
    }

    private void grow() {
        int capacity = 4 * x.length;
        x = Arrays.copyOf(x, capacity);
        y = Arrays.copyOf(y, capacity);
        radius = Arrays.copyOf(radius, capacity);
        vx = Arrays.copyOf(vx, capacity);
        vy = Arrays.copyOf(vy, capacity);
    }
}
