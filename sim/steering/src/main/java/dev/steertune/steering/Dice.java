package dev.steertune.steering;

import dev.steertune.steering.internal.portable.JavaOnly;

/** An agent's own random numbers: xoshiro128**, which needs only 32-bit arithmetic and so is the same in any language. */
public final class Dice {
    private static final int GOLDEN = 0x9E3779B9;

    private int s0;
    private int s1;
    private int s2;
    private int s3;

    Dice(int seed) {
        s0 = mix(seed);
        s1 = mix(s0);
        s2 = mix(s1);
        s3 = mix(s2);
    }

    @JavaOnly
    Dice(int s0, int s1, int s2, int s3) {
        this.s0 = s0;
        this.s1 = s1;
        this.s2 = s2;
        this.s3 = s3;
    }

    /** Uniform from 0 up to, but not including, 1. */
    public float next() {
        int result = rotateLeft(s1 * 5, 7) * 9;
        int shifted = s1 << 9;
        s2 ^= s0;
        s3 ^= s1;
        s1 ^= s2;
        s0 ^= s3;
        s2 ^= shifted;
        s3 = rotateLeft(s3, 11);
        return (result >>> 8) * 0x1p-24f;
    }

    private static int rotateLeft(int value, int bits) {
        return (value << bits) | (value >>> (32 - bits));
    }

    /** MurmurHash3's finaliser. Only one value gives 0, so the four words cannot all be zero. */
    private static int mix(int value) {
        int z = value + GOLDEN;
        z = (z ^ (z >>> 16)) * 0x85EBCA6B;
        z = (z ^ (z >>> 13)) * 0xC2B2AE35;
        return z ^ (z >>> 16);
    }
}
