package dev.steertune.simulator.spi.engine;

/** Derives independent random streams from a run's seed, so that no result depends on the order of work. */
public final class Seeds {
    private Seeds() {}

    public static long derive(long seed, String purpose, long index) {
        return mix(mix(mix(seed) ^ purpose.hashCode()) ^ index);
    }

    /** One step of SplitMix64. */
    private static long mix(long value) {
        long z = value + 0x9E3779B97F4A7C15L;
        z = (z ^ (z >>> 30)) * 0xBF58476D1CE4E5B9L;
        z = (z ^ (z >>> 27)) * 0x94D049BB133111EBL;
        return z ^ (z >>> 31);
    }
}
