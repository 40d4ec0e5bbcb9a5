package dev.steertune.trainer.internal.ppo;

import dev.steertune.steering.Network;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.deeplearning4j.nn.conf.NeuralNetConfiguration;
import org.deeplearning4j.nn.conf.layers.DenseLayer;
import org.deeplearning4j.nn.conf.layers.OutputLayer;
import org.deeplearning4j.nn.multilayer.MultiLayerNetwork;
import org.deeplearning4j.nn.weights.WeightInit;
import org.nd4j.linalg.activations.Activation;
import org.nd4j.linalg.api.buffer.DataType;
import org.nd4j.linalg.api.ndarray.INDArray;
import org.nd4j.linalg.factory.Nd4j;
import org.nd4j.linalg.learning.config.Adam;
import org.nd4j.linalg.lossfunctions.ILossFunction;

/** A DL4J network with the shape of a plain {@link Network}, trained by Adam. Batches are rows, laid end to end. */
final class Perceptron {
    private final MultiLayerNetwork model;
    private final int inputs;

    /** Takes its shape and its first weights from a plain network, so DL4J's one shared generator has no say. */
    Perceptron(Network start, ILossFunction loss) {
        inputs = start.inputs();
        NeuralNetConfiguration.ListBuilder layers = new NeuralNetConfiguration.Builder()
                .dataType(DataType.FLOAT)
                .weightInit(WeightInit.ZERO)
                .updater(new Adam())
                .list();
        for (int i = 0; i < start.layers(); i++) {
            int in = start.weights(i).length;
            int out = start.biases(i).length;
            layers.layer(
                    i < start.layers() - 1
                            ? new DenseLayer.Builder()
                                    .nIn(in)
                                    .nOut(out)
                                    .activation(Activation.RELU)
                                    .build()
                            : new OutputLayer.Builder(loss)
                                    .nIn(in)
                                    .nOut(out)
                                    .activation(Activation.IDENTITY)
                                    .build());
        }
        model = new MultiLayerNetwork(layers.build());
        model.init();
        for (int i = 0; i < start.layers(); i++) {
            model.getParam(i + "_W").assign(Nd4j.create(start.weights(i)));
            model.getParam(i + "_b").assign(Nd4j.create(new float[][] {start.biases(i)}));
        }
    }

    /** Random hidden layers, scaled after He et al., and an output layer that gives these values for any input. */
    static Network start(int inputs, int[] hidden, float[] outputs, Random random) {
        Network network = Network.of(gaussian(inputs, hidden[0], random), new float[hidden[0]]);
        for (int i = 1; i < hidden.length; i++) {
            network = network.then(gaussian(hidden[i - 1], hidden[i], random), new float[hidden[i]]);
        }
        return network.then(new float[network.outputs()][outputs.length], outputs);
    }

    Network plain() {
        Network network = Network.of(weights(0), biases(0));
        for (int i = 1; i < model.getnLayers(); i++) {
            network = network.then(weights(i), biases(i));
        }
        return network;
    }

    // Arrays lie outside the heap, where the collector is slow to free them, so each is closed after use.

    float[] output(float[] batch) {
        try (INDArray in = rows(batch, batch.length / inputs);
                INDArray out = model.output(in)) {
            return flat(out);
        }
    }

    /** One step of Adam. */
    void fit(float[] batch, float[] labels) {
        try (INDArray in = rows(batch, batch.length / inputs);
                INDArray wanted = rows(labels, batch.length / inputs)) {
            model.fit(in, wanted);
            model.clear();
        }
    }

    void setLearningRate(double rate) {
        model.setLearningRate(rate);
    }

    /** The size of what {@link #save} writes. */
    int bytes() {
        return Integer.BYTES
                + Float.BYTES
                        * state().stream()
                                .mapToInt(array -> (int) array.length())
                                .sum();
    }

    void save(ByteBuffer to) {
        to.putInt(model.getIterationCount());
        for (INDArray array : state()) {
            for (float value : flat(array)) {
                to.putFloat(value);
            }
        }
    }

    void restore(ByteBuffer from) {
        model.setIterationCount(from.getInt());
        for (INDArray array : state()) {
            float[] values = new float[(int) array.length()];
            for (int i = 0; i < values.length; i++) {
                values[i] = from.getFloat();
            }
            array.assign(Nd4j.createFromArray(values).reshape(array.shape()));
        }
    }

    static INDArray rows(float[] values, int count) {
        return Nd4j.create(values, new long[] {count, values.length / count}, 'c');
    }

    /** Row after row. */
    static float[] flat(INDArray array) {
        return array.dup('c').data().asFloat();
    }

    /** The weights, and Adam's running means. */
    private List<INDArray> state() {
        return List.of(model.params(), model.getUpdater().getStateViewArray());
    }

    private float[][] weights(int layer) {
        INDArray matrix = model.getParam(layer + "_W");
        float[] values = flat(matrix);
        int width = matrix.columns();
        float[][] rows = new float[matrix.rows()][];
        Arrays.setAll(rows, row -> Arrays.copyOfRange(values, row * width, (row + 1) * width));
        return rows;
    }

    private float[] biases(int layer) {
        return flat(model.getParam(layer + "_b"));
    }

    private static float[][] gaussian(int inputs, int outputs, Random random) {
        float[][] weights = new float[inputs][outputs];
        for (float[] row : weights) {
            for (int i = 0; i < outputs; i++) {
                row[i] = (float) (random.nextGaussian() * Math.sqrt(2.0 / inputs));
            }
        }
        return weights;
    }
}
