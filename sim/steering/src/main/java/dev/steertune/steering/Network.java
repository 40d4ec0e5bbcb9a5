package dev.steertune.steering;

import dev.steertune.steering.internal.portable.Internal;
import java.util.Arrays;

/**
 * A policy's weights: dense layers, with negative values cut to zero between them. Immutable.
 *
 * <pre>{@code Network network = Network.of(hiddenWeights, hiddenBiases).then(outputWeights, outputBiases);}</pre>
 *
 * A layer's weights have one row for each input, and each row one number for each output.
 */
public final class Network {
    private final float[][][] weights;
    private final float[][] biases;

    private Network(float[][][] weights, float[][] biases) {
        this.weights = weights;
        this.biases = biases;
    }

    /** A network of one layer. */
    public static Network of(float[][] weights, float[] biases) {
        return new Network(new float[0][][], new float[0][]).then(weights, biases);
    }

    /** This network with one more layer at its end. */
    public Network then(float[][] weights, float[] biases) {
        int last = layers();
        if (last > 0 && weights.length != outputs()) {
            throw new IllegalArgumentException(
                    "a layer has " + weights.length + " rows; give one for each of the " + outputs() + " inputs");
        }
        boolean even = weights.length > 0 && biases.length > 0;
        for (float[] row : weights) {
            even = even && row.length == biases.length;
        }
        if (!even) {
            throw new IllegalArgumentException("a layer is empty or uneven; give each row one weight for each bias");
        }
        Network longer = new Network(Arrays.copyOf(this.weights, last + 1), Arrays.copyOf(this.biases, last + 1));
        longer.weights[last] = copy(weights);
        longer.biases[last] = biases.clone();
        return longer;
    }

    public int layers() {
        return biases.length;
    }

    public int inputs() {
        return weights[0].length;
    }

    public int outputs() {
        return biases[layers() - 1].length;
    }

    /**
     * A copy.
     *
     * @hidden
     */
    @Internal
    public float[][] weights(int layer) {
        return copy(weights[layer]);
    }

    /**
     * A copy.
     *
     * @hidden
     */
    @Internal
    public float[] biases(int layer) {
        return biases[layer].clone();
    }

    /**
     * Room for each layer's values, so that {@link #forward} allocates nothing.
     *
     * @hidden
     */
    @Internal
    public float[][] newWorkspace() {
        return copy(biases);
    }

    /**
     * The outputs, which lie in the workspace. Each starts from its bias and adds its products in the order of the
     * inputs, in single precision, so every platform gets the same bits.
     *
     * @hidden
     */
    @Internal
    public float[] forward(float[] inputs, float[][] workspace) {
        float[] values = inputs;
        for (int layer = 0; layer < biases.length; layer++) {
            float[] sums = workspace[layer];
            System.arraycopy(biases[layer], 0, sums, 0, sums.length);
            add(weights[layer], values, layer == 0 ? Float.NEGATIVE_INFINITY : 0, sums);
            values = sums;
        }
        return values;
    }

    /** Adds each row times its value, except those at or below the floor. Taking four at a time saves loads and stores. */
    private static void add(float[][] rows, float[] values, float floor, float[] sums) {
        int waiting = 0;
        int a = 0;
        int b = 0;
        int c = 0;
        for (int d = 0; d < rows.length; d++) {
            if (values[d] > floor && values[d] != 0) {
                waiting++;
                if (waiting == 4) {
                    addFour(rows, values, a, b, c, d, sums);
                    waiting = 0;
                }
                a = b;
                b = c;
                c = d;
            }
        }
        for (; waiting > 0; waiting--) {
            int i = waiting == 3 ? a : waiting == 2 ? b : c;
            for (int j = 0; j < sums.length; j++) {
                sums[j] += values[i] * rows[i][j];
            }
        }
    }

    private static void addFour(float[][] rows, float[] values, int a, int b, int c, int d, float[] sums) {
        float[] rowA = rows[a];
        float[] rowB = rows[b];
        float[] rowC = rows[c];
        float[] rowD = rows[d];
        float valueA = values[a];
        float valueB = values[b];
        float valueC = values[c];
        float valueD = values[d];
        for (int j = 0; j < sums.length; j++) {
            sums[j] = sums[j] + valueA * rowA[j] + valueB * rowB[j] + valueC * rowC[j] + valueD * rowD[j];
        }
    }

    private static float[][] copy(float[][] rows) {
        float[][] copy = new float[rows.length][];
        for (int i = 0; i < rows.length; i++) {
            copy[i] = rows[i].clone();
        }
        return copy;
    }
}
