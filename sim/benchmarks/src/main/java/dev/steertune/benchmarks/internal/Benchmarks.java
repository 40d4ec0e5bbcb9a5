package dev.steertune.benchmarks.internal;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.steertune.benchmarks.internal.LauncherTimer.Seconds;
import dev.steertune.simulator.spi.document.Json;
import dev.steertune.steering.spi.Declaration;
import dev.steertune.steering.spi.Declarations;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Stream;
import org.openjdk.jmh.runner.RunnerException;

/** Runs the named groups of benchmarks from the checkout's root, and prints each ratio beside its figures. */
public final class Benchmarks {
    private static final List<String> GROUPS = List.of(
            "release",
            "process",
            "barn",
            "boids",
            "detour",
            "scaling",
            "interval",
            "kernel",
            "allocation",
            "levels",
            "cost");

    /** About a minute's work for one thread with the vector kernel. */
    private static final long LONG_JOB = 80_000;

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
                case "release" -> new ReleaseBenchmark(Path.of(System.getProperty("steertune.release"))).run();
                case "barn" -> barn();
                case "boids" -> compare("1,000 boids", BoidsBenchmark.class, new BoidsBenchmark().work());
                case "detour" -> detour();
                case "interval" -> CrowdBenchmark.intervals().forEach(System.out::println);
                case "kernel" -> kernel();
                case "scaling" -> scaling();
                case "allocation" -> allocation();
                case "levels" -> LevelBenchmark.run().forEach(System.out::println);
                case "cost" -> CostCalibration.run(2).forEach(System.out::println);
                default -> process();
            }
        }
    }

    private static void barn() throws RunnerException {
        double[] barn = compare("BARN, blended", BarnBenchmark.class, new BarnBenchmark().work(), "context");
        print("  whole context episodes   %5.0f ns  gdx-ai's takes %.1f x", barn[4], barn[1] / barn[4]);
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

    private static void detour() throws IOException, InterruptedException {
        LauncherTimer steertune = new LauncherTimer(Path.of(""), "");
        // Any export holds the runtime, which is all that the script uses.
        Path any = Files.writeString(steertune.folder.resolve("any.yaml"), """
                tunedFor: {timeStep: 0.05, body: {radius: 1, maxSpeed: 1, maxAcceleration: 1}}
                controllers: {default: {combiner: orca, behaviours: [seek]}}
                """);
        steertune.run("export", any, "--target", "js", "--out", "steering");
        ProcessBuilder node =
                new ProcessBuilder("node", "examples/detour/speed.mjs", steertune.folder + "/steering/steertune.mjs");
        if (node.inheritIO().start().waitFor() != 0) {
            throw new IOException("examples/detour/speed.mjs failed");
        }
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
        CrowdBenchmark.scaling().forEach(System.out::println);
        print("One agent among circles, its step");
        for (int count : List.of(1000, 10_000, 100_000)) {
            JmhRunner walk = new JmhRunner(ScalingBenchmark.class, "ours").with("count", count);
            print("  %,7d circles %5.0f ns", count, walk.nanoseconds());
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
        LauncherTimer steertune = new LauncherTimer(Path.of(""), "-Xmx256m");
        ObjectNode context = BenchmarkScenarios.barnJob();
        context.putArray("combiners").add("context");
        context.putObject("budget").put("episodes", LONG_JOB);
        Path job = Files.writeString(steertune.folder.resolve("job.json"), Json.pretty(context));
        Set<String> parameters = new HashSet<>();
        List<Seconds> times = new ArrayList<>();
        for (String flags : List.of("--threads 2", "--threads 1", "--threads 2 --kernel scalar")) {
            times.add(steertune.tune(job, flags.split(" ", -1)));
            parameters.add(Files.readString(steertune.lastRun().resolve("params.json")));
        }
        double two = times.get(0).wall();
        print("tune context on BARN, %,d episodes in a heap of 256 MB", LONG_JOB);
        print("  two threads                %s", times.get(0));
        print(
                "  one thread                 %s, %.2f x as long",
                times.get(1), times.get(1).wall() / two);
        print(
                "  two and the scalar kernel  %s, %.2f x as long",
                times.get(2), times.get(2).wall() / two);
        print("  params.json is %s in the three", parameters.size() == 1 ? "the same" : "NOT THE SAME");
    }

    @SuppressWarnings("AnnotateFormatMethod") // The annotation would need a dependency.
    static void print(String format, Object... values) {
        System.out.println(String.format(Locale.ROOT, format, values));
    }
}
