package dev.steertune.simulator.internal.world;

import dev.steertune.simulator.internal.params.ParameterFile;
import dev.steertune.simulator.internal.scenario.Scenario;
import dev.steertune.simulator.internal.scenario.Squad;
import dev.steertune.steering.Body;
import dev.steertune.steering.ControllerFactory;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** The brains that a parameter file gives in the built-in engine. */
public final class ControllerBrains implements Brains {
    private record Use(String group, Body body, double interval) {}

    private final ParameterFile parameters;
    private final Map<Use, ControllerFactory> factories = new ConcurrentHashMap<>();

    public ControllerBrains(ParameterFile parameters) {
        this.parameters = parameters;
    }

    public ControllerFactory factory(Scenario scenario, Squad squad) {
        return factories.computeIfAbsent(
                new Use(squad.group(), squad.body(), scenario.decisionInterval()),
                use -> parameters.controllerOf(use.group).forBody(use.body, use.interval));
    }

    @Override
    public Brain create(Scenario scenario, Squad squad, int seed) {
        return Brain.of(factory(scenario, squad).create(seed));
    }

    @Override
    public boolean isShareable(Scenario scenario, Squad squad) {
        return factory(scenario, squad).isShareable();
    }

    @Override
    public boolean isRandom(Scenario scenario, Squad squad) {
        return factory(scenario, squad).isRandom();
    }
}
