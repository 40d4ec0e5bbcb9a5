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
import dev.steertune.steering.Perception;
import dev.steertune.steering.Sense;
import dev.steertune.steering.Vector2;
import dev.steertune.steering.internal.policy.Chooser;
import dev.steertune.steering.internal.policy.Policy;
import java.util.List;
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
    private final Map<Use, List<ControllerFactory>> members = new ConcurrentHashMap<>();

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
        return Math.max(scenario.decisionInterval(), value(file.controllerOf(agentSpec.group()), Policy.PERIOD));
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
        List<ControllerFactory> factories = members.computeIfAbsent(
                use,
                key -> spec.controllers().stream()
                        .map(member -> member.forBody(key.body, key.interval))
                        .toList());
        Policy policy = new Policy(
                factories.stream().map(factory -> factory.create(seed)).toList(),
                spec.controllers().stream()
                        .map(member -> member.combiner().type())
                        .toList(),
                use.body,
                use.interval,
                value(spec, Policy.PERIOD),
                value(spec, Policy.RANGE),
                chooser);
        return new AgentSteering() {
            @Override
            public void steer(Perception seen, Vector2 acceleration) {
                policy.steer(seen, acceleration);
            }

            @Override
            public float range(Sense sense) {
                return policy.range(sense);
            }

            @Override
            public float nextRange(Sense sense) {
                return policy.nextRange(sense);
            }

            @Override
            public boolean varies() {
                return true;
            }
        };
    }

    private static double value(ControllerSpec spec, Parameter parameter) {
        return ((Number) Objects.requireNonNull(spec.combiner().values().get(parameter.name()))).doubleValue();
    }
}
