package dev.steertune.simulator.internal.physics;

import dev.steertune.steering.Controller;
import dev.steertune.steering.Perception;
import dev.steertune.steering.Sense;
import dev.steertune.steering.Vector2;
import dev.steertune.steering.crowd.Steerer;
import dev.steertune.steering.spi.cost.DecisionCounts;
import org.jspecify.annotations.Nullable;

/** Counts the work of one agent's decisions. */
record MeteredSteerer(Steerer steerer, DecisionCounts workload) implements Steerer {
    @Override
    public void steer(Perception seen, Vector2 acceleration) {
        workload.add(seen);
        steerer.steer(seen, acceleration);
    }

    @Override
    public float nextRange(Sense sense) {
        return steerer.nextRange(sense);
    }

    @Override
    public boolean rangeVaries() {
        return steerer.rangeVaries();
    }

    @Override
    public @Nullable Controller controller() {
        return steerer.controller();
    }
}
