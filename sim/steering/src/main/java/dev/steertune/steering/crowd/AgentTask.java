package dev.steertune.steering.crowd;

import dev.steertune.steering.Perception;

/** What one agent is doing. An agent keeps its tasks and sets them up again, so that giving an order allocates nothing. */
abstract class AgentTask {
    /** Two bodies touch when their gap is below this share of the agent's radius; physics engines leave a little. */
    static final double TOUCH = 0.1;

    final CrowdAgent agent;
    final AgentType type;

    AgentTask(CrowdAgent agent) {
        this.agent = agent;
        type = agent.type;
    }

    /** Before a decision: shows the controller its targets, and sets the agent's state. */
    abstract void brief(Perception seen, TaskRequest intent);

    /** After each step. */
    void observe() {}

    /** After a chase has taken the agent away from this. */
    void resume() {}

    /** When another task takes its place. */
    void end() {}

    final void idle(TaskRequest intent) {
        agent.state = TaskState.IDLE;
        intent.stand();
    }

    /** Shows a place that stands still. */
    final void showTarget(double x, double y, Perception seen) {
        seen.target().set((float) (x - agent.x), (float) (y - agent.y));
    }

    /** Heads for a place, by a planned path if the agent plans. */
    final void travel(double x, double y, double tolerance, Perception seen, TaskRequest intent) {
        if (agent.plans()) {
            agent.follower().leadTo(x, y, tolerance);
            agent.follower().brief(seen, intent);
        } else {
            agent.state = TaskState.MOVING;
            showTarget(x, y, seen);
        }
    }

    /** Heads for a mover, and is shown the mover itself once the way to it is straight. */
    final void pursue(Mover target, Perception seen, TaskRequest intent) {
        double touching = agent.radius + target.radius;
        if (agent.plans() && !agent.follower().hasClearWayTo(target, touching)) {
            Followers followers = target.followers();
            followers.updatePlannedPoint();
            travel(followers.plannedX, followers.plannedY, touching, seen, intent);
            // A waypoint faces no way, so offset-pursuit goes to it and not to a slot beside it.
            seen.target().facing(0, 0);
        } else {
            agent.state = TaskState.MOVING;
            target.show(seen.target(), agent);
        }
    }
}
