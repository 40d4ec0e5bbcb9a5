package dev.steertune.steering.crowd;

import dev.steertune.steering.Perception;

/** Gives no target, so that behaviours such as {@code wander}, {@code evade} and those of a flock have their way. */
final class RoamTask extends AgentTask {
    RoamTask(CrowdAgent agent) {
        super(agent);
    }

    @Override
    void brief(Perception seen, TaskRequest intent) {
        agent.state = TaskState.MOVING;
    }
}
