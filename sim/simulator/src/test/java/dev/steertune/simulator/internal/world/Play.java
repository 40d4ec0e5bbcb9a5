package dev.steertune.simulator.internal.world;

import dev.steertune.simulator.internal.engine.Metric;
import dev.steertune.simulator.internal.engine.Outcome;
import dev.steertune.simulator.internal.file.Documents;
import dev.steertune.simulator.internal.file.Node;
import dev.steertune.simulator.internal.params.BuiltinVocabulary;
import dev.steertune.simulator.internal.params.ParameterFile;
import dev.steertune.steering.Perception;
import dev.steertune.steering.Sense;
import dev.steertune.steering.Vector2;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;

/** One episode played from YAML text, with every agent's state at every step. */
public final class Play {
    public static final Path CONFIGS = Path.of(System.getProperty("steertune.root"), "configs");
    public static final String BODY = "body: {radius: 0.25, maxSpeed: 2, maxAcceleration: 6}";
    /** Reaches its top speed within a step of 0.05 s, and stays on a straight line. */
    public static final String NIMBLE = "body: {radius: 0.25, maxSpeed: 2, maxAcceleration: 1000}";

    public static final Brains SEEK = brains("{type: blend, responseTime: 0.001}", "seek");

    public record State(double x, double y, double vx, double vy, double heading, boolean present) {
        public double distanceTo(State other) {
            return Math.hypot(x - other.x, y - other.y);
        }

        public double speed() {
            return Math.hypot(vx, vy);
        }
    }

    /** By step from time 0, then by agent. */
    public final List<List<State>> steps = new ArrayList<>();

    public final Outcome outcome;

    public Play(String scenario, Brains brains) {
        this(scene(scenario), brains, 1);
    }

    public Play(Scene scene, Brains brains, long seed) {
        Episode episode = new Episode(scene, brains, seed);
        while (true) {
            steps.add(episode.agents().stream()
                    .map(a -> new State(a.x(), a.y(), a.vx(), a.vy(), a.heading(), a.isPresent()))
                    .toList());
            if (episode.isOver()) {
                break;
            }
            episode.step();
        }
        outcome = episode.outcome();
    }

    public static Node yaml(String text) {
        return Documents.parse(text, "test.yaml", CONFIGS);
    }

    public static Scene scene(String text) {
        return Scene.read(yaml(text));
    }

    public static Scene shipped(String name) {
        return Scene.read(Documents.read(CONFIGS.resolve("scenarios/" + name + ".yaml")));
    }

    public static Brains brains(String combiner, String behaviours) {
        return brains(yaml("controllers: {default: {combiner: " + combiner + ", behaviours: [" + behaviours + "]}}"));
    }

    public static Brains brains(Node parameterFile) {
        return new ControllerBrains(ParameterFile.read(parameterFile, BuiltinVocabulary.INSTANCE));
    }

    /** Brains whose output is a function of the decision's number. */
    public static Brains scripted(IntFunction<double[]> acceleration) {
        return (scenario, squad, seed) -> new Brain() {
            private int decisions;

            @Override
            public void steer(Perception seen, Vector2 out) {
                double[] next = acceleration.apply(decisions++);
                out.set((float) next[0], (float) next[1]);
            }

            @Override
            public float range(Sense sense) {
                return 0;
            }
        };
    }

    public static Brains pushing(double x, double y) {
        return scripted(decision -> new double[] {x, y});
    }

    public static List<String> combiners() {
        return List.copyOf(BuiltinVocabulary.INSTANCE.combiners().keySet());
    }

    public double metric(String name) {
        return outcome.value(Metrics.ALL.stream().map(Metric::name).toList().indexOf(name));
    }

    public List<State> path(int agent) {
        return steps.stream().map(step -> step.get(agent)).toList();
    }

    public State last(int agent) {
        return steps.get(steps.size() - 1).get(agent);
    }
}
