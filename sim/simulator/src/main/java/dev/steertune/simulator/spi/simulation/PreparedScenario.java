package dev.steertune.simulator.spi.simulation;

import dev.steertune.simulator.internal.episode.EpisodeTemplate;
import dev.steertune.simulator.internal.scenario.ObstacleList;
import dev.steertune.simulator.internal.scenario.ScenarioReader;
import dev.steertune.simulator.spi.document.Node;
import dev.steertune.simulator.spi.engine.Scenario;
import dev.steertune.simulator.spi.engine.ScenarioText;
import dev.steertune.simulator.spi.scenario.ScenarioSpec;

/** A scenario that has been checked, indexed and planned for the simulator. Immutable, so threads can share it. */
public final class PreparedScenario implements Scenario {
    final EpisodeTemplate template;

    private final ScenarioSpec spec;
    private final ScenarioText json;
    private final boolean yDown;

    private PreparedScenario(Node file) {
        ObstacleList obstacles = ScenarioReader.obstacles(file);
        spec = ScenarioReader.read(file, obstacles);
        json = ScenarioReader.canonical(file, spec, obstacles);
        yDown = file.get("yDown").or(false, Node::bool);
        template = new EpisodeTemplate(spec);
        template.check(file.get("agents").items());
    }

    public static PreparedScenario read(Node file) {
        return new PreparedScenario(file);
    }

    public ScenarioSpec spec() {
        return spec;
    }

    /** Whether pictures draw it with y pointing down. It changes no result. */
    public boolean yDown() {
        return yDown;
    }

    /** The seconds without progress after which an episode ends; infinite if it never does. */
    public double stuckAfter() {
        return template.stuckAfter;
    }

    @Override
    public String name() {
        return spec.name();
    }

    @Override
    public String json() {
        return json.with(json.obstacles());
    }
}
