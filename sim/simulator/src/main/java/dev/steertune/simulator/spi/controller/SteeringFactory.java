package dev.steertune.simulator.spi.controller;

import dev.steertune.simulator.spi.scenario.AgentSpec;
import dev.steertune.simulator.spi.scenario.ScenarioSpec;

/** Creates the steering of each agent that has no fixed controller. It is called in the order of the agents. */
public interface SteeringFactory {
    AgentSteering create(ScenarioSpec scenario, AgentSpec agentSpec, int seed);

    /** For an agent of the same group, body and locomotion as another. The two may share what keeps no state. */
    default AgentSteering createSharing(AgentSteering other, ScenarioSpec scenario, AgentSpec agentSpec, int seed) {
        return create(scenario, agentSpec, seed);
    }

    /** False if the seed makes no difference to these agents' steering. */
    default boolean isRandom(ScenarioSpec scenario, AgentSpec agentSpec) {
        return true;
    }
}
