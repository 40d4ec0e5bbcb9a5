package dev.steertune.bridges.internal.gdx;

import dev.steertune.simulator.spi.controller.SteeringFactory;
import dev.steertune.simulator.spi.document.Documents;
import dev.steertune.simulator.spi.document.Node;
import dev.steertune.simulator.spi.simulation.Episode;
import dev.steertune.simulator.spi.simulation.PreparedScenario;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

final class Fixtures {
    static final GdxEngine ENGINE = new GdxEngine();
    static final String BODY = "{radius: 0.25, maxSpeed: 2, maxAcceleration: 6}";

    private Fixtures() {}

    static Node yaml(String text) {
        return Documents.parse(text, "test.yaml", Path.of(""));
    }

    static Node parameters(String controllers) {
        return yaml(
                "{engine: gdx-ai, tunedFor: {timeStep: 0.05, body: " + BODY + "}, controllers: " + controllers + "}");
    }

    static Node parameters(String combiner, String behaviours) {
        return parameters("{default: {combiner: " + combiner + ", behaviours: [" + behaviours + "]}}");
    }

    static SteeringFactory steeringFactory(Node parameters) {
        return ENGINE.steeringFactory(ENGINE.read(parameters));
    }

    /** One agent from the origin to (10, 0). */
    static PreparedScenario crossing(String obstacles) {
        return ENGINE.scenario(yaml("{name: crossing, timeStep: 0.05, timeLimit: 20, obstacles: [" + obstacles
                + "], agents: [{start: [0, 0], body: " + BODY + ", route: {waypoints: [[10, 0]], tolerance: 0.5}}]}"));
    }

    /** The first agent's x and y after each step. */
    static List<double[]> path(PreparedScenario scene, SteeringFactory steeringFactory) {
        List<double[]> path = new ArrayList<>();
        for (Episode episode = new Episode(scene, steeringFactory, 1); !episode.isOver(); ) {
            episode.step();
            path.add(new double[] {
                episode.agents().get(0).x(), episode.agents().get(0).y()
            });
        }
        return path;
    }
}
