package dev.steertune.benchmarks.internal;

import dev.steertune.steering.crowd.Crowd;
import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.IntToDoubleFunction;

/** What an agent costs in {@link Crowd#update}, by the size of its crowd and by its decision interval. */
final class CrowdBenchmark {
    private static final int[] COUNTS = {100, 1000, 10_000};
    private static final double FRAME = 1 / 60.0;
    private static final double[] INTERVALS = {FRAME, 0.05, 0.1, 0.2};
    private static final int ROUNDS = 5;

    /** The seconds that are timed, after a first frame in which all plan. */
    private static final double SECONDS = 1.5;

    private CrowdBenchmark() {}

    static List<String> scaling() {
        List<String> rows = new ArrayList<>();
        for (CrowdWorkload workload : CrowdWorkload.values()) {
            double step = CrowdWorkload.TIME_STEP;
            double[] costs = inTurn(COUNTS.length, i -> nanoseconds(workload, COUNTS[i], step, step));
            StringBuilder row = new StringBuilder(workload.title + ", an agent's step");
            for (int i = 0; i < costs.length; i++) {
                row.append(String.format(Locale.ROOT, "%n  %,6d agents %5.0f ns", COUNTS[i], costs[i]));
                row.append(i == 0 ? "" : String.format(Locale.ROOT, ", %.2f x the row above", costs[i] / costs[i - 1]));
            }
            rows.add(row.toString());
        }
        return rows;
    }

    static List<String> intervals() {
        double[] costs = inTurn(INTERVALS.length, i -> nanoseconds(CrowdWorkload.ROUTES, 1000, FRAME, INTERVALS[i]));
        List<String> rows = new ArrayList<>(List.of("1,000 agents on planned routes at 60 frames a second"));
        for (int i = 0; i < costs.length; i++) {
            rows.add(String.format(
                    Locale.ROOT,
                    "  deciding every %.3f s: %4.0f ns an agent's frame, %.1f x as fast",
                    INTERVALS[i],
                    costs[i],
                    costs[0] / costs[i]));
        }
        return rows;
    }

    /** The least of each case's rounds. They are taken in turn, so that a slow spell hits all alike. */
    private static double[] inTurn(int cases, IntToDoubleFunction measure) {
        double[] least = new double[cases];
        Arrays.fill(least, Double.POSITIVE_INFINITY);
        for (int round = 0; round < ROUNDS; round++) {
            Arrays.setAll(least, i -> Math.min(least[i], measure.applyAsDouble(i)));
        }
        return least;
    }

    private static double nanoseconds(CrowdWorkload workload, int count, double frame, double interval) {
        long frames = Math.round(SECONDS / frame);
        Crowd crowd = workload.create(count, interval);
        crowd.update(frame);
        long start = ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
        for (int i = 0; i < frames; i++) {
            crowd.update(frame);
        }
        return (ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime() - start) / (double) (frames * count);
    }
}
