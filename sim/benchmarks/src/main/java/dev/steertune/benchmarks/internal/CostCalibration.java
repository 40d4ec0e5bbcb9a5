package dev.steertune.benchmarks.internal;

import dev.steertune.simulator.spi.controller.AgentSteering;
import dev.steertune.simulator.spi.controller.SteeringFactory;
import dev.steertune.simulator.spi.document.Documents;
import dev.steertune.simulator.spi.document.Json;
import dev.steertune.simulator.spi.simulation.AgentView;
import dev.steertune.simulator.spi.simulation.Episode;
import dev.steertune.simulator.spi.simulation.PreparedScenario;
import dev.steertune.steering.Controller;
import dev.steertune.steering.ControllerSpec;
import dev.steertune.steering.Network;
import dev.steertune.steering.Part;
import dev.steertune.steering.spi.Declarations;
import dev.steertune.steering.spi.Policies;
import dev.steertune.steering.spi.cost.CostTerm;
import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.function.ToDoubleFunction;

/**
 * Times random controllers on several kinds of scenario, tells how well the {@code cost} metric predicts that, and fits
 * its terms anew. It takes the thread's CPU time with the scalar kernel, which is what the other languages have too.
 */
final class CostCalibration {
    private static final int CONTROLLERS = 60;
    private static final int DECISIONS = 3000;
    private static final int ROUNDS = 4;
    private static final List<String> BEHAVIOURS =
            List.of("avoid-collision", "separation", "avoid-rays", "alignment", "cohesion", "wander", "arrive");

    /** Amounts of work and nanoseconds, both for one decision. */
    private record Measurement(Map<CostTerm, Double> amounts, double nanoseconds) {
        double amount(CostTerm term) {
            return amounts.getOrDefault(term, 0.0);
        }

        double predicted(ToDoubleFunction<CostTerm> prices) {
            return Arrays.stream(CostTerm.values())
                    .mapToDouble(term -> prices.applyAsDouble(term) * amount(term))
                    .sum();
        }
    }

    private CostCalibration() {}

    /** The argument seeds the controllers. The shipped terms were fitted on seed 1, so any other is a fair test. */
    public static void main(String[] args) {
        run(Integer.parseInt(args[0])).forEach(System.out::println);
    }

    static List<String> run(int seed) {
        List<Measurement> measurements = measure(new Random(seed));
        Map<CostTerm, Double> fitted = fit(measurements);
        List<String> lines = new ArrayList<>();
        lines.add(accuracy("The cost metric", measurements, CostTerm::nanoseconds));
        lines.add(accuracy("Fitted anew", measurements, term -> fitted.getOrDefault(term, 0.0)));
        fitted.forEach((term, price) -> lines.add(
                String.format(Locale.ROOT, "  %-16s %7.1f ns, fitted %7.1f", term, term.nanoseconds(), price)));
        return lines;
    }

    /** Keeps each pair's quickest round, as a busy machine and a cold compiler only ever add time. */
    private static List<Measurement> measure(Random random) {
        List<PreparedScenario> scenarios = new ArrayList<>(
                List.of(BenchmarkScenarios.barn(Json.object()).get(100), BenchmarkScenarios.flock(100, 40)));
        scenarios.addAll(List.of(boxes(1, 1.6), boxes(1, 4), boxes(20, 2.5)));
        for (String name : List.of("tasks/flock", "paper/e-complex-arrangement")) {
            scenarios.add(PreparedScenario.read(Documents.read(Path.of("configs/scenarios", name + ".yaml"))));
        }
        List<ControllerSpec> specs = new ArrayList<>();
        while (specs.size() < CONTROLLERS) {
            ControllerSpec spec = specs.size() % 10 == 0 ? policy(random) : controller(random);
            specs.add(random.nextBoolean() ? spec.withSafety(Part.of("safety")) : spec);
        }
        List<Measurement> best = new ArrayList<>();
        for (int round = 0; round < ROUNDS; round++) {
            for (int i = 0; i < specs.size() * scenarios.size(); i++) {
                Measurement now = time(specs.get(i / scenarios.size()), scenarios.get(i % scenarios.size()));
                if (round == 0) {
                    best.add(now);
                } else if (now.nanoseconds < best.get(i).nanoseconds) {
                    best.set(i, now);
                }
            }
        }
        return best;
    }

    /** Laps through a grid of boxes. They are not planned, as path finding is the same for every controller. */
    private static PreparedScenario boxes(int agents, double spacing) {
        List<String> boxes = new ArrayList<>();
        for (int i = 0; i < 36; i++) {
            double x = spacing * (1 + i % 6);
            double y = spacing * (Math.floorDiv(i, 6) - 2.7);
            boxes.add("{type: polygon, points: %s}"
                    .formatted(List.of(
                            List.of(x, y), List.of(x + 0.6, y), List.of(x + 0.6, y + 0.6), List.of(x, y + 0.6))));
        }
        String text = """
                timeLimit: 30
                obstacles: %s
                agents:
                  - count: %d
                    spawn: {min: [-4, -3], max: [0, 3]}
                    body: {radius: 0.25, maxSpeed: 2, maxAcceleration: 6}
                    route: {waypoints: [[%s, 0], [0, 0]], laps: 9, tolerance: 1}
                """.formatted(boxes, agents, 7 * spacing);
        return PreparedScenario.read(Documents.parse(text, "boxes", Path.of("")));
    }

