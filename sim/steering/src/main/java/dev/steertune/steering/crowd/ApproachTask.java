package dev.steertune.steering.crowd;

import dev.steertune.steering.Perception;

/** Shows the controller a place, and leaves it to the behaviours, such as {@code arrive}, to stop there. */
final class ApproachTask extends AgentTask {
    private double x;
    private double y;
    private double tolerance;

    ApproachTask(CrowdAgent agent) {
        super(agent);
    }

    void set(double goalX, double goalY, double within) {
        x = goalX;
        y = goalY;
        tolerance = within;
    }

    @Override
    void brief(Perception seen, TaskRequest intent) {
        intent.tolerance = tolerance;
        intent.keepsToRoute = true;
        travel(x, y, tolerance, seen, intent);
        if (agent.distanceTo(x, y) <= tolerance && StopSteering.isAtRest(agent)) {
            agent.state = TaskState.ARRIVED;
        }
    }
}
