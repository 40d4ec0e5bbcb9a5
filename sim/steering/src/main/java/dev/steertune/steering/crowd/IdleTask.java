package dev.steertune.steering.crowd;

import dev.steertune.steering.Perception;

/** Stands, and makes way. */
final class IdleTask extends AgentTask {
    IdleTask(CrowdAgent agent) {
        super(agent);
    }

    @Override
    void brief(Perception seen, TaskRequest intent) {
        idle(intent);
    }
}
