package dev.steertune.bridges.internal.external;

import dev.steertune.simulator.internal.engine.Engine;
import dev.steertune.simulator.internal.engine.EngineType;
import dev.steertune.simulator.internal.file.Node;
import java.util.List;

/** {@code engine: external}: any game that answers JSON lines. */
public final class ExternalEngineType implements EngineType {
    static final String NAME = "external";

    @Override
    public String name() {
        return NAME;
    }

    @Override
    public List<String> jobKeys() {
        return List.of("command", "parameters", "metrics", "timeout", "processes", "usesSeed");
    }

    @Override
    public boolean runsCommands() {
        return true;
    }

    @Override
    public Engine open(Node job) {
        return new ExternalEngine(job);
    }
}
