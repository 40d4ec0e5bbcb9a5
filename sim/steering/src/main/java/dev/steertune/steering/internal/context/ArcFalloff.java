package dev.steertune.steering.internal.context;

import dev.steertune.steering.spi.math.Degrees;

/**
 * How a thing's distance and size become an arc's strength and width.
 *
 * @param sizeAware whether distance is measured between surfaces and a thing covers its whole angle; if not, it is a
 *     point, as in the paper
 * @param padding what is added to every thing's radius: the agent's own, and a margin
 */
public record ArcFalloff(float minRange, float maxRange, FalloffFunction mapping, boolean sizeAware, float padding) {
    /** 1 or 0, by which the kernels multiply a size so as not to branch. */
    float sizeFactor() {
        return sizeAware ? 1 : 0;
    }

    float perRange() {
        return 1 / (maxRange > minRange ? maxRange - minRange : Degrees.TINY);
    }

    /** A distance as a share of the range, up to 1. */
    float shareAt(float distance) {
        return distance < maxRange ? Math.min(1, (distance - minRange) * perRange()) : 1;
    }

    /** The strength of something at this distance, which is negative where the two overlap; none beyond a share of the range. */
    float strength(float distance, float furthest) {
        float gap = distance > 0 ? distance : 0;
        float share = (gap - minRange) * perRange();
        return share >= 0 && share <= furthest ? mapping.apply(share) : 0;
    }

    /** Half of the angle that a disc of this size covers from this far away. */
    static float halfAngle(float size, float distance) {
        float sine = size / (distance + Degrees.TINY);
        return Degrees.asin(sine < 1 ? sine : 1);
    }
}
