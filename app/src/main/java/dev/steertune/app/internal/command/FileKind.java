package dev.steertune.app.internal.command;

import dev.steertune.optimizer.internal.job.JobSchema;
import dev.steertune.simulator.internal.engine.EngineType;
import dev.steertune.simulator.internal.file.Json;
import dev.steertune.simulator.internal.file.Schema;
import dev.steertune.simulator.internal.params.ParameterSchema;
import dev.steertune.simulator.internal.scenario.ScenarioSchema;

/** The files that people write. */
public enum FileKind {
    JOB,
    SCENARIO,
    PARAMETERS;

    /** The text of its JSON Schema. */
    String schema() {
        Schema schema = switch (this) {
            case JOB -> JobSchema.ofAnyEngine();
            case SCENARIO -> ScenarioSchema.FILE;
            case PARAMETERS -> EngineType.schemaOf(ParameterSchema.HEAD, EngineType::parameterSchema);
        };
        return Json.pretty(schema.json());
    }

    @Override
    public String toString() {
        return Json.nameOf(this);
    }
}
