package dev.steertune.bridges.internal.gdx;

import dev.steertune.simulator.internal.engine.Engine;
import dev.steertune.simulator.internal.file.Node;
import dev.steertune.simulator.internal.params.Vocabulary;
import dev.steertune.simulator.internal.world.WorldEngineType;

/** {@code engine: gdx-ai}. Apart from the engine, so that a job for another one loads nothing of gdx-ai. */
public final class GdxEngineType implements WorldEngineType {
    static final String NAME = "gdx-ai";

    @Override
    public String name() {
        return NAME;
    }

    @Override
    public Vocabulary vocabulary() {
        return GdxVocabulary.INSTANCE;
    }

    @Override
    public Engine open(Node job) {
        return new GdxEngine();
    }
}