    private static ControllerSpec controller(Random random) {
        int pick = random.nextInt(Declarations.combiners().size() + 4);
        Part combiner =
                Part.of(Declarations.combiners().get(Math.max(0, pick - 4)).name());
        List<Part> behaviours = new ArrayList<>();
        BEHAVIOURS.stream().filter(name -> random.nextInt(4) == 0).forEach(name -> behaviours.add(Part.of(name)));
        behaviours.add(Part.of("seek").with("weight", 3));
        return ControllerSpec.of(
                combiner.type().equals("context") ? combiner.with("receptors", random.nextInt(8, 65)) : combiner,
                behaviours);
    }

    private static ControllerSpec policy(Random random) {
        // Of the trainer's size.
        Network network = Network.of(weights(Policies.inputs(2), 32, random), new float[32])
                .then(weights(32, 16, random), new float[16])
                .then(weights(16, 2, random), new float[2]);
        return ControllerSpec.policy(Part.of(Policies.NAME), List.of(controller(random), controller(random)), network);
    }

    private static float[][] weights(int inputs, int outputs, Random random) {
        float[][] weights = new float[inputs][outputs];
        for (float[] row : weights) {
            for (int i = 0; i < outputs; i++) {
                row[i] = (float) random.nextGaussian();
            }
        }
        return weights;
    }

    private static Measurement time(ControllerSpec spec, PreparedScenario scenario) {
        SteeringFactory steering = (played, agent, seed) -> AgentSteering.of(
                spec.forBody(agent.body(), played.decisionInterval()).create(seed));
        Map<CostTerm, Double> amounts = new EnumMap<>(CostTerm.class);
        long nanoseconds = 0;
        for (int seed = 0; amounts.getOrDefault(CostTerm.DECISION, 0.0) < DECISIONS; seed++) {
            Episode episode = new Episode(scenario, steering, seed);
            long start = ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
            for (int step = 0; !episode.isOver() && step * episode.agents().size() < DECISIONS; step++) {
                episode.step();
            }
            nanoseconds += ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime() - start;
            for (AgentView agent : episode.agents()) {
                Controller controller = agent.crowdAgent().controller();
                controller
                        .costModel()
                        .count(agent.workload(), (term, amount) -> amounts.merge(term, amount, Double::sum));
            }
        }
        double decisions = amounts.getOrDefault(CostTerm.DECISION, 0.0);
        amounts.replaceAll((term, amount) -> amount / decisions);
        return new Measurement(amounts, nanoseconds / decisions);
    }

    /** Non-negative least squares on the relative errors, by coordinate descent. */
    private static Map<CostTerm, Double> fit(List<Measurement> measurements) {
        Map<CostTerm, Double> prices = new EnumMap<>(CostTerm.class);
        double[] errors = new double[measurements.size()];
        Arrays.fill(errors, 1);
        for (int sweep = 0; sweep < 1000; sweep++) {
            for (CostTerm term : CostTerm.values()) {
                double slope = 0;
                double curvature = Double.MIN_NORMAL;
                double[] shares = measurements.stream()
                        .mapToDouble(each -> each.amount(term) / each.nanoseconds)
                        .toArray();
                for (int i = 0; i < errors.length; i++) {
                    slope += shares[i] * errors[i];
                    curvature += shares[i] * shares[i];
                }
                double change = Math.max(-prices.getOrDefault(term, 0.0), slope / curvature);
                prices.merge(term, change, Double::sum);
                Arrays.setAll(errors, i -> errors[i] - change * shares[i]);
            }
        }
        return prices;
    }

    /** A faster machine scales every time alike, so the errors are taken about the median ratio. */
    private static String accuracy(String title, List<Measurement> measurements, ToDoubleFunction<CostTerm> prices) {
        double[] ratios = measurements.stream()
                .mapToDouble(each -> each.nanoseconds / each.predicted(prices))
                .sorted()
                .toArray();
        double[] times = measurements.stream()
                .mapToDouble(Measurement::nanoseconds)
                .sorted()
                .toArray();
        int count = ratios.length;
        double median = ratios[count / 2];
        return String.format(
                Locale.ROOT,
                "%s, on %d cases of %.0f to %.0f ns: measured is %.2f x predicted, and 90%% lie within %.2f to %.2f of that",
                title,
                count,
                times[0],
                times[count - 1],
                median,
                ratios[count / 20] / median,
                ratios[count - 1 - count / 20] / median);
    }
}
