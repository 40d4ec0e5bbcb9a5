package dev.steertune.simulator.spi.simulation;

import dev.steertune.simulator.spi.controller.BuiltinSteeringTypes;
import dev.steertune.simulator.spi.controller.SteeringFactory;
import dev.steertune.simulator.spi.document.Node;
import dev.steertune.simulator.spi.engine.Engine;
import dev.steertune.simulator.spi.params.ParameterFile;

/** The default engine: the simulator, with the steering runtime that a game embeds. */
public final class BuiltinEngine extends SimulatorEngine implements SimulatorEngineType {

    public BuiltinEngine() {
        super(BuiltinSteeringTypes.INSTANCE);
    }

    @Override
    public String name() {
        return BUILTIN;
    }

    @Override
    public Engine open(Node job) {
        return this;
    }

    @Override
    public SteeringFactory steeringFactory(ParameterFile parameters) {
        return new BuiltinSteeringFactory(parameters);
    }
}
