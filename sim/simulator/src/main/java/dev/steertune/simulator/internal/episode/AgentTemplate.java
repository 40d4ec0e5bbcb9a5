package dev.steertune.simulator.internal.episode;

import dev.steertune.simulator.spi.scenario.AgentSpec;
import dev.steertune.simulator.spi.scenario.ScenarioSpec;
import dev.steertune.steering.ControllerFactory;
import dev.steertune.steering.crowd.AgentType;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * What is computed once for an entry of a scenario's {@code agents}.
 *
 *
 * @param threat the group that it avoids
 * @param controller its fixed controller, if the scenario gives one
 */
record AgentTemplate(
        AgentSpec spec,
        AgentType type,
        Optional<String> threat,
        OptionalDouble hordeShare,
        Optional<ControllerFactory> controller) {

    static AgentTemplate of(ScenarioSpec scenario, AgentSpec spec) {
        return new AgentTemplate(
                spec,
                new AgentType(
                        spec.body(), spec.motion(), scenario.timeStep(), scenario.decisionInterval(), spec.rays()),
                scenario.threatTo(spec),
                scenario.hordeShare(spec),
                spec.controller().map(own -> own.forBody(spec.body(), scenario.decisionInterval())));
    }
}
