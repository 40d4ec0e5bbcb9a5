package dev.steertune.steering.internal.policy;

import dev.steertune.steering.Network;

/** Picks one of a policy's controllers from the {@link Features}. Learning puts its own in the network's place. */
public interface Chooser {
    /** The controller's index. The features are valid during this call. */
    int choose(float[] features);

    /** Takes the network's highest output, and the first of equals. */
    static Chooser best(Network network) {
        float[][] workspace = network.newWorkspace();
        return features -> {
            float[] outputs = network.forward(features, workspace);
            int best = 0;
            for (int i = 1; i < outputs.length; i++) {
                best = outputs[i] > outputs[best] ? i : best;
            }
            return best;
        };
    }
}
