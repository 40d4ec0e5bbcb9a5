package dev.steertune.simulator.spi.simulation;

import dev.steertune.simulator.spi.scenario.TaskSpec;
import dev.steertune.steering.Perception;

/** Keeps near a leader for at least half of the time that the leader is at its own task. */
final class EscortTracker extends OngoingTracker {
    private static final double ENOUGH = 0.5;

    private final double distance;

    EscortTracker(AgentView actor, World world, TaskSpec.Escort escort) {
        super(actor, world);
        distance = escort.distance();
    }

    @Override
    void brief(Perception seen) {
        world.showNearest(actor.troupe.quarry(), actor, seen.leader());
    }

    @Override
    double merit() {
        AgentView leader = World.nearest(world.members(actor.troupe.quarry()), actor);
        if (leader == null || leader.mission.isDone()) {
            return Double.NaN;
        }
        return actor.squaredDistanceTo(leader) <= distance * distance ? 1 : 0;
    }

    @Override
    boolean isMet() {
        return quality() >= ENOUGH;
    }

    @Override
    double progress() {
        return share(quality(), ENOUGH);
    }
}
