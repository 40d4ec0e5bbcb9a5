package dev.steertune.optimizer.internal.search;

import java.util.Arrays;

/**
 * A candidate's costs within one field; lower is better throughout.
 *
 * @param gate what comes before any goal, in order: broken episodes, too little completion, broken limits
 * @param key what decides the winner after that, in order
 * @param point its place among the trade-offs
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared for equality, and made for every rung of every race.
record Standing(Candidate candidate, double[] gate, double[] key, double[] point) {
    /** Negative if this one is the better winner. */
    int compareWith(Standing other) {
        int gated = Arrays.compare(gate, other.gate);
        return gated != 0 ? gated : Arrays.compare(key, other.key);
    }

    /** Whether it passes the gate better, or else is nowhere worse and somewhere better. */
    boolean dominates(Standing other) {
        int gated = Arrays.compare(gate, other.gate);
        if (gated != 0) {
            return gated < 0;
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

    boolean ties(Standing other) {
        return Arrays.equals(gate, other.gate) && Arrays.equals(point, other.point);
    }
}
