package dev.steertune.simulator.internal.task;

import dev.steertune.simulator.internal.physics.AgentBody;
import dev.steertune.simulator.spi.scenario.TaskSpec;
import dev.steertune.steering.Perception;

/** Keeps near a leader for at least half of the time that the leader is at its own task. */
final class EscortTracker extends OngoingTracker {
    private static final double ENOUGH = 0.5;

    private final AgentBody[] leaders;
    private final double distance;

    EscortTracker(AgentBody agent, EpisodeTasks tasks, TaskSpec.Escort escort) {
        super(agent, tasks);
        leaders = world.members(escort.group());
        distance = escort.distance();
    }

    @Override
    public void addTargets(Perception seen) {
        agent.perceiveNearest(leaders, seen.leader());
    }

    @Override
    double currentQuality() {
        AgentBody leader = agent.nearestOf(leaders);
        if (leader == null || tasks.of(leader).isDone()) {
            return Double.NaN;
        }
        return agent.squaredDistanceTo(leader) <= distance * distance ? 1 : 0;
    }

    @Override
    public boolean isMet() {
        return quality() >= ENOUGH;
    }

    @Override
    public double progress() {
        return share(quality(), ENOUGH);
    }
}
