package dev.steertune.steering.crowd;

import dev.steertune.steering.Perception;

/** Runs down a mover, or the nearest of a group. It has arrived while it touches its prey. */
final class ChaseTask extends AgentTask {
    final MoverSelector prey = new MoverSelector();

    private boolean touching;

    ChaseTask(CrowdAgent agent) {
        super(agent);
    }

    @Override
    void brief(Perception seen, TaskRequest intent) {
        Mover target = prey.select(agent);
        if (target == null) {
            idle(intent);
            return;
        }
        agent.subject = target;
        intent.prey = target;
        intent.tolerance = agent.radius + target.radius;
        intent.keepsToRoute = true;
        pursue(target, seen, intent);
        agent.state = touching ? TaskState.ARRIVED : agent.state;
    }

    @Override
    void observe() {
        Mover target = prey.current();
        boolean touched = touching;
        touching = target != null && agent.leastGapTo(target) <= TOUCH * agent.radius;
        if (touching != touched) {
            agent.state = touching ? TaskState.ARRIVED : TaskState.MOVING;
        }
    }

    @Override
    void end() {
        touching = false;
    }
}
