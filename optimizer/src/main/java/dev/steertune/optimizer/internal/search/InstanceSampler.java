package dev.steertune.optimizer.internal.search;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;

/**
 * Orders the instances for a race, so that those on which a combiner can improve most tend to come first. An instance
 * that every candidate solves, or that none solves, does not tell candidates apart.
 */
final class InstanceSampler {
    /** How much of an instance's usual reward its latest race accounts for. */
    private static final double MEMORY = 0.5;
    /** What is left after each race of the hope that an instance can go as well as the easiest. */
    private static final double OPTIMISM_DECAY = 0.9;
    /** Every instance keeps this share of the mean chance, as an easy one may have become hard. */
    private static final double FLOOR = 0.15;

    private final MetricColumns columns;
    private final double[] usual;
    private final double[] best;
    private final double[] optimism;

    /** Begins with how the baseline did on each of so many instances. */
    InstanceSampler(MetricColumns columns, Candidate baseline, int instances) {
        this.columns = columns;
        this.usual = IntStream.range(0, instances)
                .mapToDouble(instance -> columns.roughScore(baseline.outcome(instance)))
                .toArray();
        this.best = usual.clone();
        this.optimism = new double[instances];
        Arrays.fill(optimism, 1);
    }

    /** From a field that has played these instances. */
    void learn(List<Candidate> candidates, int[] instances) {
        if (candidates.isEmpty()) {
            return;
        }
        for (int instance : instances) {
            double sum = 0;
            for (Candidate candidate : candidates) {
                double roughScore = columns.roughScore(candidate.outcome(instance));
                sum += roughScore;
                best[instance] = Math.max(best[instance], roughScore);
            }
            usual[instance] += MEMORY * (sum / candidates.size() - usual[instance]);
            optimism[instance] *= OPTIMISM_DECAY;
        }
    }

    /** All instances in a random order, in which those with more to gain tend to come first. */
    int[] draw(RandomGenerator random) {
        double easiest = Arrays.stream(best).max().orElseThrow();
        double[] gains = new double[usual.length];
        double mean = 0;
        for (int instance = 0; instance < gains.length; instance++) {
            gains[instance] = best[instance] + optimism[instance] * (easiest - best[instance]) - usual[instance];
            mean += gains[instance] / gains.length;
        }
        double[] keys = new double[gains.length];
        for (int instance = 0; instance < gains.length; instance++) {
            keys[instance] = random.nextDouble() / (FLOOR + (mean > 0 ? gains[instance] / mean : 1));
        }
        return IntStream.range(0, keys.length)
                .boxed()
                .sorted(Comparator.comparingDouble(instance -> keys[instance]))
                .mapToInt(instance -> instance)
                .toArray();
    }
}
