package dev.steertune.simulator.spi.simulation;

import dev.steertune.simulator.spi.document.FilePatterns;
import dev.steertune.simulator.spi.document.Node;
import dev.steertune.simulator.spi.scenario.ScenarioSource;
import java.util.List;
import java.util.ServiceLoader;

/** Counts the scenarios of one entry of a job's list, without making any. */
final class ScenarioCount {
    private static final List<ScenarioSource> SOURCES = ServiceLoader.load(ScenarioSource.class).stream()
            .map(ServiceLoader.Provider::get)
            .toList();

    private ScenarioCount() {}

    static long of(Node entry) {
        if (entry.isMap() && !entry.has("level")) {
            return ScenarioFiles.expand(entry).size();
        }
        return FilePatterns.expand(entry.isMap() ? entry.get("level") : entry).stream()
                .mapToLong(file -> SOURCES.stream()
                        .filter(source -> source.reads(file))
                        .mapToLong(source -> source.mostScenarios(entry))
                        .findFirst()
                        .orElse(1))
                .sum();
    }
}
