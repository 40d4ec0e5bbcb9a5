package dev.steertune.simulator.internal.task;

import dev.steertune.simulator.internal.physics.AgentBody;
import dev.steertune.steering.crowd.Mover;
import java.util.List;

/** Takes or catches the nearest of some pick-ups or prey, until none is left. */
abstract class ChaseTracker extends TaskTracker {
    private final int count;

    private final TourLengthLowerBound tour;

    /** The distance to the furthest of them at the start. */
    private double furthest;

    private int taken = -1;

    // The distance to the target when the last one was taken, and the least since.
    private double firstDistance = 1;
    private double nearest = 1;

    ChaseTracker(AgentBody agent, EpisodeTasks tasks, List<Mover> targets) {
        super(agent, tasks);
        count = targets.size();
        tour = tasks.tourOf(targets);
        tour.addSeeker();
        for (Mover target : targets) {
            furthest = Math.max(furthest, agent.distanceTo(target));
        }
    }

    /** By any agent. */
    abstract int takenSoFar();

    /** Whether one is gone for good without having been taken, so that the task can never be done. */
    boolean hasFailed() {
        return false;
    }

    @Override
    public final void update() {
        Mover target = crowdAgent.subject();
        if (takenSoFar() == count) {
            finish();
        } else if (target != null && target.present()) {
            double distance = crowdAgent.pathCount() > 1 ? crowdAgent.distanceLeft() : agent.distanceTo(target);
            firstDistance = taken == takenSoFar() ? firstDistance : distance;
            nearest = taken == takenSoFar() ? Math.min(nearest, distance) : distance;
            taken = takenSoFar();
        }
    }

    @Override
    public final double progress() {
        double ofNext = taken == takenSoFar() ? 1 - share(nearest, firstDistance) : 0;
        return isDone() ? 1 : hasFailed() ? 0 : (takenSoFar() + ofNext) / count;
    }

    @Override
    public final double quality() {
        return speedRatio(Math.max(furthest, tour.perSeeker()));
    }
}
