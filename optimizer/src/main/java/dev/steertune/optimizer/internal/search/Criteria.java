package dev.steertune.optimizer.internal.search;

import dev.steertune.optimizer.internal.episodes.Measures;
import dev.steertune.optimizer.internal.job.Objectives;
import dev.steertune.optimizer.internal.job.Objectives.Goal;
import dev.steertune.optimizer.internal.job.Objectives.Limit;
import dev.steertune.simulator.spi.engine.Metric;
import dev.steertune.simulator.spi.engine.Outcome;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/** The columns of numbers by which the search judges episodes, and their means over trials. */
public final class Criteria {
    /** Columns that every engine has, as they are derived. The metrics that the search reads follow. */
    static final int BROKEN = 0;

    static final int COMPLETED = 1;
    static final int SUCCESS = 2;
    /** Completion with a little credit for progress, which shows the way while nothing completes. */
    static final int HEADWAY = 3;

    static final String CLEARANCE = "clearance";

    private static final int DERIVED = 4;
    private static final double PROGRESS_CREDIT = 0.1;
    private static final List<String> ALWAYS_READ = List.of(
            Metric.SCORE,
            Metric.SUCCESS,
            Metric.COMPLETED,
            Metric.PROGRESS,
            Metric.COLLISIONS,
            Metric.PICKUPS,
            Metric.TIME,
            CLEARANCE);

    private final Measures measures;
    private final List<String> names;
    private final int[] metrics;
    private final int progress;
    private final int score;

    public Criteria(List<Metric> engineMetrics, Objectives objectives) {
        this.measures = new Measures(engineMetrics);
        this.names = Stream.of(
                        ALWAYS_READ.stream(),
                        objectives.goals().stream().map(Goal::metric),
                        objectives.limits().stream().map(Limit::metric))
                .flatMap(stream -> stream)
                .distinct()
                .toList();
        this.metrics = names.stream().mapToInt(measures::indexOf).toArray();
        this.progress = measures.indexOf(Metric.PROGRESS);
        this.score = objectives.kind() == Objectives.Kind.SCORE ? measures.indexOf(Metric.SCORE) : Measures.ABSENT;
    }

    /** The indices of the engine's metrics that the search reads. It would go the same way without the others. */
    public int[] metricsRead() {
        return Arrays.stream(metrics)
                .filter(metric -> metric != Measures.ABSENT)
                .toArray();
    }

    /** The names of the columns that are metrics. One that the engine lacks is always NaN. */
    List<String> names() {
        return names;
    }

    int column(String metric) {
        return DERIVED + names.indexOf(metric);
    }

    int columns() {
        return DERIVED + metrics.length;
    }

    boolean has(String metric) {
        return measures.indexOf(metric) != Measures.ABSENT;
    }

    boolean higherIsBetter(int column) {
        if (column < DERIVED) {
            return column != BROKEN;
        }
        int metric = metrics[column - DERIVED];
        return metric != Measures.ABSENT && measures.metrics().get(metric).higherIsBetter();
    }

    double value(Outcome outcome, int column) {
        return switch (column) {
            case BROKEN -> measures.isBroken(outcome) ? 1 : 0;
            case COMPLETED -> measures.isCompleted(outcome) ? 1 : 0;
            case SUCCESS -> measures.isSuccess(outcome) ? 1 : 0;
            case HEADWAY -> measures.isCompleted(outcome) ? 1 : PROGRESS_CREDIT * orZero(outcome, progress);
            default -> read(outcome, metrics[column - DERIVED]);
        };
    }

    /** One rough number for an episode, by which to tell the hard trials from the easy. */
    double merit(Outcome outcome) {
        return score == Measures.ABSENT ? value(outcome, HEADWAY) : orZero(outcome, score);
    }

    /** NaN in a column to which none of the trials adds. */
    double[] means(Candidate candidate, int[] trials) {
        double[] sums = new double[columns()];
        int[] counts = new int[columns()];
        for (int trial : trials) {
            Outcome outcome = candidate.outcome(trial);
            for (int column = 0; column < sums.length; column++) {
                double value = value(outcome, column);
                if (!Double.isNaN(value)) {
                    sums[column] += value;
                    counts[column]++;
                }
            }
        }
        Arrays.setAll(sums, column -> sums[column] / counts[column]);
        return sums;
    }

    private double orZero(Outcome outcome, int metric) {
        double value = read(outcome, metric);
        return Double.isNaN(value) ? 0 : value;
    }

    /** In single precision, which is all that a checkpoint keeps. */
    private double read(Outcome outcome, int metric) {
        float value = (float) measures.value(outcome, metric);
        return Float.isFinite(value) ? value : Double.NaN;
    }
}
