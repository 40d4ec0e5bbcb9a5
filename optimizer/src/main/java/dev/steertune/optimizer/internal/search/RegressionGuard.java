package dev.steertune.optimizer.internal.search;

import dev.steertune.optimizer.spi.job.Objectives;
import dev.steertune.simulator.spi.engine.Metric;
import java.util.Arrays;

/**
 * Measures how much worse than the start a candidate is in what a player notices: failures, jitter and slowness. It
 * applies to the default objectives, and a job's own limit on jitter or time replaces that part.
 *
 * @param margin how far below the promised ceilings a candidate must stay, since other levels give other figures
 */
record RegressionGuard(MetricColumns columns, Objectives objectives, double margin) {
    static final double TRAINING_MARGIN = 1;
    static final double SELECTION_MARGIN = 0.5;

    /** The jitter that is always acceptable, in reversals a second. */
    private static final double CALM = 1;

    /** The longest acceptable time, as a multiple of the start's. */
    private static final double SLOWEST = 1.1;

    /** A gain in the success rate, or a relative gain in pick-ups, that is worth a slower agent. */
    private static final double CLEAR_GAIN = 0.05;

    /** A loss in the success rate that two equally good controllers often show. */
    private static final double LUCK = 0.004;

    /** The sum of the three regressions; 0 for the start itself. */
    double of(double[] means, double[] start) {
        if (objectives.kind() != Objectives.Kind.SCORE || Arrays.equals(means, start)) {
            return 0;
        }
        return failures(means, start) + jitter(means, start) + slowness(means, start);
    }

    double failures(double[] means, double[] start) {
        return Math.max(0, start[MetricColumns.SUCCESS] - means[MetricColumns.SUCCESS] - LUCK);
    }

    double jitter(double[] means, double[] start) {
        double ceiling = Math.max(CALM * (1 - 0.2 * margin), value(start, Metric.JITTER) * (1 - 0.1 * margin));
        return value(means, Metric.JITTER) == value(start, Metric.JITTER) ? 0 : excess(means, Metric.JITTER, ceiling);
    }

    double slowness(double[] means, double[] start) {
        boolean succeedsMore = means[MetricColumns.SUCCESS] >= start[MetricColumns.SUCCESS] + CLEAR_GAIN;
        // The score pays for a detour to a pick-up only if the job asks for pick-ups.
        boolean collectsMore = value(means, Metric.PICKUPS) > (1 + CLEAR_GAIN) * value(start, Metric.PICKUPS)
                && value(means, Metric.SCORE) > value(start, Metric.SCORE);
        return succeedsMore || collectsMore
                ? 0
                : excess(means, Metric.TIME, value(start, Metric.TIME) * (SLOWEST - 0.04 * margin));
    }

    private double excess(double[] means, String metric, double ceiling) {
        boolean limited =
                objectives.limits().stream().anyMatch(limit -> limit.metric().equals(metric));
        return !limited && value(means, metric) > ceiling ? value(means, metric) / ceiling - 1 : 0;
    }

    private double value(double[] means, String metric) {
        return means[columns.column(metric)];
    }
}
