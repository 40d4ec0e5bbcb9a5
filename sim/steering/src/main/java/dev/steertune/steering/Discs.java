package dev.steertune.steering;

import dev.steertune.steering.internal.portable.EveryFrame;
import dev.steertune.steering.internal.portable.Exported;
import dev.steertune.steering.internal.portable.Internal;
import dev.steertune.steering.internal.portable.Platform;
import java.util.Arrays;

/** Round things that an agent perceives, placed relative to it. Adding allocates only to pass its largest size yet. */
public final class Discs {
    private static final int FIRST_CAPACITY = 8;

    // One array a field, so that context steering can hand whole runs of them to its vector kernel.
    private float[] x = new float[FIRST_CAPACITY];
    private float[] y = new float[FIRST_CAPACITY];
    private float[] radius = new float[FIRST_CAPACITY];
    private float[] vx = new float[FIRST_CAPACITY];
    private float[] vy = new float[FIRST_CAPACITY];
    private boolean[] givesWay = new boolean[FIRST_CAPACITY];
    private float[] wayX = new float[FIRST_CAPACITY];
    private float[] wayY = new float[FIRST_CAPACITY];
    private final boolean usuallyGivesWay;
    private int count;
    /** Whether any velocity has ever been written; until then there are none to clear. */
    private boolean moving;

    Discs(boolean usuallyGivesWay) {
        this.usuallyGivesWay = usuallyGivesWay;
    }

    @Exported
    public void clear() {
        count = 0;
    }

    /** Adds a disc that stands still. */
    @Exported
    public void add(float x, float y, float radius) {
        add(x, y, radius, 0, 0);
    }

    /** Adds a disc with its own velocity, which is not relative to the agent's. */
    @Exported
    @EveryFrame
    public void add(float x, float y, float radius, float vx, float vy) {
        int i = count;
        count++;
        if (i == this.x.length) {
            grow(count);
        }
        this.x[i] = x;
        this.y[i] = y;
        this.radius[i] = radius;
        this.vx[i] = vx;
        this.vy[i] = vy;
        givesWay[i] = usuallyGivesWay;
        wayX[i] = 0;
        wayY[i] = 0;
        moving = moving || vx != 0 || vy != 0;
    }

    /**
     * The same as {@link #add}, {@link #setGivesWay} and {@link #setWay}.
     *
     * @hidden
     */
    @Internal
    public void addMover(float x, float y, float radius, float vx, float vy, boolean gives, float toX, float toY) {
        int i = count;
        add(x, y, radius, vx, vy);
        givesWay[i] = gives;
        wayX[i] = toX;
        wayY[i] = toY;
    }

    /**
     * Says whether the mover that was added last does its half of the avoiding. Unless this is called, a neighbour
     * does and a stranger does not.
     */
    @Exported
    public void setGivesWay(boolean gives) {
        givesWay[last()] = gives;
    }

    /** Gives the unit vector from the mover that was added last to its target, so that agents can queue behind it. */
    @Exported
    public void setWay(float x, float y) {
        int i = last();
        wayX[i] = x;
        wayY[i] = y;
    }

    /**
     * Adds those of the world's still discs whose surface is within reach of the agent's centre. It gives the same as
     * adding them one by one, and is several times quicker.
     *
     * @param length how many entries of the three arrays to look at
     * @hidden
     */
    @Internal
    public void addNear(
            double[] xs, double[] ys, double[] radii, int length, double agentX, double agentY, double reach) {
        if (count + length > x.length) {
            grow(count + length);
        }
        int at = count;
        for (int i = 0; i < length; i++) {
            double dx = xs[i] - agentX;
            double dy = ys[i] - agentY;
            double within = reach + radii[i];
            // Written whether or not it is near, and kept by the sign bit: a branch would often be mispredicted.
            x[at] = (float) dx;
            y[at] = (float) dy;
            radius[at] = (float) radii[i];
            double inside = within * within - (dx * dx + dy * dy);
            at += Platform.JAVA ? (int) (~Double.doubleToRawLongBits(inside) >>> 63) : inside < 0 ? 0 : 1;
        }
        if (moving) {
            Arrays.fill(vx, count, at, 0);
            Arrays.fill(vy, count, at, 0);
        }
        count = at;
    }

    @Exported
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

    /** With {@link #wayY}, what {@link #setWay} was given; otherwise 0. */
    public float wayX(int i) {
        return wayX[i];
    }

    public float wayY(int i) {
        return wayY[i];
    }

    public boolean givesWay(int i) {
        return givesWay[i];
    }

    /**
     * Copies every disc's place and radius into arrays, from an index on.
     *
     * @hidden
     */
    @Internal
    public void copyTo(float[] xs, float[] ys, float[] radii, int from) {
        System.arraycopy(x, 0, xs, from, count);
        System.arraycopy(y, 0, ys, from, count);
        System.arraycopy(radius, 0, radii, from, count);
    }

    private int last() {
        if (count == 0) {
            throw new IllegalStateException("there is no mover yet; add one first");
        }
        return count - 1;
    }

    private void grow(int needed) {
        int capacity = Math.max(64, 2 * needed);
        x = Arrays.copyOf(x, capacity);
        y = Arrays.copyOf(y, capacity);
        radius = Arrays.copyOf(radius, capacity);
        vx = Arrays.copyOf(vx, capacity);
        vy = Arrays.copyOf(vy, capacity);
        givesWay = Arrays.copyOf(givesWay, capacity);
        wayX = Arrays.copyOf(wayX, capacity);
        wayY = Arrays.copyOf(wayY, capacity);
    }
}
