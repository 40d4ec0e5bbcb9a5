package dev.steertune.app.internal.command;

import dev.steertune.optimizer.spi.job.JobSchema;
import dev.steertune.simulator.spi.document.Json;
import dev.steertune.simulator.spi.document.Schema;
import dev.steertune.simulator.spi.engine.EngineType;
import dev.steertune.simulator.spi.params.ParameterSchema;
import dev.steertune.simulator.spi.simulation.ScenarioFiles;

/** The kinds of input file that have a JSON Schema. */
public enum FileKind {
    JOB,
    SCENARIO,
    PARAMETERS;

    /** The text of its JSON Schema. */
    String schema() {
        Schema schema = switch (this) {
            case JOB -> JobSchema.ofAnyEngine();
            case SCENARIO -> ScenarioFiles.SCHEMA;
            case PARAMETERS -> EngineType.schemaOf(ParameterSchema.HEAD, EngineType::parameterSchema);
        };
        return Json.pretty(schema.json());
    }

    @Override
    public String toString() {
        return Json.nameOf(this);
    }
}
