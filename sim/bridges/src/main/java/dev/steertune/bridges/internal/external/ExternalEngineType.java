package dev.steertune.bridges.internal.external;

import dev.steertune.simulator.spi.document.Node;
import dev.steertune.simulator.spi.document.Schema;
import dev.steertune.simulator.spi.engine.Engine;
import dev.steertune.simulator.spi.engine.EngineType;

/** {@code engine: external}: any game that answers JSON lines. */
public final class ExternalEngineType implements EngineType {
    static final String NAME = "external";

    @Override
    public String name() {
        return NAME;
    }

    @Override
    public Schema jobSchema() {
        return Schema.record()
                .must("command", Schema.some(GameParameter.VALUE, 1), "The game's command, as a list of words.")
                .must(
                        "parameters",
                        Schema.map(Schema.when(Schema.type("object"), GameParameter.SCHEMA, GameParameter.VALUE))
                                .with("minProperties", 1),
                        "What to tune; a plain value is pinned.")
                .must("metrics", Schema.map(GameMetrics.SCHEMA).with("minProperties", 1), "What the game measures.")
                .may("timeout", Schema.POSITIVE, "The seconds that an episode may take; 10 by default.")
                .may("processes", Schema.whole(1, GameProcessPool.MOST_PROCESSES), "The most to run at once.")
                .may("usesSeed", Schema.FLAG, "False if every seed gives the same episode.");
    }

    @Override
    public Schema scenarioEntrySchema() {
        return Schema.when(
                Schema.type("object"),
                Schema.having("name", Schema.NAME)
                        .may("variants", Schema.list(Schema.whole(0), 2), "The first and the last number."),
                Schema.NAME);
    }

    @Override
    public Schema parameterSchema() {
        return GameParameters.FILE;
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
