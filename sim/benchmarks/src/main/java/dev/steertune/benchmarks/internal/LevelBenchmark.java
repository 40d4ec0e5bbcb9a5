package dev.steertune.benchmarks.internal;

import dev.steertune.steering.Level;
import dev.steertune.steering.internal.navigation.PathBuffer;
import dev.steertune.steering.internal.navigation.PathFinder;
import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.function.IntConsumer;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** What it costs to prepare a level, to find paths on it, and to change it. Times are this thread's CPU time. */
final class LevelBenchmark {
    private static final double RADIUS = 0.4;
    private static final int SIDE = 380;
    private static final int ROUNDS = 5;

    private final List<String> lines = new ArrayList<>();

    private LevelBenchmark() {}

    static List<String> run() {
        LevelBenchmark benchmark = new LevelBenchmark();
        double cold = milliseconds(1, i -> tiles(SIDE, 0.25).prepare(RADIUS));
        benchmark.add("Preparing %d x %d random tiles, 25%% solid, in a new JVM: %.0f ms", SIDE, SIDE, cold);
        benchmark.growth("random tiles, 10% solid", side -> tiles(side, 0.1));
        benchmark.growth("random tiles, 25% solid", side -> tiles(side, 0.25));
        benchmark.growth("a forest of turned boxes", LevelBenchmark::forest);
        benchmark.queries(64);
        benchmark.queries(SIDE);
        return benchmark.lines;
    }

    /** Each level has ten times the area, and so the corners, of the one before. */
    private void growth(String name, IntFunction<Level> levels) {
        add("Preparing %s", name);
        double before = Double.NaN;
        for (int side : List.of(38, 120, SIDE)) {
            double time = IntStream.range(0, ROUNDS)
                    .mapToDouble(round ->
                            milliseconds(SIDE / side, i -> levels.apply(side).prepare(RADIUS)))
                    .min()
                    .orElseThrow();
            add(
                    "  %3d x %3d, %,7d corners: %6.1f ms" + (Double.isNaN(before) ? "" : ", %.1f x the row above"),
                    side,
                    side,
                    4 * levels.apply(side).geometry().handleCount(),
                    time,
                    time / before);
            before = time;
        }
    }

    private void queries(int side) {
        Level level = tiles(side, 0.25);
        level.prepare(RADIUS);
        PathFinder finder = level.newPathFinder();
        PathBuffer path = new PathBuffer();
        Random random = new Random(2);
        int count = 20_000 / side;
        double[] at = random.doubles(4L * count, 0, side).toArray();
        int platform = level.addBox(0, 0, 2, 1);
        IntConsumer ownGoal =
                i -> finder.findPath(RADIUS, at[4 * i], at[4 * i + 1], at[4 * i + 2], at[4 * i + 3], 1, path);
        IntConsumer oneGoal = i -> finder.findPath(RADIUS, at[4 * i], at[4 * i + 1], -1, side / 2.0, 1, path);
        IntConsumer move = i -> {
            level.move(platform, side / 2.0 + 0.05 * i, side / 2.0);
            finder.findPath(
                    RADIUS, side / 2.0 + 0.05 * i, side / 2.0 - 3, side / 2.0 + 0.05 * i, side / 2.0 + 4, 1, path);
        };
        add("On %d x %d random tiles, between random points", side, side);
        add("  a path to a goal of its own         %7.0f us", leastMicroseconds(count, ownGoal));
        add("  a path to a goal that others have   %7.0f us", leastMicroseconds(count, oneGoal));
        add("  moving a box, and a path round it   %7.0f us", leastMicroseconds(count, move));
    }

    /** A box for each solid tile. */
    private static Level tiles(int side, double solid) {
        Random random = new Random(1);
        Level level = new Level();
        for (int tile = 0; tile < side * side; tile++) {
            if (random.nextDouble() < solid) {
                level.addBox(tile % side, Math.floorDiv(tile, side), 1, 1);
            }
        }
        return level;
    }

    private static Level forest(int side) {
        Random random = new Random(1);
        Level level = new Level();
        for (int i = 0; i < side * side / 20; i++) {
            int box = level.addBox(-0.5, -0.5, 1, 1);
            level.move(box, random.nextDouble(side), random.nextDouble(side), random.nextDouble(90));
        }
        return level;
    }

    private static double leastMicroseconds(int count, IntConsumer work) {
        return 1000
                * IntStream.range(0, ROUNDS)
                        .mapToDouble(round -> milliseconds(count, work))
                        .min()
                        .orElseThrow();
    }

    /** The mean time of a number of calls. */
    private static double milliseconds(int count, IntConsumer work) {
        long start = ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
        IntStream.range(0, count).forEach(work);
        return (ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime() - start) / 1e6 / count;
    }

    @SuppressWarnings("AnnotateFormatMethod") // The annotation would need a dependency.
    private void add(String format, Object... values) {
        lines.add(String.format(Locale.ROOT, format, values));
    }
}
