package dev.steertune.bridges.internal.gdx;

import dev.steertune.simulator.spi.controller.SteeringTypes;
import dev.steertune.simulator.spi.document.Node;
import dev.steertune.simulator.spi.engine.Engine;
import dev.steertune.simulator.spi.simulation.SimulatorEngineType;

/** {@code engine: gdx-ai}. Apart from the engine, so that a job for another one loads nothing of gdx-ai. */
public final class GdxEngineType implements SimulatorEngineType {
    static final String NAME = "gdx-ai";

    @Override
    public String name() {
        return NAME;
    }

    @Override
    public SteeringTypes steeringTypes() {
        return GdxControllerPartTypes.INSTANCE;
    }

    @Override
    public Engine open(Node job) {
        return new GdxEngine();
    }
}
