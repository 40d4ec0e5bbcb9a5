package dev.steertune.optimizer.spi.evaluation;

import dev.steertune.simulator.spi.engine.Metric;
import dev.steertune.simulator.spi.engine.Outcome;
import java.util.List;

/** Reads metrics, completion and success from an outcome, whichever metrics the engine has. */
public final class OutcomeMetricReader {
    /** The index of a metric that the engine lacks. */
    public static final int ABSENT = -1;
    /** The ending of an outcome from a checkpoint, in which only what the search reads is right. */
    public static final String FROM_CHECKPOINT = "(from a checkpoint)";

    private final List<Metric> metrics;
    private final int completed;
    private final int success;
    private final int time;
    private final int distance;

    public OutcomeMetricReader(List<Metric> metrics) {
        this.metrics = metrics;
        this.completed = indexOf(Metric.COMPLETED);
        this.success = indexOf(Metric.SUCCESS);
        this.time = indexOf(Metric.TIME);
        this.distance = indexOf(Metric.DISTANCE);
    }

    public List<Metric> metrics() {
        return metrics;
    }

    public int indexOf(String name) {
        return metrics.stream().map(Metric::name).toList().indexOf(name);
    }

    /**
     * What an episode adds to a metric's mean, or NaN for nothing. Giving up takes little time and distance, so those
     * count only when the task was done.
     */
    public double value(Outcome outcome, int metric) {
        if (metric == ABSENT || ((metric == time || metric == distance) && !isCompleted(outcome))) {
            return Double.NaN;
        }
        double value = outcome.value(metric);
        if (Double.isFinite(value)) {
            return value;
        }
        return isShare(metric) && isBroken(outcome) ? 0 : Double.NaN;
    }

    /** Whether the metric is 1 or 0 in each episode. */
    public boolean isShare(int metric) {
        return metric == completed || metric == success;
    }

    /** Whether the episode measured nothing, as when an external game crashes. */
    public boolean isBroken(Outcome outcome) {
        for (int i = 0; i < outcome.size(); i++) {
            if (!Double.isNaN(outcome.value(i))) {
                return false;
            }
        }
        return true;
    }

    public boolean isCompleted(Outcome outcome) {
        return holds(outcome, completed == ABSENT ? success : completed);
    }

    public boolean isSuccess(Outcome outcome) {
        return holds(outcome, success == ABSENT ? completed : success);
    }

    private boolean holds(Outcome outcome, int flag) {
        double value = flag == ABSENT ? Double.NaN : outcome.value(flag);
        return Double.isNaN(value) ? !isBroken(outcome) : value >= 1;
    }
}
