package dev.steertune.optimizer.toy;

import static dev.steertune.simulator.spi.engine.Dimension.Scale.CHOICE;
import static dev.steertune.simulator.spi.engine.Dimension.Scale.LINEAR;
import static dev.steertune.simulator.spi.engine.Dimension.Scale.LOG;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.steertune.simulator.spi.document.Documents;
import dev.steertune.simulator.spi.document.Node;
import dev.steertune.simulator.spi.document.Schema;
import dev.steertune.simulator.spi.engine.Dimension;
import dev.steertune.simulator.spi.engine.Engine;
import dev.steertune.simulator.spi.engine.EngineType;
import dev.steertune.simulator.spi.engine.EpisodeRunner;
import dev.steertune.simulator.spi.engine.Metric;
import dev.steertune.simulator.spi.engine.Outcome;
import dev.steertune.simulator.spi.engine.Scenario;
import dev.steertune.simulator.spi.engine.SearchSpace;
import dev.steertune.simulator.spi.engine.Workload;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.SplittableRandom;

/**
 * A course of length 10, with known answers.
 *
 * <p>An agent collides when its speed is over its grip times the scenario's {@code safe} speed, and gives up below a
 * speed of 0.5, or below the scenario's {@code slowest}. The combiner {@code plain} has a grip of 0.5. So has {@code clever}, unless its style is curved: then
 * the grip peaks at 1 with a bend of 0.7. {@code switch} has one choice, and {@code fixed} nothing. Jitter equals the
 * speed, unless the scenario is {@code calm}. A scenario's {@code noise} and {@code timeStep} change the safe speed, and above its {@code crash} speed the
 * episode measures nothing. Its variations have a safe speed up to {@code drift} away, {@code luck} is the most that
 * chance adds to a score, and {@code agents} makes it a crowd that can be thinned to a tenth.
 */
public final class Course extends ToyEngine implements EngineType {
    private static final List<String> METRICS =
            List.of("score", "success", "completed", "collisions", "time", "jitter");

    @Override
    public String name() {
        return "course";
    }

    @Override
    public Schema jobSchema() {
        return Schema.record().may("combiners", Schema.ANY, "");
    }

    @Override
    public Engine open(Node job) {
        return this;
    }

    @Override
    public List<Metric> metrics() {
        return METRICS.stream()
                .map(name -> new Metric(name, "", METRICS.indexOf(name) < 3, name))
                .toList();
    }

    @Override
    public List<SearchSpace> searchSpaces(Node job, Node start, List<Scenario> training) {
        double first = start.get("speed").or(8.0, Node::number);
        Dimension speed = real("speed", LOG, 0.1, 10, first);
        Dimension style = new Dimension("style", "", "", CHOICE, 0, 1, List.of("straight", "curved"), 0, List.of());
        Dimension bend = new Dimension(
                "bend", "", "", LINEAR, 0, 1, List.of(), 0.1, List.of(new Dimension.Condition(1, Set.of(1))));
        List<String> wanted = job.get("combiners")
                .or(
                        List.of("plain", "clever"),
                        names -> names.items().stream().map(Node::text).toList());
        return List.<SearchSpace>of(
                        new Space("plain", List.of(speed)),
                        new Space("clever", List.of(speed, style, bend, real("colour", LINEAR, 0, 1, 0.5))),
                        new Space("switch", List.of(style)),
                        new Space("fixed", List.of()))
                .stream()
                .filter(space -> wanted.contains(space.name()))
                .toList();
    }

    @Override
    public Optional<Scenario> variation(Scenario scenario, long seed) {
        Node node = ((Scene) scenario).node();
        return node.get("drift")
                .optional(drift -> with(
                        node,
                        "safe",
                        node.get("safe").number() + drift.number() * new SplittableRandom(seed).nextDouble(-1, 1)));
    }

    @Override
    public Optional<Scenario> thinned(Scenario scenario, long seed) {
        Node node = ((Scene) scenario).node();
        return node.get("agents").optional(agents -> with(node, "agents", agents.number() / 10));
    }

    @Override
    public Workload workload(Scenario scenario) {
        return new Workload(20 * ((Scene) scenario).node().get("agents").or(1.0, Node::number), 7);
    }

    private Scenario with(Node scenario, String key, double value) {
        return scenario(Documents.of(((ObjectNode) scenario.toJson()).put(key, value), "derived"));
    }

    @Override
    public EpisodeRunner runner(Node file) {
        double speed = file.get("speed").or(1.5, Node::number);
        boolean curved = file.get("style").or(0.0, Node::number) == 1;
        double grip = curved ? 1 - Math.abs(file.get("bend").or(0.7, Node::number) - 0.7) : 0.5;
        return new EpisodeRunner() {
            @Override
            public Outcome play(Scenario stage, long seed) {
                return episode(((Scene) stage).node(), seed, speed, grip);
            }

            @Override
            public boolean usesSeed(Scenario stage) {
                return ((Scene) stage).node().has("noise");
            }
        };
    }

    private static Outcome episode(Node scene, long seed, double speed, double grip) {
        if (speed > scene.get("crash").or(Double.MAX_VALUE, Node::number)) {
            double[] nothing = new double[METRICS.size()];
            Arrays.fill(nothing, Double.NaN);
            return new Outcome(nothing, "the game crashed");
        }
        if (speed < scene.get("slowest").or(0.5, Node::number)) {
            return new Outcome(new double[] {0.1, 0, 0, 0, 1, scene.has("calm") ? 0 : speed}, "stuck");
        }
        double safe = scene.get("safe").number() / scene.get("timeStep").or(1.0, Node::number)
                + scene.get("noise").or(0.0, Node::number) * new SplittableRandom(seed).nextDouble();
        int collisions = speed > grip * safe ? 1 : 0;
        double score = collisions > 0 ? 0.3 : 0.7 + 0.03 * speed;
        score += scene.get("luck").or(0.0, Node::number)
                * new SplittableRandom(seed + Double.hashCode(speed)).nextDouble();
        return new Outcome(
                new double[] {score, 1 - collisions, 1, collisions, 10 / speed, scene.has("calm") ? 0 : speed},
                "completed");
    }
}
