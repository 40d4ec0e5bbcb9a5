package dev.steertune.steering.spi.policy;

import dev.steertune.steering.Network;

/** Chooses the controller with the network's highest output, and the first of equals. */
public final class NetworkChooser implements Chooser {
    private final Network network;
    private final float[][] workspace;

    public NetworkChooser(Network network) {
        this.network = network;
        workspace = network.newWorkspace();
    }

    @Override
    public int choose(float[] features) {
        float[] outputs = network.forward(features, workspace);
        int best = 0;
        for (int i = 1; i < outputs.length; i++) {
            best = outputs[i] > outputs[best] ? i : best;
        }
        return best;
    }
}
