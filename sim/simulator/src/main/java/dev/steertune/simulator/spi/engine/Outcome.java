package dev.steertune.simulator.spi.engine;

import java.util.Arrays;

/** What one episode measured, and why it ended. */
public final class Outcome {
    /** The ending of an episode that was stopped at its cut-off. */
    public static final String CUT_OFF = "cut off";

    private final double[] values;
    private final String ending;

    /**
     * Takes over the array.
     *
     * @param values in the order of {@link Engine#metrics}; NaN for one that does not apply to the scenario
     * @param ending a word or a short phrase, such as "completed", "collision" or "stuck"
     */
    public Outcome(double[] values, String ending) {
        this.values = values;
        this.ending = ending;
    }

    public double value(int metric) {
        return values[metric];
    }

    public int size() {
        return values.length;
    }

    public String ending() {
        return ending;
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof Outcome that && Arrays.equals(values, that.values) && ending.equals(that.ending);
    }

    @Override
    public int hashCode() {
        return 31 * Arrays.hashCode(values) + ending.hashCode();
    }

    @Override
    public String toString() {
        return ending + " " + Arrays.toString(values);
    }
}
