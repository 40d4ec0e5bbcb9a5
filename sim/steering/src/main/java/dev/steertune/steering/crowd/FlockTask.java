package dev.steertune.steering.crowd;

import dev.steertune.steering.Perception;

/** Takes the centre of the agent's group to a place. Each keeps its place in the flock, or all would pile up there. */
final class FlockTask extends AgentTask {
    private double x;
    private double y;
    private double tolerance;

    FlockTask(CrowdAgent agent) {
        super(agent);
    }

    void set(double goalX, double goalY, double within) {
        x = goalX;
        y = goalY;
        tolerance = within;
    }

    @Override
    void brief(Perception seen, TaskRequest intent) {
        MoverSet flock = agent.members;
        flock.sort();
        double dx = x - flock.centreX;
        double dy = y - flock.centreY;
        if (agent.plans()) {
            PathFollower follower = agent.follower();
            follower.leadTo(x, y, tolerance);
            follower.update();
            if (follower.next == 0 || follower.partial || follower.next < follower.path.count() - 1) {
                follower.brief(seen, intent);
                return;
            }
        }
        agent.state = Doubles.length(dx, dy) <= tolerance ? TaskState.ARRIVED : TaskState.MOVING;
        seen.target().set((float) dx, (float) dy);
    }
}
