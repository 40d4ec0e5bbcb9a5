package dev.steertune.simulator.internal.world;

import dev.steertune.simulator.internal.engine.Engine;
import dev.steertune.simulator.internal.file.Node;
import dev.steertune.simulator.internal.params.BuiltinVocabulary;
import dev.steertune.simulator.internal.params.ParameterFile;

/** Plays with the steering that a game embeds. */
public final class BuiltinEngine extends WorldEngine implements WorldEngineType {

    public BuiltinEngine() {
        super(BuiltinVocabulary.INSTANCE);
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
    public Brains brains(ParameterFile parameters) {
        return new ControllerBrains(parameters);
    }
}
