package dev.steertune.benchmarks.internal;

import dev.steertune.steering.spi.Declaration;
import dev.steertune.steering.spi.Declarations;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.openjdk.jmh.runner.RunnerException;

/** Runs the named groups of benchmarks from the checkout's root, and prints each ratio beside its figures. */
public final class Benchmarks {
    private static final List<String> GROUPS =
            List.of("peers", "kernel", "scaling", "allocation", "levels", "cost", "process");

    /** About a minute's work for one thread with the vector kernel. */
    private static final long LONG_JOB = 400_000;

    private Benchmarks() {}

    public static void main(String[] args) throws IOException, InterruptedException, RunnerException {
        List<String> groups = args.length == 0 ? GROUPS : List.of(args);
        if (!GROUPS.containsAll(groups) || !Files.isDirectory(BenchmarkScenarios.BARN)) {
            System.err.println(
                    "Name some of " + GROUPS + ", and have the BARN worlds in " + BenchmarkScenarios.BARN + ".");
            System.exit(2);
        }
        print("Java %s, %d cores", Runtime.version(), Runtime.getRuntime().availableProcessors());
        for (String group : groups) {
            switch (group) {
                case "peers" -> peers();
                case "kernel" -> kernel();
                case "scaling" -> scaling();
                case "allocation" -> allocation();
                case "levels" -> LevelBenchmark.run().forEach(System.out::println);
                case "cost" -> CostCalibration.run(2).forEach(System.out::println);
                default -> process();
            }
        }
    }

    private static void peers() throws RunnerException {
        double[] barn = compare("BARN, blended", BarnBenchmark.class, new BarnBenchmark().work(), "context");
        print("  whole context episodes   %5.0f ns  gdx-ai's takes %.1f x", barn[4], barn[1] / barn[4]);
        compare("1,000 boids", BoidsBenchmark.class, new BoidsBenchmark().work());
    }

    /** Returns the cost of a step in the four methods that both benchmarks have, and then in any more. */
    private static double[] compare(String title, Class<?> benchmark, List<String> work, String... more)
            throws RunnerException {
        double[] costs = JmhRunner.inTurn(
                Stream.concat(Stream.of("steering", "gdxRadius", "gdxGrid", "episodes"), Stream.of(more))
                        .map(method -> new JmhRunner(benchmark, method))
                        .toArray(JmhRunner[]::new));
        double ours = costs[0];
        double radius = costs[1];
        double grid = costs[2];
        double whole = costs[3];
        print("%s, an agent's step", title);
        print("  steertune                %5.0f ns          %s", ours, work.get(0));
        print("  gdx-ai, RadiusProximity  %5.0f ns  %4.1f x  %s", radius, radius / ours, work.get(1));
        print("  gdx-ai, with a grid      %5.0f ns  %4.1f x  %s", grid, grid / ours, work.get(2));
        print(
                "  our whole episodes       %5.0f ns  gdx-ai's takes %.1f x, or %.1f x with a grid",
                whole, radius / whole, grid / whole);
        return costs;
    }

    private static void kernel() throws RunnerException {
        for (int objects : List.of(16, 48)) {
            double paper = new JmhRunner(KernelBenchmark.class, "paper")
                    .with("objects", objects)
                    .nanoseconds();
            double scalar = new JmhRunner(KernelBenchmark.class, "scalar")
                    .with("objects", objects)
                    .nanoseconds();
            print(
                    "A context map of %d objects: the paper's algorithm %.0f ns; scalar %.0f ns, %.1f x",
                    objects, paper, scalar, paper / scalar);
            for (int bits : List.of(512, 256, 128)) {
                double vector = new JmhRunner(KernelBenchmark.class, "vector", "-XX:MaxVectorSize=" + bits / 8)
                        .with("objects", objects)
                        .nanoseconds();
                print(
                        "  at most %d bits: %.0f ns, %.1f x the paper's, %.1f x scalar",
                        bits, vector, paper / vector, scalar / vector);
            }
        }
    }

    private static void scaling() throws RunnerException {
        for (String of : List.of("agents", "obstacles")) {
            double before = Double.NaN;
            for (int count : List.of(1000, 10_000, 100_000)) {
                double cost = new JmhRunner(ScalingBenchmark.class, "ours")
                        .with("of", of)
                        .with("count", count)
                        .nanoseconds();
                print(
                        "%,d %s: %.0f ns an agent's step" + (Double.isNaN(before) ? "" : ", %.2f x the row above"),
                        count,
                        of,
                        cost,
                        cost / before);
                before = cost;
            }
        }
    }

    private static void allocation() throws RunnerException {
        for (String combiner :
                Declarations.combiners().stream().map(Declaration::name).toList()) {
            print(
                    "%s: %.1f bytes a step of 8 agents",
                    combiner,
                    new JmhRunner(AllocationBenchmark.class, "step")
                            .with("combiner", combiner)
                            .bytesAllocated());
        }
    }

    private static void process() throws IOException, InterruptedException {
        LauncherTimer steertune = new LauncherTimer();
        print("--help: %.2f s", steertune.quick("--help"));
        print(
                "simulate: %.2f s",
                steertune.quick(
                        "simulate",
                        "configs/scenarios/paper/e-complex-arrangement.yaml",
                        "--params",
                        "configs/params/defaults.yaml"));
        for (int episodes : List.of(30_000, 300_000)) {
            print("tune, %,d episodes in a 256 MB heap: %.1f s", episodes, steertune.tune("-Xmx256m", episodes));
        }
        double two = steertune.tune("", LONG_JOB, "--threads", "2");

        String parameters = steertune.parameters();
        double one = steertune.tune("", LONG_JOB, "--threads", "1");
        boolean same = parameters.equals(steertune.parameters());
        print("tune, %,d episodes: one thread %.1f s; two %.1f s, %.2f x", LONG_JOB, one, two, one / two);

        double scalar = steertune.tune("", LONG_JOB, "--threads", "2", "--kernel", "scalar");
        same &= parameters.equals(steertune.parameters());
        print("  the scalar kernel on two threads: %.1f s, %.2f x the vector kernel's time", scalar, scalar / two);
        print("  params.json is %s in the three", same ? "the same" : "NOT THE SAME");
    }

    @SuppressWarnings("AnnotateFormatMethod") // The annotation would need a dependency.
    private static void print(String format, Object... values) {
        System.out.println(String.format(Locale.ROOT, format, values));
    }
}
