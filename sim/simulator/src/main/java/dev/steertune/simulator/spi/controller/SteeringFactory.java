package dev.steertune.simulator.spi.controller;

import dev.steertune.simulator.spi.scenario.AgentSpec;
import dev.steertune.simulator.spi.scenario.ScenarioSpec;

/** Creates the steering of each agent that has no fixed controller. It is called in the order of the agents. */
public interface SteeringFactory {
    AgentSteering create(ScenarioSpec scenario, AgentSpec agentSpec, int seed);

    /** Whether all agents of an entry can share one instance, because it keeps no state between decisions. */
    default boolean isShareable(ScenarioSpec scenario, AgentSpec agentSpec) {
        return false;
    }

    /** False if the seed makes no difference to these agents' steering. */
    default boolean isRandom(ScenarioSpec scenario, AgentSpec agentSpec) {
        return true;
    }
}
