package dev.steertune.trainer.internal.learning;

import dev.steertune.steering.Network;
import dev.steertune.steering.spi.policy.Chooser;
import dev.steertune.trainer.internal.learning.Trajectory.Step;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;

/** Explores for one agent: samples each choice from the softmax of the network's outputs, and records it. */
public final class SamplingChooser implements Chooser {
    private final List<Step> steps = new ArrayList<>();
    private final Network network;
    private final float[][] workspace;
    private final float[] hints;
    private final SplittableRandom random;

    /** The caller keeps the hints up to date. */
    public SamplingChooser(Network network, float[] hints, long seed) {
        this.network = network;
        this.workspace = network.newWorkspace();
        this.hints = hints;
        this.random = new SplittableRandom(seed);
    }

    @Override
    public int choose(float[] features) {
        double[] probabilities = softmax(network.forward(features, workspace));
        int choice = 0;
        double left = random.nextDouble();
        while (choice < probabilities.length - 1 && left >= probabilities[choice]) {
            left -= probabilities[choice++];
        }
        float[] state = Arrays.copyOf(features, features.length + hints.length);
        System.arraycopy(hints, 0, state, features.length, hints.length);
        steps.add(new Step(state, choice, (float) probabilities[choice], 0));
        return choice;
    }

    /** Credits the latest choice. */
    public void reward(double reward) {
        if (!steps.isEmpty()) {
            steps.set(steps.size() - 1, steps.get(steps.size() - 1).plus(reward));
        }
    }

    public Trajectory trajectory(double discount, boolean cutOff, int agents) {
        return new Trajectory(steps, discount, cutOff, agents);
    }

    public static double[] softmax(float[] logits) {
        double highest = logits[0];
        for (float logit : logits) {
            highest = Math.max(highest, logit);
        }
        double[] probabilities = new double[logits.length];
        double sum = 0;
        for (int i = 0; i < logits.length; i++) {
            probabilities[i] = StrictMath.exp(logits[i] - highest);
            sum += probabilities[i];
        }
        for (int i = 0; i < probabilities.length; i++) {
            probabilities[i] /= sum;
        }
        return probabilities;
    }
}
