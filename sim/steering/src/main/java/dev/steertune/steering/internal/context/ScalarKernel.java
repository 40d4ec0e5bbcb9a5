package dev.steertune.steering.internal.context;

import dev.steertune.steering.internal.math.Degrees;
import dev.steertune.steering.internal.math.Geometry;
import java.util.Arrays;

/** The kernel in plain Java. It visits only the receptors that an arc can reach. */
public final class ScalarKernel implements Kernel {
    public static final Kernel INSTANCE = new ScalarKernel();

    private final Maps maps = new Maps();

    private ScalarKernel() {}

    @Override
    public Maps maps() {
        return maps;
    }

    @Override
    public void project(Arcs discs, Sight sight, float furthest) {
        for (int i = 0; i < discs.count; i++) {
            float distance = Geometry.length(discs.x[i], discs.y[i]);
            float size = (discs.radius[i] + sight.padding()) * sight.sizeFactor();
            discs.centre[i] = Degrees.atan2(discs.y[i], discs.x[i]);
            discs.half[i] = Sight.halfAngle(size, distance);
            discs.strength[i] = sight.strength(distance - size, furthest);
        }
    }

    @Override
    public void paint(Arcs arcs, float threshold, Mapping mapping, Ring ring, float[] map) {
        Arrays.fill(map, 0);
        float perDegree = 1 / threshold;
        float perSpacing = 1 / ring.spacing;
        for (int i = 0; i < arcs.count; i++) {
            float centre = arcs.centre[i];
            float edge = 180 - arcs.half[i];
            float strength = arcs.strength[i];
            // Shifted by two turns so that truncation rounds down; a hair wider, so that rounding loses no receptor.
            float reach = arcs.half[i] + threshold + 0.01f;
            int first = (int) ((centre - reach + 720) * perSpacing) + 1;
            int count = Math.min(ring.size, (int) ((centre + reach + 720) * perSpacing) + 1 - first);
            for (int k = first % ring.size; count-- > 0; k = k + 1 == ring.size ? 0 : k + 1) {
                float outside = edge - Math.abs(Math.abs(ring.angle[k] - centre) - 180);
                // The positive part, found without a branch that would often be mispredicted.
                float share = (outside + Math.abs(outside)) * 0.5f * perDegree;
                if (share <= 1) {
                    // On the bits, as in the vector kernel: the maximum of floats is slow for its care of NaN.
                    int value = Float.floatToRawIntBits(mapping.apply(share) * strength);
                    map[k] = Float.intBitsToFloat(Math.max(Float.floatToRawIntBits(map[k]), value));
                }
            }
        }
    }
}
