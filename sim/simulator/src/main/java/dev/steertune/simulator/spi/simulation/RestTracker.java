package dev.steertune.simulator.spi.simulation;

import dev.steertune.simulator.internal.geometry.Segments;
import dev.steertune.simulator.spi.scenario.Point;
import dev.steertune.simulator.spi.scenario.TaskSpec;
import dev.steertune.steering.Perception;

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

    RestTracker(AgentView actor, World world, TaskSpec.Rest rest) {
        super(actor, world);
        this.rest = rest;
        firstDistance = actor.distanceTo(rest.at());
        nearest = firstDistance;
    }

    @Override
    void brief(Perception seen) {
        seen.target().set((float) (rest.at().x() - actor.x), (float) (rest.at().y() - actor.y));
    }

    @Override
    void update() {
        Point goal = rest.at();
        double distance = actor.distanceTo(goal);
        nearest = Math.min(nearest, distance);
        double before = Segments.length(goal.x() - actor.lastX, goal.y() - actor.lastY);
        if (approachX == 0
                && approachY == 0
                && before > 0
                && actor.passed(
                        goal, rest.tolerance() + actor.agentSpec().body().reach())) {
            approachX = (goal.x() - actor.lastX) / before;
            approachY = (goal.y() - actor.lastY) / before;
        }
        overshoot = Math.max(overshoot, (actor.x - goal.x()) * approachX + (actor.y - goal.y()) * approachY);
        boolean still = distance <= rest.tolerance() && Segments.length(actor.vx, actor.vy) <= STILL * actor.maxSpeed();
        stepsAtRest = still ? stepsAtRest + 1 : 0;
        if (still && stepsAtRest * world.timeStep >= rest.hold()) {
            finish();
        }
    }

    @Override
    double progress() {
        return isDone() ? 1 : 1 - share(nearest, firstDistance);
    }

    @Override
    double quality() {
        return pace(firstDistance + rest.hold() * actor.maxSpeed()) / (1 + overshoot / rest.tolerance());
    }

    @Override
    double overshoot() {
        return overshoot;
    }
}
