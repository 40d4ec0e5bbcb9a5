package dev.steertune.steering.crowd;

import dev.steertune.steering.Perception;
import dev.steertune.steering.spi.math.Degrees;

/** Keeps away from the agent's threat. A controller with no behaviour for that is shown a place to run to. */
final class FleeTask extends AgentTask {
    /** In reaches: the default range of {@code flee}. */
    static final double PANIC_RANGE = 12;

    FleeTask(CrowdAgent agent) {
        super(agent);
    }

    @Override
    void brief(Perception seen, TaskRequest intent) {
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
            double away = Degrees.atan2((float) (agent.y - threat.y), (float) (agent.x - threat.x));
            double direction = away + RetreatDirection.angle(agent, threat, Math.max(distance, 4 * type.reach));
            double lead = 2 * type.reach;
            showTarget(agent.x + lead * Doubles.cos(direction), agent.y + lead * Doubles.sin(direction), seen);
        }
    }
}
