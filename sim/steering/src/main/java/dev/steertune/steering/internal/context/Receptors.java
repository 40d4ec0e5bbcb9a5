package dev.steertune.steering.internal.context;

import dev.steertune.steering.internal.portable.JavaOnly;
import dev.steertune.steering.internal.portable.Platform;
import dev.steertune.steering.spi.math.Degrees;
import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** The receptors: directions spaced evenly from +x, fixed to the world so that maps of two moments can be blended. */
public final class Receptors {
    /** Arrays are padded to a multiple of the widest vector that the kernel uses, so that it needs no tail loop. */
    static final int PADDING = 16;

    /** Above any index, so that a sum of marked indexes tells whether there is just one. */
    static final int MARK = 4096;

    @JavaOnly
    private static final Map<Integer, Receptors> SHARED = new ConcurrentHashMap<>();

    final int size;
    final float spacing;
    /** From -180 to 180 degrees. */
    final float[] angle;

    final float[] x;
    final float[] y;

    /** 0 for a receptor and NaN in the padding; adding it makes the padding fail every comparison. */
    final float[] blank;

    /** Each receptor's index plus {@link #MARK}, and 0 in the padding. */
    final int[] marked;

    private Receptors(int size) {
        this.size = size;
        spacing = 360f / size;
        angle = newMap();
        x = newMap();
        y = newMap();
        blank = newMap();
        marked = new int[blank.length];
        Arrays.fill(blank, size, blank.length, Float.NaN);
        for (int i = 0; i < size; i++) {
            angle[i] = (float) (360.0 * (2 * i <= size ? i : i - size) / size);
            marked[i] = MARK + i;
            x[i] = Degrees.cos(angle[i]);
            y[i] = Degrees.sin(angle[i]);
        }
    }

    public static Receptors of(int size) {
        return Platform.JAVA ? SHARED.computeIfAbsent(size, Receptors::new) : new Receptors(size);
    }

    static int padded(int count) {
        return (count + PADDING - 1) / PADDING * PADDING;
    }

    /** A value for each receptor, followed by padding that means nothing. */
    public float[] newMap() {
        return new float[padded(size)];
    }

    /** The receptor at an index that may be up to one turn out of range. */
    int wrap(int index) {
        return index < 0 ? index + size : index >= size ? index - size : index;
    }

    /** A map's value in a direction between receptors. */
    float sample(float[] map, float direction) {
        // Measured from the absolute angle, so that mirrored directions round alike.
        float steps = Math.abs(direction) / spacing;
        int whole = (int) steps;
        int sign = direction < 0 ? -1 : 1;
        float before = map[wrap(sign * whole)];
        return before + (steps - whole) * (map[wrap(sign * (whole + 1))] - before);
    }
}
