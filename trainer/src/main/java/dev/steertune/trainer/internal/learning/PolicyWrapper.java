package dev.steertune.trainer.internal.learning;

import com.fasterxml.jackson.databind.JsonNode;
import dev.steertune.simulator.spi.controller.AgentSteering;
import dev.steertune.simulator.spi.controller.BuiltinSteeringTypes;
import dev.steertune.simulator.spi.controller.SteeringFactory;
import dev.steertune.simulator.spi.document.Documents;
import dev.steertune.simulator.spi.params.ParameterFile;
import dev.steertune.simulator.spi.scenario.AgentSpec;
import dev.steertune.simulator.spi.scenario.ScenarioSpec;
import dev.steertune.simulator.spi.simulation.BuiltinSteeringFactory;
import dev.steertune.steering.Body;
import dev.steertune.steering.ControllerFactory;
import dev.steertune.steering.ControllerSpec;
import dev.steertune.steering.Network;
import dev.steertune.steering.Parameter;
import dev.steertune.steering.spi.Policies;
import dev.steertune.steering.spi.policy.Chooser;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BiFunction;

/**
 * Runs a policy's controllers with another chooser in place of its network: to explore, to count choices, or to choose
 * at random.
 */
public final class PolicyWrapper {
    private record Use(String group, Body body, double interval) {}

    private final ParameterFile file;
    private final BuiltinSteeringFactory asWritten;
    private final Map<Use, ControllerFactory> factories = new ConcurrentHashMap<>();

    public PolicyWrapper(JsonNode policy) {
        file = ParameterFile.read(Documents.of(policy, "policy"), BuiltinSteeringTypes.INSTANCE);
        asWritten = new BuiltinSteeringFactory(file);
    }

    /** Whether a policy steers this squad. */
    boolean choosesFor(AgentSpec agentSpec) {
        return agentSpec.controller().isEmpty()
                && file.controllerOf(agentSpec.group()).network().isPresent();
    }

    /** The seconds between two choices of a squad that a policy steers, near enough. */
    double period(ScenarioSpec scenario, AgentSpec agentSpec) {
        return Math.max(scenario.decisionInterval(), value(file.controllerOf(agentSpec.group()), Policies.PERIOD));
    }

    /** The function gets the file's network and the agent's seed, for each agent that a policy steers, in their order. */
    public SteeringFactory steeringFactory(BiFunction<Network, Integer, Chooser> choosers) {
        return (scenario, agentSpec, seed) -> {
            ControllerSpec spec = file.controllerOf(agentSpec.group());
            return spec.network()
                    .map(network -> steering(
                            spec,
                            new Use(agentSpec.group(), agentSpec.body(), scenario.decisionInterval()),
                            seed,
                            choosers.apply(network, seed)))
                    .orElseGet(() -> asWritten.create(scenario, agentSpec, seed));
        };
    }

    private AgentSteering steering(ControllerSpec spec, Use use, int seed, Chooser chooser) {
        ControllerFactory factory = factories.computeIfAbsent(use, key -> spec.forBody(key.body, key.interval));
        return AgentSteering.of(factory.createWith(seed, chooser));
    }

    private static double value(ControllerSpec spec, Parameter parameter) {
        return ((Number) Objects.requireNonNull(spec.combiner().values().get(parameter.name()))).doubleValue();
    }
}
