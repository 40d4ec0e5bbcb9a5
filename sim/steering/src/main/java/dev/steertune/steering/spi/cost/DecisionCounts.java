package dev.steertune.steering.spi.cost;

import dev.steertune.steering.Perception;
import dev.steertune.steering.internal.portable.JavaOnly;

/** Counts an agent's decisions, and the things that it perceived in them. */
@JavaOnly
public final class DecisionCounts {
    long decisions;
    long circles;
    long walls;
    long movers;
    long pickups;

    public void add(Perception seen) {
        decisions++;
        circles += seen.obstacles().count();
        walls += seen.walls().count();
        movers += seen.neighbours().count() + seen.strangers().count();
        pickups += seen.pickups().count();
    }

    public long decisions() {
        return decisions;
    }
}
