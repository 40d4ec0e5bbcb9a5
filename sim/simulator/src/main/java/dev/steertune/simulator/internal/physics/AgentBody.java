package dev.steertune.simulator.internal.physics;

import dev.steertune.simulator.internal.geometry.Segments;
import dev.steertune.simulator.spi.scenario.AgentSpec;
import dev.steertune.simulator.spi.scenario.Point;
import dev.steertune.steering.Controller;
import dev.steertune.steering.crowd.CrowdAgent;
import dev.steertune.steering.crowd.Mover;
import dev.steertune.steering.spi.cost.DecisionCounts;
import org.jspecify.annotations.Nullable;

/** An agent of the crowd, with what the simulator keeps of it: where it was before and after the last step, and its contacts. */
public final class AgentBody {
    public final int index;
    public final AgentSpec spec;
    public final CrowdAgent crowdAgent;
    public final AgentGroup group;
    public final double radius;
    public final DecisionCounts workload;

    /** Null for another library's steering. */
    public final @Nullable Controller controller;

    public final ContactList contacts = new ContactList();

    /** Set once every agent exists, since a task may refer to the others. */
    @SuppressWarnings("NullAway.Init")
    public TaskContactRule rule;

    public double x;
    public double y;
    public double lastX;
    public double lastY;

    AgentBody(AgentSpec spec, CrowdAgent crowdAgent, AgentGroup group, MeteredSteerer steerer) {
        workload = steerer.workload();
        controller = steerer.controller();
        this.spec = spec;
        this.crowdAgent = crowdAgent;
        this.group = group;
        index = crowdAgent.id();
        radius = crowdAgent.radius();
        x = crowdAgent.x();
        y = crowdAgent.y();
        lastX = x;
        lastY = y;
    }

    public double maxSpeed() {
        return spec.body().maxSpeed();
    }

    public double speed() {
        return Segments.length(crowdAgent.vx(), crowdAgent.vy());
    }

    /** How far it went in the last step. */
    public double moved() {
        return Segments.length(x - lastX, y - lastY);
    }

    public boolean isPresent() {
        return crowdAgent.present();
    }

    public double distanceTo(Point point) {
        return Segments.length(point.x() - x, point.y() - y);
    }

    public double distanceTo(Mover other) {
        return Segments.length(other.x() - x, other.y() - y);
    }

    /** Whether its centre came this near to a point at any moment of the step. */
    public boolean passed(Point point, double within) {
        return Segments.squaredDistance(lastX - point.x(), lastY - point.y(), x - point.x(), y - point.y())
                <= within * within;
    }

    /** Whether it is scored and still working on its task. */
    boolean isCounted() {
        return spec.scored() && isPresent() && !rule.isDone();
    }
}
