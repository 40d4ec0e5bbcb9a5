package dev.steertune.bridges.internal.gdx;

import dev.steertune.simulator.internal.file.Documents;
import dev.steertune.simulator.internal.file.Node;
import dev.steertune.simulator.internal.world.Brains;
import dev.steertune.simulator.internal.world.Episode;
import dev.steertune.simulator.internal.world.Scene;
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

    static Brains brains(Node parameters) {
        return ENGINE.brains(ENGINE.read(parameters));
    }

    /** One agent from the origin to (10, 0). */
    static Scene crossing(String obstacles) {
        return ENGINE.stage(yaml("{name: crossing, timeStep: 0.05, timeLimit: 20, obstacles: [" + obstacles
                + "], agents: [{start: [0, 0], body: " + BODY + ", route: {waypoints: [[10, 0]], tolerance: 0.5}}]}"));
    }

    /** The first agent's x and y after each step. */
    static List<double[]> path(Scene scene, Brains brains) {
        List<double[]> path = new ArrayList<>();
        for (Episode episode = new Episode(scene, brains, 1); !episode.isOver(); ) {
            episode.step();
            path.add(new double[] {
                episode.agents().get(0).x(), episode.agents().get(0).y()
            });
        }
        return path;
    }
}
