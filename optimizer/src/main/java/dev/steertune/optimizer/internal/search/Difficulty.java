package dev.steertune.optimizer.internal.search;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;

/**
 * Learns on which trials a combiner has most to gain, and draws those first. A scenario that every candidate solves
 * says nothing about which is better, and neither does one that none can solve.
 */
final class Difficulty {
    /** How much of a trial's usual merit its latest race accounts for. */
    private static final double MEMORY = 0.5;
    /** What is left after each race of the hope that a trial can go as well as the easiest. */
    private static final double HOPE_KEPT = 0.9;
    /** Every trial keeps this share of the mean chance, as an easy one may have become hard. */
    private static final double FLOOR = 0.15;

    private final Criteria criteria;
    private final double[] usual;
    private final double[] best;
    private final double[] hope;

    /** Begins with how the baseline did on each of so many trials. */
    Difficulty(Criteria criteria, Candidate baseline, int trials) {
        this.criteria = criteria;
        this.usual = IntStream.range(0, trials)
                .mapToDouble(trial -> criteria.merit(baseline.outcome(trial)))
                .toArray();
        this.best = usual.clone();
        this.hope = new double[trials];
        Arrays.fill(hope, 1);
    }

    /** From a field that has played these trials. */
    void learn(List<Candidate> field, int[] trials) {
        if (field.isEmpty()) {
            return;
        }
        for (int trial : trials) {
            double sum = 0;
            for (Candidate candidate : field) {
                double merit = criteria.merit(candidate.outcome(trial));
                sum += merit;
                best[trial] = Math.max(best[trial], merit);
            }
            usual[trial] += MEMORY * (sum / field.size() - usual[trial]);
            hope[trial] *= HOPE_KEPT;
        }
    }

    /** All trials in a random order, in which those with more to gain tend to come first. */
    int[] draw(Random random) {
        double easiest = Arrays.stream(best).max().orElseThrow();
        double[] gains = new double[usual.length];
        double mean = 0;
        for (int trial = 0; trial < gains.length; trial++) {
            gains[trial] = best[trial] + hope[trial] * (easiest - best[trial]) - usual[trial];
            mean += gains[trial] / gains.length;
        }
        double[] keys = new double[gains.length];
        for (int trial = 0; trial < gains.length; trial++) {
            keys[trial] = random.nextDouble() / (FLOOR + (mean > 0 ? gains[trial] / mean : 1));
        }
        return IntStream.range(0, keys.length)
                .boxed()
                .sorted(Comparator.comparingDouble(trial -> keys[trial]))
                .mapToInt(trial -> trial)
                .toArray();
    }
}
