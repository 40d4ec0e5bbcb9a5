package dev.steertune.simulator.internal.metrics;

import dev.steertune.simulator.internal.geometry.Segments;
import dev.steertune.simulator.internal.physics.AgentBody;

/** Measures one agent's motion while it is at its task. */
public final class MotionStatistics {
    /** Clearance is measured up to this many radii. */
    private static final double CLEARANCE_CAP = 2;

    /** The sine of 3 degrees: a player does not see a smaller turn. */
    private static final double MIN_TURN = 0.052335956242943835;

    /** The share of its top speed below which an agent counts as stuck. */
    private static final double STUCK_SPEED = 0.05;

    double distance;
    public double clearance;
    int steps;
    int stuckSteps;
    int reversals;

    // The side to which it is turning, 0 before its first turn, and the furthest heading of that turn.
    private double turn;
    private double furthestX;
    private double furthestY;

    // Where it was when it last advanced by a radius.
    private double anchorX;
    private double anchorY;

    public MotionStatistics(AgentBody agent) {
        clearance = CLEARANCE_CAP * agent.radius;
        furthestX = agent.crowdAgent.headingX();
        furthestY = agent.crowdAgent.headingY();
        anchorX = agent.x;
        anchorY = agent.y;
    }

    /** Records a step, and returns whether the agent has advanced by another radius. */
    public boolean record(AgentBody agent, double timeStep) {
        double moved = Segments.length(agent.x - agent.lastX, agent.y - agent.lastY);
        distance += moved;
        steps++;
        stuckSteps += moved < STUCK_SPEED * agent.maxSpeed() * timeStep ? 1 : 0;
        double gap =
                agent.contacts.count() > 0 ? 0 : Math.min(agent.crowdAgent.obstacleGap(), agent.crowdAgent.moverGap());
        clearance = gap < clearance ? gap : clearance;
        countReversals(agent.crowdAgent.headingX(), agent.crowdAgent.headingY());
        double dx = agent.x - anchorX;
        double dy = agent.y - anchorY;
        boolean advanced = dx * dx + dy * dy > agent.radius * agent.radius;
        anchorX = advanced ? agent.x : anchorX;
        anchorY = advanced ? agent.y : anchorY;
        return advanced;
    }

    /** Counts each change between turning left and turning right, and each flip, however many steps it is spread over. */
    private void countReversals(double x, double y) {
        double swing = furthestX * y - furthestY * x;
        boolean flipped = furthestX * x + furthestY * y < 0;
        if (flipped || (Math.abs(swing) > MIN_TURN && swing * turn <= 0)) {
            reversals += turn != 0 ? 1 : 0;
            turn = swing < 0 ? -1 : 1;
        } else if (swing * turn <= 0) {
            return;
        }
        furthestX = x;
        furthestY = y;
    }
}
