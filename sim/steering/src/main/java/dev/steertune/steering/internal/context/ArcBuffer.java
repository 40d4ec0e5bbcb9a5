package dev.steertune.steering.internal.context;

import dev.steertune.steering.Discs;
import java.util.Arrays;

/**
 * The things to paint into a map. Discs go in by place and radius, and {@link ContextKernel#project} works out the arc that
 * each covers; walls and wishes go in as arcs after that. One array a field, padded for whole vectors.
 */
public final class ArcBuffer {
    float[] x = new float[Receptors.PADDING];
    float[] y = new float[Receptors.PADDING];
    float[] radius = new float[Receptors.PADDING];

    // In degrees: the direction of the arc's middle, and half of its width.
    float[] centre = new float[Receptors.PADDING];
    float[] half = new float[Receptors.PADDING];
    float[] strength = new float[Receptors.PADDING];
    int count;

    public void clear() {
        count = 0;
    }

    public void addDiscs(Discs discs) {
        if (discs.count() > 0) {
            reserve(discs.count());
            discs.copyTo(x, y, radius, count);
            count += discs.count();
        }
    }

    void addDisc(float x, float y, float radius) {
        reserve(1);
        this.x[count] = x;
        this.y[count] = y;
        this.radius[count] = radius;
        count++;
    }

    void addArc(float centre, float half, float strength) {
        reserve(1);
        this.centre[count] = centre;
        this.half[count] = half;
        this.strength[count] = strength;
        count++;
    }

    private void reserve(int more) {
        if (count + more > x.length) {
            int capacity = Receptors.padded(2 * (count + more));
            x = Arrays.copyOf(x, capacity);
            y = Arrays.copyOf(y, capacity);
            radius = Arrays.copyOf(radius, capacity);
            centre = Arrays.copyOf(centre, capacity);
            half = Arrays.copyOf(half, capacity);
            strength = Arrays.copyOf(strength, capacity);
        }
    }
}
