package dev.steertune.optimizer.spi.stored;

import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * How one parameter file did over a set of episodes. A metric that applied to none of them is left out. Time and
 * distance are over the completed episodes only.
 */
public record MetricEstimates(int episodes, Map<String, Estimate> metrics) {
    /** A mean with its 95% confidence interval, which one value alone does not give. */
    public record Estimate(
            double mean, @Nullable Double low, @Nullable Double high) {}

    /** NaN for a metric that is left out. */
    public double mean(String metric) {
        Estimate estimate = metrics.get(metric);
        return estimate == null ? Double.NaN : estimate.mean();
    }
}
