package dev.steertune.simulator.internal.task;

import dev.steertune.simulator.internal.geometry.Segments;
import dev.steertune.simulator.internal.physics.AgentBody;
import dev.steertune.simulator.spi.scenario.Point;
import dev.steertune.simulator.spi.scenario.TaskSpec;

/** Comes to rest at a goal, and stays so for a while. */
final class RestTracker extends TaskTracker {
    /** The share of its top speed below which an agent is at rest. */
    private static final double STILL = 0.02;

    private final TaskSpec.Rest rest;
    private final double firstDistance;
    private double nearest;
    private int stepsAtRest;

    // The unit vector along which it made its final approach; zero until then.
    private double approachX;
    private double approachY;
    private double overshoot;

    RestTracker(AgentBody agent, EpisodeTasks tasks, TaskSpec.Rest rest) {
        super(agent, tasks);
        this.rest = rest;
        firstDistance = agent.distanceTo(rest.at());
        nearest = firstDistance;
        crowdAgent.setPlanning(false);
        crowdAgent.restAt(rest.at().x(), rest.at().y(), rest.tolerance());
    }

    @Override
    public void update() {
        Point goal = rest.at();
        double distance = agent.distanceTo(goal);
        nearest = Math.min(nearest, distance);
        double before = Segments.length(goal.x() - agent.lastX, goal.y() - agent.lastY);
        if (approachX == 0
                && approachY == 0
                && before > 0
                && agent.passed(goal, rest.tolerance() + agent.spec.body().reach())) {
            approachX = (goal.x() - agent.lastX) / before;
            approachY = (goal.y() - agent.lastY) / before;
        }
        overshoot = Math.max(overshoot, (agent.x - goal.x()) * approachX + (agent.y - goal.y()) * approachY);
        boolean still = distance <= rest.tolerance() && agent.speed() <= STILL * agent.maxSpeed();
        stepsAtRest = still ? stepsAtRest + 1 : 0;
        if (still && stepsAtRest * world.timeStep >= rest.hold()) {
            finish();
            crowdAgent.hold(goal.x(), goal.y(), rest.tolerance());
        }
    }

    @Override
    public double progress() {
        return isDone() ? 1 : 1 - share(nearest, firstDistance);
    }

    @Override
    public double quality() {
        return speedRatio(firstDistance + rest.hold() * agent.maxSpeed()) / (1 + overshoot / rest.tolerance());
    }

    @Override
    public double overshoot() {
        return overshoot;
    }
}
