package dev.steertune.steering.crowd;

import dev.steertune.steering.ControllerFactory;
import dev.steertune.steering.Tuning;
import org.jspecify.annotations.Nullable;

/** What a crowd's agents with one tuning share. */
final class SharedTuning {
    final Tuning tuning;
    final AgentType type;
    final ControllerFactory factory;

    /** Steers all of them if it keeps nothing between decisions: a controller each would not fit the processor's caches. */
    @Nullable
    ControllerSteerer common;

    SharedTuning(Tuning tuning) {
        this.tuning = tuning;
        factory = tuning.factory();
        type = new AgentType(
                tuning.body(), tuning.motion(), tuning.timeStep(), tuning.decisionInterval(), tuning.rays());
    }

    ControllerSteerer steerer(int seed) {
        if (common != null) {
            return common;
        }
        ControllerSteerer steerer = new ControllerSteerer(factory.create(seed));
        common = factory.isShareable() ? steerer : null;
        return steerer;
    }
}
