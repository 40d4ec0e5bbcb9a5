package dev.steertune.optimizer.spi.evaluation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.steertune.optimizer.spi.stored.MetricEstimates.Estimate;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ConfidenceIntervalsTest {
    @Test
    void givesStudentsInterval() {
        // The standard error is sqrt(2.5 / 5), and Student's t for 4 degrees of freedom is 2.7764.
        Estimate estimate = ConfidenceIntervals.estimate(new double[] {1, 2, Double.NaN, 3, 4, 5}, alone(6), false)
                .orElseThrow();

        assertThat(estimate.mean()).isEqualTo(3);
        assertThat(estimate.low()).isCloseTo(1.0368, within(1e-4));
        assertThat(estimate.high()).isCloseTo(4.9632, within(1e-4));
    }

    @Test
    void aPerfectShareStillHasDoubt() {
        // Wilson's lower bound for n of n is n / (n + 1.96^2).
        Estimate estimate = ConfidenceIntervals.estimate(new double[] {1, 1, 1, 1, 1}, alone(5), true)
                .orElseThrow();

        assertThat(estimate.low()).isCloseTo(5 / (5 + 3.8415), within(1e-4));
        assertThat(estimate.high()).isEqualTo(1);
    }

    @Test
    void oneValueGivesNoIntervalAndNoValueNoMean() {
        assertThat(ConfidenceIntervals.estimate(new double[] {7, 7}, new int[] {0, 0}, false))
                .contains(new Estimate(7, null, null));
        assertThat(ConfidenceIntervals.estimate(new double[] {Double.NaN}, alone(1), false))
                .isEmpty();
    }

    @Test
    void coversTheTruthNineteenTimesInTwentyThoughSeedsOfAScenarioAreAlike() {
        Random random = new Random(1);
        int[] groups = IntStream.range(0, 80).map(instance -> instance % 8).toArray();
        int covered = 0;
        for (int repeat = 0; repeat < 2000; repeat++) {
            double[] scenarios = IntStream.range(0, 8)
                    .mapToDouble(i -> random.nextGaussian())
                    .toArray();
            double[] values = IntStream.of(groups)
                    .mapToDouble(group -> scenarios[group] + 0.2 * random.nextGaussian())
                    .toArray();
            Estimate estimate = ConfidenceIntervals.difference(values, groups).orElseThrow();
            covered += estimate.low() < 0 && estimate.high() > 0 ? 1 : 0;
        }

        assertThat(covered / 2000.0).isBetween(0.935, 0.965);
    }

    @Test
    void oneHugeGainDoesNotHideASteadySmallOne() {
        double[] gains =
                IntStream.range(0, 20).mapToDouble(i -> i == 0 ? 0.8 : 0.01).toArray();

        assertThat(ConfidenceIntervals.difference(gains, alone(20))
                        .orElseThrow()
                        .low())
                .isNegative();
        assertThat(ConfidenceIntervals.isGain(gains, alone(20))).isTrue();
        gains[0] = -0.8;
        assertThat(ConfidenceIntervals.isGain(gains, alone(20))).isFalse();
    }

    @Test
    void noiseCountsAsAGainAtMostOneTimeInTwenty() {
        Random random = new Random(1);
        long gains = IntStream.range(0, 2000)
                .filter(repeat -> ConfidenceIntervals.isGain(
                        IntStream.range(0, 30)
                                .mapToDouble(i -> random.nextGaussian())
                                .toArray(),
                        alone(30)))
                .count();

        assertThat(gains / 2000.0).isBetween(0.015, 0.05);
    }

    private static int[] alone(int count) {
        return IntStream.range(0, count).toArray();
    }
}
