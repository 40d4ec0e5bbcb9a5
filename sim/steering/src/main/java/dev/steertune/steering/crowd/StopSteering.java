package dev.steertune.steering.crowd;

/** Brings an agent to rest at a place, whatever its behaviours are. */
final class StopSteering {
    /** It aims to stand within this share of the tolerance, so that a nudge does not take it outside. */
    private static final double INNER = 0.3;

    /** The share of its top speed below which an agent is at rest. */
    private static final double STILL = 0.02;

    private StopSteering() {}

    static boolean isAtRest(CrowdAgent agent) {
        return Doubles.length(agent.vx, agent.vy) <= STILL * agent.type.maxSpeed;
    }

    /** Takes over the last few radii, and tells whether it has. Behaviours would circle there, or keep their distance. */
    static boolean finishAt(CrowdAgent agent, double x, double y, double tolerance, TaskRequest intent) {
        double distance = agent.distanceTo(x, y);
        if (!agent.locomotion.turnsOnTheSpot()) {
            if (distance <= 0.8 * tolerance) {
                intent.stand();
            }
            return intent.direct;
        }
        if (distance > tolerance
                && (distance > tolerance + 3 * agent.radius
                        || !agent.crowd.geometry.isClear(agent.x, agent.y, x, y, 0.9 * agent.radius))) {
            return false;
        }
        double speed = Math.min(agent.type.maxSpeed, agent.type.approachSpeed(distance - INNER * tolerance, 0));
        double share = distance > INNER * tolerance ? speed / distance : 0;
        intent.moveDirectly((x - agent.x) * share, (y - agent.y) * share);
        return true;
    }
}
