package dev.steertune.bridges.internal.gdx;

import dev.steertune.simulator.spi.controller.AgentSteering;
import dev.steertune.simulator.spi.controller.SteeringFactory;
import dev.steertune.simulator.spi.params.ParameterFile;
import dev.steertune.simulator.spi.scenario.AgentSpec;
import dev.steertune.simulator.spi.scenario.ScenarioSpec;
import dev.steertune.simulator.spi.simulation.SimulatorEngine;

/** Runs the simulator with the real gdx-ai's behaviours. */
final class GdxEngine extends SimulatorEngine {
    GdxEngine() {
        super(GdxControllerPartTypes.INSTANCE);
    }

    @Override
    public SteeringFactory steeringFactory(ParameterFile parameters) {
        return new SteeringFactory() {
            @Override
            public AgentSteering create(ScenarioSpec scenario, AgentSpec agentSpec, int seed) {
                GdxControllerSpec spec =
                        GdxControllerSpec.of(parameters.controllerOf(agentSpec.group()), agentSpec.body());
                return GdxSteering.of(
                        spec, new GdxPerception(agentSpec.body()), new GdxGlobals(scenario.decisionInterval(), seed));
            }

            @Override
            public boolean isRandom(ScenarioSpec scenario, AgentSpec agentSpec) {
                return parameters.controllerOf(agentSpec.group()).behaviours().stream()
                        .anyMatch(part -> part.type().equals(GdxBehaviourTypes.WANDER.name()));
            }
        };
    }
}
