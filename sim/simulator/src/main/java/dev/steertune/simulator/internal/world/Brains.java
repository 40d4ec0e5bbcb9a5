package dev.steertune.simulator.internal.world;

import dev.steertune.simulator.internal.scenario.Scenario;
import dev.steertune.simulator.internal.scenario.Squad;

/** Supplies a brain for each agent that has no controller of its own. It is asked in the order of the agents. */
public interface Brains {
    Brain create(Scenario scenario, Squad squad, int seed);

    /** Whether one brain can decide for the whole squad, because it keeps nothing between decisions. */
    default boolean isShareable(Scenario scenario, Squad squad) {
        return false;
    }

    /** False if the seed makes no difference to this squad's brains. */
    default boolean isRandom(Scenario scenario, Squad squad) {
        return true;
    }
}
