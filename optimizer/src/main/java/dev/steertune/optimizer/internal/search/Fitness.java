package dev.steertune.optimizer.internal.search;

import java.util.Arrays;

/**
 * A candidate's costs, relative to the group in which it is ranked. Lower is better.
 *
 * @param constraints what comes before any goal, in order: broken episodes, too little completion, broken limits
 * @param key what decides the winner after that, in order
 * @param point its place among the trade-offs
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared for equality, and made for every rung of every race.
record Fitness(Candidate candidate, double[] constraints, double[] key, double[] point) {
    /** Negative if this one is the better winner. */
    int compareWith(Fitness other) {
        int byConstraints = Arrays.compare(constraints, other.constraints);
        return byConstraints != 0 ? byConstraints : Arrays.compare(key, other.key);
    }

    /** Whether it meets the constraints better, or else is nowhere worse and somewhere better. */
    boolean dominates(Fitness other) {
        int byConstraints = Arrays.compare(constraints, other.constraints);
        if (byConstraints != 0) {
            return byConstraints < 0;
        }
        boolean better = false;
        for (int i = 0; i < point.length; i++) {
            if (point[i] > other.point[i]) {
                return false;
            }
            better |= point[i] < other.point[i];
        }
        return better;
    }

    boolean ties(Fitness other) {
        return Arrays.equals(constraints, other.constraints) && Arrays.equals(point, other.point);
    }
}
