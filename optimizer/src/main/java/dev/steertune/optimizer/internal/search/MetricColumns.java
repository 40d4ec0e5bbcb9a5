package dev.steertune.optimizer.internal.search;

import dev.steertune.optimizer.spi.evaluation.OutcomeMetricReader;
import dev.steertune.optimizer.spi.job.Objectives;
import dev.steertune.optimizer.spi.job.Objectives.Goal;
import dev.steertune.optimizer.spi.job.Objectives.Limit;
import dev.steertune.simulator.spi.engine.Metric;
import dev.steertune.simulator.spi.engine.Outcome;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/** The values that the search reads from an outcome, as numbered columns, and their means over instances. */
public final class MetricColumns {
    /** Columns that every engine has, as they are derived. The metrics that the search reads follow. */
    static final int BROKEN = 0;

    static final int COMPLETED = 1;
    static final int SUCCESS = 2;
    /** Completion with a little credit for progress, which shows the way while nothing completes. */
    static final int COMPLETION = 3;

    /** What the search takes off for needing recovery. That hides dead ends, and it would stop looking for a way round. */
    static final double RECOVERY_PENALTY = 0.3;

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
            Metric.CLEARANCE,
            Metric.JITTER,
            Metric.COST,
            Metric.RECOVERED);

    private final OutcomeMetricReader reader;
    private final List<String> names;
    private final int[] metrics;
    private final int progress;
    private final int score;
    private final int recovered;

    public MetricColumns(List<Metric> engineMetrics, Objectives objectives) {
        this.reader = new OutcomeMetricReader(engineMetrics);
        this.names = Stream.of(
                        ALWAYS_READ.stream(),
                        objectives.goals().stream().map(Goal::metric),
                        objectives.limits().stream().map(Limit::metric))
                .flatMap(stream -> stream)
                .distinct()
                .toList();
        this.metrics = names.stream().mapToInt(reader::indexOf).toArray();
        this.recovered = reader.indexOf(Metric.RECOVERED);
        this.progress = reader.indexOf(Metric.PROGRESS);
        this.score =
                objectives.kind() == Objectives.Kind.SCORE ? reader.indexOf(Metric.SCORE) : OutcomeMetricReader.ABSENT;
    }

    /** The indices of the engine's metrics that the search reads. It would go the same way without the others. */
    public int[] metricsRead() {
        return Arrays.stream(metrics)
                .filter(metric -> metric != OutcomeMetricReader.ABSENT)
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
        return reader.indexOf(metric) != OutcomeMetricReader.ABSENT;
    }

    boolean higherIsBetter(int column) {
        if (column < DERIVED) {
            return column != BROKEN;
        }
        int metric = metrics[column - DERIVED];
        return metric != OutcomeMetricReader.ABSENT
                && reader.metrics().get(metric).higherIsBetter();
    }

    double value(Outcome outcome, int column) {
        return switch (column) {
            case BROKEN -> reader.isBroken(outcome) ? 1 : 0;
            case COMPLETED -> reader.isCompleted(outcome) ? 1 : 0;
            case SUCCESS -> reader.isSuccess(outcome) ? 1 : 0;
            case COMPLETION -> reader.isCompleted(outcome) ? 1 : PROGRESS_CREDIT * orZero(outcome, progress);
            default -> read(outcome, metrics[column - DERIVED]);
        };
    }

    /** One rough number for an episode, by which to tell the hard instances from the easy. */
    double roughScore(Outcome outcome) {
        return score == OutcomeMetricReader.ABSENT
                ? value(outcome, COMPLETION)
                : orZero(outcome, score) - RECOVERY_PENALTY * orZero(outcome, recovered);
    }

    /** NaN in a column to which none of the instances adds. */
    double[] means(Candidate candidate, int[] instances) {
        double[] sums = new double[columns()];
        int[] counts = new int[columns()];
        for (int instance : instances) {
            Outcome outcome = candidate.outcome(instance);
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
        float value = (float) reader.value(outcome, metric);
        return Float.isFinite(value) ? value : Double.NaN;
    }
}
