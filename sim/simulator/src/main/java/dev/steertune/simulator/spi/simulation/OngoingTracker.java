package dev.steertune.simulator.spi.simulation;

/** A task that lasts as long as the episode, and whose quality is a mean over the steps. */
abstract class OngoingTracker extends TaskTracker {
    private double merit;
    private int samples;

    OngoingTracker(AgentView actor, World world) {
        super(actor, world);
    }

    /** How well it is doing at this moment, from 0 to 1; NaN if the moment does not count. */
    abstract double merit();

    @Override
    final void update() {
        double now = merit();
        if (!Double.isNaN(now)) {
            merit += now;
            samples++;
        }
    }

    @Override
    final boolean isOngoing() {
        return true;
    }

    @Override
    final double quality() {
        return merit / Math.max(1, samples);
    }

    @Override
    abstract boolean isMet();
}
