package dev.steertune.simulator.internal.episode;

import dev.steertune.simulator.internal.physics.Integrator;
import dev.steertune.simulator.internal.task.RoutePlan;
import dev.steertune.simulator.spi.scenario.AgentSpec;
import dev.steertune.simulator.spi.scenario.ScenarioSpec;
import dev.steertune.steering.ControllerFactory;
import java.util.Optional;

/**
 * What is computed once for an entry of a scenario's {@code agents}.
 *
 * @param group the number of its group
 * @param threat the group that it avoids
 * @param controller its fixed controller, if the scenario gives one
 */
record AgentTemplate(
        AgentSpec spec,
        int group,
        Optional<String> threat,
        Integrator integrator,
        Optional<ControllerFactory> controller,
        Optional<RoutePlan> route) {
    static AgentTemplate of(ScenarioSpec scenario, AgentSpec spec, int group) {
        return new AgentTemplate(
                spec,
                group,
                scenario.threatTo(spec),
                Integrator.of(spec.body(), spec.locomotion(), scenario.timeStep()),
                spec.controller().map(own -> own.forBody(spec.body(), scenario.decisionInterval())),
                RoutePlan.of(scenario, spec));
    }
}
