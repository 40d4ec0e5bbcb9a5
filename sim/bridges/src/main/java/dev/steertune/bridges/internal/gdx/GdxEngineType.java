package dev.steertune.bridges.internal.gdx;

import dev.steertune.simulator.internal.engine.Engine;
import dev.steertune.simulator.internal.engine.EngineType;
import dev.steertune.simulator.internal.file.Node;
import dev.steertune.simulator.internal.world.WorldEngine;
import java.util.List;

/** {@code engine: gdx-ai}. Apart from the engine, so that a job for another one loads nothing of gdx-ai. */
public final class GdxEngineType implements EngineType {
    static final String NAME = "gdx-ai";

    @Override
    public String name() {
        return NAME;
    }

    @Override
    public List<String> jobKeys() {
        return WorldEngine.JOB_KEYS;
    }

    @Override
    public Engine open(Node job) {
        return new GdxEngine();
    }
}
