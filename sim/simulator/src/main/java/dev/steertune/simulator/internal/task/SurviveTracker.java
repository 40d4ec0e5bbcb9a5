package dev.steertune.simulator.internal.task;

import dev.steertune.simulator.internal.physics.AgentBody;
import dev.steertune.steering.crowd.Mover;

/** Stays uncaught, and the further from the threat the better. */
final class SurviveTracker extends OngoingTracker {
    /** The distance, in multiples of the body's reach, beyond which the quality rises no further. */
    private static final double SAFE = 8;

    SurviveTracker(AgentBody agent, EpisodeTasks tasks) {
        super(agent, tasks);
        crowdAgent.roam();
    }

    @Override
    double currentQuality() {
        Mover threat = crowdAgent.currentThreat();
        return threat == null
                ? 1
                : share(agent.distanceTo(threat), SAFE * agent.spec.body().reach());
    }

    @Override
    public boolean isMet() {
        return agent.isPresent();
    }

    @Override
    public double progress() {
        return share(world.time(), world.scenario.timeLimit());
    }
}
