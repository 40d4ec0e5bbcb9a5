package dev.steertune.simulator.internal.task;

import dev.steertune.simulator.internal.physics.AgentBody;

/** A task that lasts as long as the episode, and whose quality is a mean over the steps. */
abstract class OngoingTracker extends TaskTracker {
    private double qualitySum;
    private int samples;

    OngoingTracker(AgentBody agent, EpisodeTasks tasks) {
        super(agent, tasks);
    }

    /** How well it is doing at this moment, from 0 to 1; NaN if the moment does not count. */
    abstract double currentQuality();

    @Override
    public final void update() {
        double now = currentQuality();
        if (!Double.isNaN(now)) {
            qualitySum += now;
            samples++;
        }
    }

    @Override
    public final boolean isOngoing() {
        return true;
    }

    @Override
    public final double quality() {
        return qualitySum / Math.max(1, samples);
    }

    @Override
    public abstract boolean isMet();
}
