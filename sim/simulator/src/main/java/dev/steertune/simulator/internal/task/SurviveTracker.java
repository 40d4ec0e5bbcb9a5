package dev.steertune.simulator.internal.task;

import dev.steertune.simulator.internal.physics.AgentBody;

/** Stays uncaught, and the further from the threat the better. */
final class SurviveTracker extends OngoingTracker {
    /** The distance, in multiples of the body's reach, beyond which the quality rises no further. */
    private static final double SAFE = 8;

    private final AgentBody[] threats;

    SurviveTracker(AgentBody agent, EpisodeTasks tasks, AgentBody[] threats) {
        super(agent, tasks);
        this.threats = threats;
    }

    @Override
    double currentQuality() {
        AgentBody threat = agent.nearestOf(threats);
        return threat == null
                ? 1
                : share(
                        Math.sqrt(agent.squaredDistanceTo(threat)),
                        SAFE * agent.spec.body().reach());
    }

    @Override
    public boolean isMet() {
        return agent.present;
    }

    @Override
    public double progress() {
        return share(world.time(), world.scenario.timeLimit());
    }
}
