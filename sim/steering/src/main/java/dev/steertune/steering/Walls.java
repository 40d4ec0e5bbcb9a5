package dev.steertune.steering;

import dev.steertune.steering.internal.math.FloatMath;
import dev.steertune.steering.internal.portable.EveryFrame;
import dev.steertune.steering.internal.portable.Exported;
import java.util.Arrays;

/** The walls and polygons' edges that an agent perceives, placed relative to it. Both sides of a wall are alike. */
public final class Walls {
    private float[] ends = new float[4 * 16];
    private int count;

    Walls() {}

    @Exported
    public void clear() {
        count = 0;
    }

    @Exported
    @EveryFrame
    public void add(float fromX, float fromY, float toX, float toY) {
        int at = 4 * count;
        count++;
        if (at == ends.length) {
            ends = Arrays.copyOf(ends, 4 * ends.length);
        }
        ends[at] = fromX;
        ends[at + 1] = fromY;
        ends[at + 2] = toX;
        ends[at + 3] = toY;
    }

    @Exported
    public int count() {
        return count;
    }

    public float fromX(int i) {
        return ends[4 * i];
    }

    public float fromY(int i) {
        return ends[4 * i + 1];
    }

    public float toX(int i) {
        return ends[4 * i + 2];
    }

    public float toY(int i) {
        return ends[4 * i + 3];
    }

    /** Writes the point of a wall that is nearest to the agent. */
    public Vector2 nearest(int i, Vector2 out) {
        float alongX = toX(i) - fromX(i);
        float alongY = toY(i) - fromY(i);
        float share = FloatMath.nearestShare(fromX(i), fromY(i), alongX, alongY);
        return out.set(fromX(i) + share * alongX, fromY(i) + share * alongY);
    }
}
