package dev.steertune.steering.internal.context;

import dev.steertune.steering.internal.math.FloatMath;
import dev.steertune.steering.spi.math.Degrees;
import java.util.Arrays;

/** The kernel in plain Java. It visits only the receptors that an arc can reach. */
public final class ScalarKernel implements ContextKernel {
    public static final ContextKernel INSTANCE = new ScalarKernel();

    private final MapOperations maps = new MapOperations();

    private ScalarKernel() {}

    @Override
    public MapOperations maps() {
        return maps;
    }

    @Override
    public void project(ArcBuffer discs, ArcFalloff profile, float furthest) {
        for (int i = 0; i < discs.count; i++) {
            float distance = FloatMath.length(discs.x[i], discs.y[i]);
            float size = (discs.radius[i] + profile.padding()) * profile.sizeFactor();
            discs.centre[i] = Degrees.atan2(discs.y[i], discs.x[i]);
            discs.half[i] = ArcFalloff.halfAngle(size, distance);
            discs.strength[i] = profile.strength(distance - size, furthest);
        }
    }

    @Override
    public void paint(ArcBuffer arcs, float threshold, FalloffFunction mapping, Receptors receptors, float[] map) {
        Arrays.fill(map, 0);
        float perDegree = 1 / threshold;
        float perSpacing = 1 / receptors.spacing;
        for (int i = 0; i < arcs.count; i++) {
            float strength = arcs.strength[i];
            if (strength <= 0) {
                continue;
            }
            float centre = arcs.centre[i];
            float edge = 180 - arcs.half[i];
            // Shifted by two turns so that truncation rounds down; slightly wider, so that rounding loses no receptor.
            float reach = arcs.half[i] + threshold + 0.01f;
            int first = (int) ((centre - reach + 720) * perSpacing) + 1;
            int count = Math.min(receptors.size, (int) ((centre + reach + 720) * perSpacing) + 1 - first);
            for (int k = first % receptors.size; count > 0; count--) {
                float outside = edge - Math.abs(Math.abs(receptors.angle[k] - centre) - 180);
                // The positive part, found without a branch that would often be mispredicted.
                float share = (outside + Math.abs(outside)) * 0.5f * perDegree;
                if (share <= 1) {
                    map[k] = FloatMath.maxOverZero(map[k], mapping.apply(share) * strength);
                }
                k = k + 1 == receptors.size ? 0 : k + 1;
            }
        }
    }
}
