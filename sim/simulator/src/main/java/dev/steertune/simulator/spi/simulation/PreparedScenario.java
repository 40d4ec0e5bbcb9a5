package dev.steertune.simulator.spi.simulation;

import dev.steertune.simulator.internal.episode.EpisodeTemplate;
import dev.steertune.simulator.internal.scenario.ScenarioReader;
import dev.steertune.simulator.spi.document.Json;
import dev.steertune.simulator.spi.document.Node;
import dev.steertune.simulator.spi.engine.Scenario;
import dev.steertune.simulator.spi.scenario.ScenarioSpec;

/** A scenario that has been checked, indexed and planned for the simulator. Immutable, so threads can share it. */
public final class PreparedScenario implements Scenario {
    final EpisodeTemplate template;

    private final ScenarioSpec spec;
    private final String json;

    private PreparedScenario(Node file) {
        spec = ScenarioReader.read(file);
        json = Json.line(ScenarioReader.canonical(file, spec));
        template = new EpisodeTemplate(spec);
        template.check(file.get("agents").items());
    }

    public static PreparedScenario read(Node file) {
        return new PreparedScenario(file);
    }

    public ScenarioSpec spec() {
        return spec;
    }

    @Override
    public String name() {
        return spec.name();
    }

    @Override
    public String json() {
        return json;
    }
}
