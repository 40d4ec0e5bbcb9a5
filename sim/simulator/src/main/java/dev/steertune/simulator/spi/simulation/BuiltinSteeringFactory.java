package dev.steertune.simulator.spi.simulation;

import dev.steertune.simulator.spi.controller.AgentSteering;
import dev.steertune.simulator.spi.controller.SteeringFactory;
import dev.steertune.simulator.spi.params.ParameterFile;
import dev.steertune.simulator.spi.scenario.AgentSpec;
import dev.steertune.simulator.spi.scenario.ScenarioSpec;
import dev.steertune.steering.Body;
import dev.steertune.steering.ControllerFactory;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** Steers agents with the runtime's controllers, as a parameter file describes them. */
public final class BuiltinSteeringFactory implements SteeringFactory {
    private record Use(String group, Body body, double interval) {}

    private final ParameterFile parameters;
    private final Map<Use, ControllerFactory> factories = new ConcurrentHashMap<>();

    public BuiltinSteeringFactory(ParameterFile parameters) {
        this.parameters = parameters;
    }

    public ControllerFactory factory(ScenarioSpec scenario, AgentSpec agentSpec) {
        return factories.computeIfAbsent(
                new Use(agentSpec.group(), agentSpec.body(), scenario.decisionInterval()),
                use -> parameters.controllerOf(use.group).forBody(use.body, use.interval));
    }

    @Override
    public AgentSteering create(ScenarioSpec scenario, AgentSpec agentSpec, int seed) {
        return AgentSteering.of(factory(scenario, agentSpec).create(seed));
    }

    @Override
    public AgentSteering createSharing(AgentSteering other, ScenarioSpec scenario, AgentSpec agentSpec, int seed) {
        return other.sharedWithAnother(factory(scenario, agentSpec), seed);
    }

    @Override
    public boolean isRandom(ScenarioSpec scenario, AgentSpec agentSpec) {
        return factory(scenario, agentSpec).isRandom();
    }
}
