package dev.steertune.optimizer.spi.evaluation;

import dev.steertune.optimizer.spi.stored.MetricEstimates.Estimate;
import java.util.Arrays;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.hipparchus.distribution.continuous.TDistribution;

/**
 * Means with 95% intervals. Values come in groups, numbered below their count, and only the groups are independent.
 * A NaN is no value.
 */
public final class ConfidenceIntervals {
    private static final double Z = 1.959963984540054;
    private static final Map<Integer, Double> STUDENT = new ConcurrentHashMap<>();

    private ConfidenceIntervals() {}

    static double mean(double[] values) {
        double sum = 0;
        int count = 0;
        for (double value : values) {
            if (!Double.isNaN(value)) {
                sum += value;
                count++;
            }
        }
        return sum / count;
    }

    /** Wilson's interval for a share, and otherwise Student's, cut off at 0 if no value is negative. */
    static Optional<Estimate> estimate(double[] values, int[] groups, boolean isShare) {
        boolean signed = Arrays.stream(values).anyMatch(value -> value < 0);
        return interval(values, groups, isShare, signed ? Double.NEGATIVE_INFINITY : 0);
    }

    public static Optional<Estimate> difference(double[] differences, int[] groups) {
        return interval(differences, groups, false, Double.NEGATIVE_INFINITY);
    }

    /**
     * Whether paired gains are above zero beyond chance, by their mean's interval or by the sign test. The second sees a
     * steady small gain that one very large gain hides from the first.
     */
    public static boolean isGain(double[] gains, int[] groups) {
        Estimate gain = difference(gains, groups).orElse(null);
        if (gain == null || gain.mean() <= 0) {
            return false;
        }
        double[] sums = new double[gains.length];
        for (int i = 0; i < gains.length; i++) {
            sums[groups[i]] += Double.isNaN(gains[i]) ? 0 : gains[i];
        }
        long wins = Arrays.stream(sums).filter(sum -> sum > 0).count();
        long losses = Arrays.stream(sums).filter(sum -> sum < 0).count();
        return Objects.requireNonNullElse(gain.low(), gain.mean()) > 0
                || wins - losses - 1 > Z * Math.sqrt((double) (wins + losses));
    }

    private static Optional<Estimate> interval(double[] values, int[] groups, boolean isShare, double lowest) {
        double mean = mean(values);
        if (!Double.isFinite(mean)) {
            return Optional.empty();
        }
        double[] residuals = new double[values.length];
        boolean[] filled = new boolean[values.length];
        int count = 0;
        int independent = 0;
        for (int i = 0; i < values.length; i++) {
            if (!Double.isNaN(values[i])) {
                residuals[groups[i]] += values[i] - mean;
                independent += filled[groups[i]] ? 0 : 1;
                filled[groups[i]] = true;
                count++;
            }
        }
        if (independent < 2) {
            return Optional.of(new Estimate(mean, null, null));
        }
        if (isShare) {
            return Optional.of(wilson(mean, independent));
        }
        double squares = 0;
        for (double residual : residuals) {
            squares += residual * residual;
        }
        double margin = student(independent - 1) * Math.sqrt(squares * independent / (independent - 1)) / count;
        return Optional.of(new Estimate(mean, Math.max(lowest, mean - margin), mean + margin));
    }

    private static Estimate wilson(double share, int count) {
        double weight = Z * Z / count;
        double centre = (share + weight / 2) / (1 + weight);
        double margin = Z * Math.sqrt((share * (1 - share) + weight / 4) / count) / (1 + weight);
        return new Estimate(share, share <= 0 ? 0 : centre - margin, share >= 1 ? 1 : centre + margin);
    }

    private static double student(int freedom) {
        return STUDENT.computeIfAbsent(freedom, key -> new TDistribution(key).inverseCumulativeProbability(0.975));
    }
}
