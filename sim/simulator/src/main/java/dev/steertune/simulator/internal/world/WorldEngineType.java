package dev.steertune.simulator.internal.world;

import dev.steertune.simulator.internal.engine.EngineType;
import dev.steertune.simulator.internal.engine.Metric;
import dev.steertune.simulator.internal.file.Schema;
import dev.steertune.simulator.internal.params.ParameterSchema;
import dev.steertune.simulator.internal.params.Vocabulary;
import dev.steertune.simulator.internal.scenario.ScenarioList;
import java.util.List;

/** The type of a {@link WorldEngine}, whose files follow from its vocabulary. */
public interface WorldEngineType extends EngineType {
    Vocabulary vocabulary();

    @Override
    default Schema jobSchema() {
        return ParameterSchema.inJob(vocabulary());
    }

    @Override
    default Schema scenarioEntrySchema() {
        return ScenarioList.schema();
    }

    @Override
    default List<Metric> knownMetrics() {
        return Metrics.ALL;
    }

    @Override
    default Schema parameterSchema() {
        return ParameterSchema.written(vocabulary());
    }
}
