package dev.steertune.optimizer.internal.search;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;

/**
 * Learns which trials tell candidates apart, and draws those first. A scenario that every candidate solves alike says
 * nothing about which is better, however often it is played.
 */
final class Difficulty {
    /** How much of a trial's spread its latest race accounts for. */
    private static final double MEMORY = 0.5;
    /** Every trial keeps this share of the mean chance, as an easy one may have become hard. */
    private static final double FLOOR = 0.1;

    private final double[] variance;

    Difficulty(int trials) {
        variance = new double[trials];
        Arrays.fill(variance, Double.NaN);
    }

    void learn(List<Candidate> field, int[] trials, Criteria criteria) {
        if (field.size() < 3) {
            return;
        }
        for (int trial : trials) {
            double sum = 0;
            double squares = 0;
            for (Candidate candidate : field) {
                double merit = criteria.merit(candidate.outcome(trial));
                sum += merit;
                squares += merit * merit;
            }
            double latest = Math.max(0, squares - sum * sum / field.size()) / (field.size() - 1);
            variance[trial] = Double.isNaN(variance[trial]) ? latest : MEMORY * latest + (1 - MEMORY) * variance[trial];
        }
    }

    /** All trials in a random order, in which those with more spread tend to come first. */
    int[] draw(Random random) {
        double[] chances = chances();
        double[] keys = new double[chances.length];
        for (int trial = 0; trial < chances.length; trial++) {
            keys[trial] = random.nextDouble() / chances[trial];
        }
        return IntStream.range(0, keys.length)
                .boxed()
                .sorted(Comparator.comparingDouble(trial -> keys[trial]))
                .mapToInt(trial -> trial)
                .toArray();
    }

    private double[] chances() {
        double sum = 0;
        int known = 0;
        for (double spread : variance) {
            if (!Double.isNaN(spread)) {
                sum += Math.sqrt(spread);
                known++;
            }
        }
        double mean = sum > 0 ? sum / known : 1;
        return Arrays.stream(variance)
                .map(spread -> FLOOR + (Double.isNaN(spread) ? 1 : Math.sqrt(spread) / mean))
                .toArray();
    }
}
