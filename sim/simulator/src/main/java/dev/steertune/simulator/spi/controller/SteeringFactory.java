package dev.steertune.simulator.spi.controller;

import dev.steertune.simulator.spi.scenario.AgentSpec;
import dev.steertune.simulator.spi.scenario.ScenarioSpec;

/** Supplies a brain for each agent that has no controller of its own. It is asked in the order of the agents. */
public interface SteeringFactory {
    AgentSteering create(ScenarioSpec scenario, AgentSpec agentSpec, int seed);

    /** Whether one brain can decide for the whole squad, because it keeps nothing between decisions. */
    default boolean isShareable(ScenarioSpec scenario, AgentSpec agentSpec) {
        return false;
    }

    /** False if the seed makes no difference to this squad's brains. */
    default boolean isRandom(ScenarioSpec scenario, AgentSpec agentSpec) {
        return true;
    }
}
