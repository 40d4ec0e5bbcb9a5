package dev.steertune.results.spi;

import dev.steertune.optimizer.spi.stored.MetricEstimates.Estimate;
import dev.steertune.simulator.spi.engine.Metric;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Set;
import java.util.function.DoubleFunction;
import org.jspecify.annotations.Nullable;

/**
 * Writes a metric's figures with no more digits than they deserve, and within the metric's bounds.
 *
 * @param decimals after the point; a share is always in whole percent
 */
public record MetricFormat(String metric, int decimals) {
    private static final Set<String> SHARES = Set.of(Metric.SUCCESS, Metric.COMPLETED, Metric.PROGRESS, "arrived");
    private static final int MOST_DIGITS = 3;
    /** An interval that is narrower than this share of its mean is taken to be rounding error. */
    private static final double EXACT = 1e-9;

    /** Three digits of a figure of this size, or fewer if that is all that an interval supports. */
    public static MetricFormat of(String metric, double size, @Nullable Estimate interval) {
        int decimals = size == 0 || Double.isNaN(size) ? 0 : MOST_DIGITS - 1 - exponent(size);
        Double low = interval == null ? null : interval.low();
        Double high = interval == null ? null : interval.high();
        if (low != null && high != null && high - low > EXACT * Math.abs(size)) {
            // The last digit is the first of the interval's half-width, or its second if the first is 1 or 2.
            decimals = Math.min(decimals, -exponent((high - low) / 6));
        }
        return new MetricFormat(metric, Math.max(0, decimals));
    }

    public static boolean isShare(String metric) {
        return SHARES.contains(metric);
    }

    /** A share is 100% only if it is all, and 0% only if it is none. */
    public String mean(double value) {
        if (Double.isNaN(value)) {
            return "-";
        }
        if (isShare(metric)) {
            return (value >= 1 ? 100 : value <= 0 ? 0 : Math.max(1, Math.min(99, Math.round(100 * value)))) + "%";
        }
        return value == 0 ? "0" : digits(value, decimals);
    }

    /** That of a share is in percentage points. */
    public String change(double value) {
        if (Double.isNaN(value)) {
            return "-";
        }
        String digits = isShare(metric)
                ? digits(100 * Math.max(-1, Math.min(1, value)), Math.abs(value) < 0.005 ? 1 : 0)
                : digits(value, decimals);
        return digits.matches("[0.]+") ? "0" : value > 0 ? "+" + digits : digits;
    }

    /** Such as "92% to 100%"; empty if there is none, or it is too narrow to show. */
    public String interval(Estimate estimate) {
        // An external game's own score may have any range.
        double most = metric.equals(Metric.SCORE) && estimate.mean() <= 1 ? 1 : Double.POSITIVE_INFINITY;
        return range(estimate, value -> mean(Math.min(most, value)));
    }

    /** Such as "+4 to +9"; empty as for {@link #interval}. */
    public String changeInterval(Estimate estimate) {
        return range(estimate, this::change);
    }

    private static String range(Estimate estimate, DoubleFunction<String> format) {
        Double low = estimate.low();
        Double high = estimate.high();
        return low == null || high == null || format.apply(low).equals(format.apply(high))
                ? ""
                : format.apply(low) + " to " + format.apply(high);
    }

    private static String digits(double value, int decimals) {
        return BigDecimal.valueOf(value)
                .setScale(decimals, RoundingMode.HALF_UP)
                .toPlainString();
    }

    private static int exponent(double value) {
        return (int) Math.floor(Math.log10(Math.abs(value)));
    }
}
