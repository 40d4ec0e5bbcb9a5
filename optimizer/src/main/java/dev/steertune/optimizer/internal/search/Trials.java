package dev.steertune.optimizer.internal.search;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Trials in the order in which a race plays them.
 *
 * @param weights by trial number: what each counts for in a mean, which undoes its better chance of being drawn
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared, and read for every episode.
record Trials(int[] order, double[] weights) {
    static Trials all(int count) {
        double[] weights = new double[count];
        Arrays.fill(weights, 1);
        return new Trials(IntStream.range(0, count).toArray(), weights);
    }

    int size() {
        return order.length;
    }

    Trials first(int count) {
        return count >= size() ? this : new Trials(Arrays.copyOf(order, count), weights);
    }
}
