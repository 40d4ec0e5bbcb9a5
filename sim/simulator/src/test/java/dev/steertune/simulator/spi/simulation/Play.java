package dev.steertune.simulator.spi.simulation;

import dev.steertune.simulator.internal.metrics.EpisodeMetrics;
import dev.steertune.simulator.spi.controller.AgentSteering;
import dev.steertune.simulator.spi.controller.BuiltinSteeringTypes;
import dev.steertune.simulator.spi.controller.SteeringFactory;
import dev.steertune.simulator.spi.document.Documents;
import dev.steertune.simulator.spi.document.Node;
import dev.steertune.simulator.spi.engine.Metric;
import dev.steertune.simulator.spi.engine.Outcome;
import dev.steertune.simulator.spi.params.ParameterFile;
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

    public static final SteeringFactory SEEK = steeringFactory("{type: blend, responseTime: 0.001}", "seek");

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

    public Play(String scenario, SteeringFactory steeringFactory) {
        this(scene(scenario), steeringFactory, 1);
    }

    public Play(PreparedScenario scene, SteeringFactory steeringFactory, long seed) {
        Episode episode = new Episode(scene, steeringFactory, seed);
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

    public static PreparedScenario scene(String text) {
        return PreparedScenario.read(yaml(text));
    }

    public static PreparedScenario shipped(String name) {
        return PreparedScenario.read(Documents.read(CONFIGS.resolve("scenarios/" + name + ".yaml")));
    }

    public static SteeringFactory steeringFactory(String combiner, String behaviours) {
        return steeringFactory(
                yaml("controllers: {default: {combiner: " + combiner + ", behaviours: [" + behaviours + "]}}"));
    }

    public static SteeringFactory steeringFactory(Node parameterFile) {
        return new BuiltinSteeringFactory(ParameterFile.read(parameterFile, BuiltinSteeringTypes.INSTANCE));
    }

    /** Steering whose output is a function of the decision's number. */
    public static SteeringFactory scripted(IntFunction<double[]> acceleration) {
        return (scenario, agentSpec, seed) -> new AgentSteering() {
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

    public static SteeringFactory pushing(double x, double y) {
        return scripted(decision -> new double[] {x, y});
    }

    public static List<String> combiners() {
        return List.copyOf(BuiltinSteeringTypes.INSTANCE.combiners().keySet());
    }

    public double metric(String name) {
        return outcome.value(
                EpisodeMetrics.ALL.stream().map(Metric::name).toList().indexOf(name));
    }

    public List<State> path(int agent) {
        return steps.stream().map(step -> step.get(agent)).toList();
    }

    public State last(int agent) {
        return steps.get(steps.size() - 1).get(agent);
    }
}
