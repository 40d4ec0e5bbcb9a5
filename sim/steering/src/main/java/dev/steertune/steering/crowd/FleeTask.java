package dev.steertune.steering.crowd;

import dev.steertune.steering.Perception;

/** Keeps away from the agent's threat. A controller with no behaviour for that is shown a place to run to. */
final class FleeTask extends AgentTask {
    /** In reaches: the default range of {@code flee}. */
    static final double PANIC_RANGE = 12;

    FleeTask(CrowdAgent agent) {
        super(agent);
    }

    @Override
    void brief(Perception seen, Intent intent) {
        Mover threat = agent.threat.current();
        if (threat == null) {
            idle(intent);
            return;
        }
        agent.state = TaskState.MOVING;
        if (agent.fleesThreat) {
            return;
        }
        double distance = agent.distanceTo(threat.x, threat.y);
        if (distance > PANIC_RANGE * type.reach) {
            agent.state = TaskState.ARRIVED;
            intent.stand();
        } else {
            double bearing = OpenGround.bearingFrom(threat, agent, distance + 4 * type.reach);
            double range = distance + 2 * type.reach;
            showTarget(threat.x + range * Doubles.cos(bearing), threat.y + range * Doubles.sin(bearing), seen);
        }
    }
}
