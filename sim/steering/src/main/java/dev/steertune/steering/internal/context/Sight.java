package dev.steertune.steering.internal.context;

import dev.steertune.steering.internal.math.Degrees;

/**
 * How a thing's distance and size become an arc's strength and width.
 *
 * @param sizeAware whether distance is measured between surfaces and a thing covers its whole angle; if not, it is a
 *     point, as in the paper
 * @param padding what is added to every thing's radius: the agent's own, and a margin
 */
public record Sight(float minRange, float maxRange, Mapping mapping, boolean sizeAware, float padding) {
    /** 1 or 0, by which the kernels multiply a size so as not to branch. */
    float sizeFactor() {
        return sizeAware ? 1 : 0;
    }

    float perRange() {
        return 1 / (maxRange > minRange ? maxRange - minRange : Degrees.TINY);
    }

    /** The strength of something at this distance, which is negative where the two overlap. */
    float strength(float distance) {
        float gap = distance > 0 ? distance : 0;
        float share = (gap - minRange) * perRange();
        return share >= 0 && share <= 1 ? mapping.apply(share) : 0;
    }

    /** Half of the angle that a disc of this size covers from this far away. */
    static float halfAngle(float size, float distance) {
        float sine = size / (distance + Degrees.TINY);
        return Degrees.asin(sine < 1 ? sine : 1);
    }
}
