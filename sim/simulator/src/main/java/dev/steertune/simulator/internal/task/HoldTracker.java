package dev.steertune.simulator.internal.task;

import dev.steertune.simulator.internal.physics.AgentBody;
import dev.steertune.simulator.spi.scenario.TaskSpec;

/** Is at its post when the episode ends, and away from it for as little of the time as it can. */
final class HoldTracker extends OngoingTracker {
    private final TaskSpec.Hold hold;
    private double furthest;
    private boolean settling;

    HoldTracker(AgentBody agent, EpisodeTasks tasks, TaskSpec.Hold hold) {
        super(agent, tasks);
        this.hold = hold;
        crowdAgent.hold(hold.at().x(), hold.at().y(), hold.tolerance());
    }

    @Override
    double currentQuality() {
        furthest = Math.max(furthest, agent.distanceTo(hold.at()));
        settling |= isMet();
        return isMet() ? 1 : 0;
    }

    @Override
    public boolean isSettling() {
        return settling;
    }

    /** The episode waits for it to get back. */
    @Override
    public boolean isWorking() {
        return !isMet();
    }

    @Override
    public boolean isMet() {
        return agent.distanceTo(hold.at()) <= hold.tolerance();
    }

    @Override
    public double progress() {
        return isMet() ? 1 : 1 - share(agent.distanceTo(hold.at()), furthest);
    }
}
