package dev.steertune.steering.internal.context;

/** Steadies one map: a Gaussian blur across neighbouring receptors, then a blend with the map of the last decision. */
final class Smoothing {
    private final int size;
    private final float side;
    private final float history;
    private final float[] past;
    private boolean hasPast;

    /** Takes a neighbour's share in the blur from {@link #sideWeight}. */
    Smoothing(Ring ring, float side, float history) {
        this.size = ring.size;
        this.side = side;
        this.history = history;
        past = ring.newMap();
    }

    /** The outer weight of a three-cell filter, with a Gaussian of this deviation integrated over each cell. */
    static float sideWeight(float sigma) {
        if (sigma == 0) {
            return 0;
        }
        double scale = 1 / (sigma * Math.sqrt(2));
        return (float) ((1 - erf(0.5 * scale) / erf(1.5 * scale)) / 2);
    }

    /** By its Taylor series, which needs only arithmetic. From 4 on it is 1 to a float's precision. */
    private static double erf(double x) {
        if (x >= 4) {
            return 1;
        }
        double term = x;
        double sum = x;
        for (int n = 1; Math.abs(term) > 1e-10 * x; n++) {
            term *= -x * x / n;
            sum += term / (2 * n + 1);
        }
        return sum * 2 / Math.sqrt(Math.PI);
    }

    void apply(float[] map) {
        if (side > 0) {
            blur(map);
        }
        if (history > 0) {
            blend(map);
        }
    }

    void reset() {
        hasPast = false;
    }

    private void blur(float[] map) {
        float middle = 1 - 2 * side;
        float first = map[0];
        float before = map[size - 1];
        for (int i = 0; i < size; i++) {
            float here = map[i];
            map[i] = middle * here + side * (before + (i + 1 < size ? map[i + 1] : first));
            before = here;
        }
    }

    private void blend(float[] map) {
        float kept = hasPast ? history : 0;
        for (int i = 0; i < size; i++) {
            map[i] = kept * past[i] + (1 - kept) * map[i];
            past[i] = map[i];
        }
        hasPast = true;
    }
}
