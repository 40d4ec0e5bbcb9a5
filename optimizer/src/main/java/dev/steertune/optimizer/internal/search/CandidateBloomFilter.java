package dev.steertune.optimizer.internal.search;

import dev.steertune.simulator.spi.engine.Seeds;
import java.util.BitSet;

/**
 * Remembers which candidates were tried, in bounded memory, so that none is played twice. It is a Bloom filter: now
 * and then it passes over a new candidate too, which costs the search nothing.
 */
final class CandidateBloomFilter {
    private static final int BITS = 1 << 26;
    private static final int PROBES = 4;

    private final BitSet bits = new BitSet(BITS);
    private long count;

    /** Returns whether the candidate is new. */
    boolean add(String space, double[] values) {
        long hash = 0;
        for (double value : values) {
            hash = Seeds.derive(hash, space, Double.doubleToLongBits(value));
        }
        boolean isNew = false;
        for (int probe = 0; probe < PROBES; probe++) {
            int bit = (int) Seeds.derive(hash, space, probe) & (BITS - 1);
            isNew |= !bits.get(bit);
            bits.set(bit);
        }
        count += isNew ? 1 : 0;
        return isNew;
    }

    long count() {
        return count;
    }
}
