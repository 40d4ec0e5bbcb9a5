package dev.steertune.trainer.internal.ppo;

import org.nd4j.common.primitives.Pair;
import org.nd4j.linalg.activations.IActivation;
import org.nd4j.linalg.api.ndarray.INDArray;
import org.nd4j.linalg.lossfunctions.ILossFunction;

/** A DL4J loss that is written for one row at a time, in plain Java. The output layer must have no activation. */
abstract class RowLoss implements ILossFunction {
    private static final long serialVersionUID = 1;

    /** One row's loss. Also writes its derivative by each output. */
    abstract double loss(float[] outputs, float[] labels, float[] gradient);

    @Override
    public INDArray computeGradient(INDArray labels, INDArray outputs, IActivation activation, INDArray mask) {
        float[] gradients = new float[(int) outputs.length()];
        losses(labels, outputs, gradients);
        return Perceptron.rows(gradients, outputs.rows());
    }

    @Override
    public INDArray computeScoreArray(INDArray labels, INDArray outputs, IActivation activation, INDArray mask) {
        return Perceptron.rows(losses(labels, outputs, new float[(int) outputs.length()]), outputs.rows());
    }

    @Override
    public double computeScore(INDArray labels, INDArray outputs, IActivation activation, INDArray mask, boolean mean) {
        double sum =
                computeScoreArray(labels, outputs, activation, mask).sumNumber().doubleValue();
        return mean ? sum / outputs.rows() : sum;
    }

    @Override
    public Pair<Double, INDArray> computeGradientAndScore(
            INDArray labels, INDArray outputs, IActivation activation, INDArray mask, boolean mean) {
        return new Pair<>(
                computeScore(labels, outputs, activation, mask, mean),
                computeGradient(labels, outputs, activation, mask));
    }

    @Override
    public String name() {
        return getClass().getSimpleName();
    }

    private float[] losses(INDArray labels, INDArray outputs, float[] gradients) {
        float[] allLabels = Perceptron.flat(labels);
        float[] allOutputs = Perceptron.flat(outputs);
        float[] label = new float[labels.columns()];
        float[] output = new float[outputs.columns()];
        float[] gradient = new float[output.length];
        float[] losses = new float[outputs.rows()];
        for (int row = 0; row < losses.length; row++) {
            System.arraycopy(allLabels, row * label.length, label, 0, label.length);
            System.arraycopy(allOutputs, row * output.length, output, 0, output.length);
            losses[row] = (float) loss(output, label, gradient);
            System.arraycopy(gradient, 0, gradients, row * gradient.length, gradient.length);
        }
        return losses;
    }
}
