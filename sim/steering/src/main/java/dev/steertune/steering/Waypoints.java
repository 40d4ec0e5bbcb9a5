package dev.steertune.steering;

import dev.steertune.steering.internal.math.FloatMath;
import dev.steertune.steering.internal.portable.EveryFrame;
import dev.steertune.steering.internal.portable.Exported;
import dev.steertune.steering.internal.portable.Internal;
import java.util.Arrays;

/**
 * The path that an agent is on, placed relative to it: where the current leg began, the target, and then any further
 * waypoints that it may cut towards. It ends at the first waypoint that the agent has to touch.
 */
public final class Waypoints {
    /** The index of the target among the waypoints. */
    public static final int TARGET = 1;

    private float[] points = new float[2 * 8];
    private int count;
    private boolean hidden;

    Waypoints() {}

    @Exported
    public void clear() {
        count = 0;
    }

    @Exported
    @EveryFrame
    public void add(float x, float y) {
        int at = 2 * count;
        count++;
        if (at == points.length) {
            points = Arrays.copyOf(points, 2 * points.length);
        }
        points[at] = x;
        points[at + 1] = y;
    }

    @Exported
    public int count() {
        return hidden ? 0 : count;
    }

    /**
     * Makes it look empty, until this is undone.
     *
     * @hidden
     */
    @Internal
    public void setHidden(boolean hide) {
        hidden = hide;
    }

    public float x(int i) {
        return points[2 * i];
    }

    public float y(int i) {
        return points[2 * i + 1];
    }

    /** The distance from a waypoint to the next. */
    public float legLength(int i) {
        return FloatMath.length(x(i + 1) - x(i), y(i + 1) - y(i));
    }
}
