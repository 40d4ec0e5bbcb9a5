package dev.steertune.steering.internal.context;

import dev.steertune.steering.StrongestWish;
import dev.steertune.steering.Wishes;
import dev.steertune.steering.spi.math.Degrees;

/** Turns the behaviours' wishes into arcs. The strongest wish also sets the pace. */
final class InterestArcs implements Wishes {
    final ArcBuffer arcs = new ArcBuffer();
    final StrongestWish strongest = new StrongestWish();

    private final FalloffFunction distanceMapping;

    InterestArcs(FalloffFunction distanceMapping) {
        this.distanceMapping = distanceMapping;
    }

    void clear() {
        arcs.clear();
        strongest.clear();
    }

    @Override
    public void add(float x, float y, float strength, float speed) {
        boolean leadsAnywhere = x != 0 || y != 0;
        strongest.add(x, y, strength, leadsAnywhere ? speed : 0);
        if (strength > 0 && leadsAnywhere) {
            arcs.addArc(Degrees.atan2(y, x), 0, strength);
        }
    }

    @Override
    public float fade(float share) {
        return distanceMapping.apply(share);
    }
}
