package dev.steertune.optimizer.spi.job;

import dev.steertune.simulator.spi.engine.Dimension;
import dev.steertune.simulator.spi.engine.Dimension.Scale;
import java.util.List;

/** Maps genes, each in [0, 1), to a search space's values and back. */
public record ParameterEncoding(List<Dimension> dimensions) {
    private static final int DIGITS = 4;
    private static final double LAST_GENE = Math.nextDown(1.0);

    public int size() {
        return dimensions.size();
    }

    public double[] start() {
        return dimensions.stream().mapToDouble(Dimension::start).toArray();
    }

    public double[] decode(double[] genes) {
        double[] values = new double[genes.length];
        for (int i = 0; i < genes.length; i++) {
            values[i] = decode(dimensions.get(i), genes[i]);
        }
        return canonical(values);
    }

    /** Puts the values that have no effect back to their start, so that they cannot make one candidate look like two. */
    public double[] canonical(double[] values) {
        double[] canonical = values.clone();
        for (int i = 0; i < values.length; i++) {
            if (!dimensions.get(i).isActive(values)) {
                canonical[i] = dimensions.get(i).start();
            }
        }
        return canonical;
    }

    public double[] encode(double[] values) {
        double[] genes = new double[values.length];
        for (int i = 0; i < values.length; i++) {
            genes[i] = encode(dimensions.get(i), values[i]);
        }
        return genes;
    }

    public static double decode(Dimension dimension, double gene) {
        double min = dimension.min();
        double max = dimension.max();
        if (!isReal(dimension)) {
            return Math.min(max, min + Math.floor(gene * levels(dimension)));
        }
        if (max == min) {
            return min;
        }
        boolean log = dimension.scale() == Scale.LOG;
        double value = log ? min * StrictMath.exp(gene * StrictMath.log(max / min)) : min + gene * (max - min);
        double magnitude = Math.min(max - min, log ? value : Math.max(Math.abs(value), (max - min) / 100));
        return Math.max(min, Math.min(max, rounded(value, magnitude)));
    }

    public static boolean isReal(Dimension dimension) {
        return dimension.scale() == Scale.LINEAR || dimension.scale() == Scale.LOG;
    }

    /** How many values a whole number or a choice has. */
    public static double levels(Dimension dimension) {
        return dimension.max() - dimension.min() + 1;
    }

    public static double encode(Dimension dimension, double value) {
        double min = dimension.min();
        double max = dimension.max();
        if (!isReal(dimension) || max == min) {
            return (value - min + 0.5) / levels(dimension);
        }
        return clamp(
                dimension.scale() == Scale.LOG
                        ? StrictMath.log(value / min) / StrictMath.log(max / min)
                        : (value - min) / (max - min));
    }

    public static double clamp(double gene) {
        return Math.max(0, Math.min(LAST_GENE, gene));
    }

    /** To a few digits of a magnitude. Powers of ten are exact, so the result also prints short. */
    private static double rounded(double value, double magnitude) {
        int decimals = DIGITS - 1 - (int) Math.floor(StrictMath.log10(magnitude));
        double power = 1;
        for (int i = 0; i < Math.abs(decimals); i++) {
            power *= 10;
        }
        // Adding zero turns a negative zero into the other one.
        return 0.0 + (decimals >= 0 ? Math.rint(value * power) / power : Math.rint(value / power) * power);
    }
}
