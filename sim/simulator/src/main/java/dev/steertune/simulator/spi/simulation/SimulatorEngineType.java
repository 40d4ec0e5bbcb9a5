package dev.steertune.simulator.spi.simulation;

import dev.steertune.simulator.internal.metrics.EpisodeMetrics;
import dev.steertune.simulator.spi.controller.SteeringTypes;
import dev.steertune.simulator.spi.document.Schema;
import dev.steertune.simulator.spi.engine.EngineType;
import dev.steertune.simulator.spi.engine.Metric;
import dev.steertune.simulator.spi.params.ParameterSchema;
import java.util.List;

/** The type of a {@link SimulatorEngine}, whose schemas follow from its steering types. */
public interface SimulatorEngineType extends EngineType {
    SteeringTypes steeringTypes();

    @Override
    default Schema jobSchema() {
        return ParameterSchema.inJob(steeringTypes());
    }

    @Override
    default Schema scenarioEntrySchema() {
        return ScenarioFiles.entrySchema();
    }

    @Override
    default List<Metric> knownMetrics() {
        return EpisodeMetrics.ALL;
    }

    @Override
    default Schema parameterSchema() {
        return ParameterSchema.written(steeringTypes());
    }
}
