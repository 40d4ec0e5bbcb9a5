package dev.steertune.steering.spi.policy;

/** Picks one of a policy's controllers from the features. Training puts its own in the place of the network. */
public interface Chooser {
    /** The controller's index. The features are valid during this call. */
    int choose(float[] features);
}
