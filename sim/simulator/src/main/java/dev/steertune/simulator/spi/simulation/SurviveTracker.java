package dev.steertune.simulator.spi.simulation;

/** Stays uncaught, and the further from the threat the better. */
final class SurviveTracker extends OngoingTracker {
    /** The distance, in multiples of the body's reach, from which on more is no safer. */
    private static final double SAFE = 8;

    SurviveTracker(AgentView actor, World world) {
        super(actor, world);
    }

    @Override
    double merit() {
        AgentView threat =
                actor.troupe.threat() < 0 ? null : World.nearest(world.members(actor.troupe.threat()), actor);
        return threat == null
                ? 1
                : share(
                        Math.sqrt(actor.squaredDistanceTo(threat)),
                        SAFE * actor.agentSpec().body().reach());
    }

    @Override
    boolean isMet() {
        return actor.present;
    }

    @Override
    double progress() {
        return share(world.time(), world.scene.spec().timeLimit());
    }
}
