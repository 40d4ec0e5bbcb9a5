package dev.steertune.steering.crowd;

import dev.steertune.steering.Perception;

/** Keeps a post: goes there, steps aside for others, and goes back. */
final class HoldTask extends AgentTask {
    private double x;
    private double y;
    private double tolerance;

    HoldTask(CrowdAgent agent) {
        super(agent);
    }

    void set(double postX, double postY, double within) {
        x = postX;
        y = postY;
        tolerance = within;
    }

    @Override
    void brief(Perception seen, TaskRequest intent) {
        intent.tolerance = tolerance;
        intent.keepsToRoute = true;
        if (StopSteering.finishAt(agent, x, y, tolerance, intent)) {
            agent.state = agent.distanceTo(x, y) <= tolerance ? TaskState.ARRIVED : TaskState.MOVING;
            return;
        }
        travel(x, y, tolerance, seen, intent);
        intent.limitSpeed(
                type.approachSpeed(agent.onPath ? agent.follower().distanceLeft() : agent.distanceTo(x, y), 0));
    }
}
