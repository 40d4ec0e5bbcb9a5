package dev.steertune.steering.internal.context;

/** Steadies one map: a Gaussian blur across neighbouring receptors, then a blend with the map of the last decision. */
final class MapSmoothing {
    private final MapOperations maps;
    private final Receptors receptors;
    private final float side;
    private final float history;
    private final float[] past;
    private final float[] unrolled;
    private boolean hasPast;

    /** Takes a neighbour's share in the blur from {@link #sideWeight}. */
    MapSmoothing(MapOperations maps, Receptors receptors, float side, float history) {
        this.maps = maps;
        this.receptors = receptors;
        this.side = side;
        this.history = history;
        past = receptors.newMap();
        unrolled = new float[past.length + 2];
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
            System.arraycopy(map, 0, unrolled, 1, receptors.size);
            unrolled[0] = map[receptors.size - 1];
            unrolled[receptors.size + 1] = map[0];
            maps.blur(receptors, unrolled, side, map);
        }
        if (history > 0) {
            maps.blend(receptors, past, hasPast ? history : 0, map);
            hasPast = true;
        }
    }

    boolean remembers() {
        return history > 0;
    }

    void reset() {
        hasPast = false;
    }
}
