package dev.steertune.simulator.spi.simulation;

import dev.steertune.simulator.internal.geometry.Segments;

/** Measures one agent's motion while it is at its task. */
final class MotionStatistics {
    /** Clearance is measured up to this many radii. */
    private static final double CLEARANCE_CAP = 2;

    /** The sine of 3 degrees: a smaller swing of the heading goes unseen in a game. */
    private static final double SWING = 0.052335956242943835;

    /** The share of its top speed below which an agent counts as stuck. */
    private static final double CRAWL = 0.05;

    double distance;
    double clearance;
    int steps;
    int stuckSteps;
    int reversals;

    // The side to which it is turning, 0 before its first turn, and the furthest heading of that turn.
    private double turn;
    private double furthestX;
    private double furthestY;

    // Where it was when it last made headway.
    private double anchorX;
    private double anchorY;

    MotionStatistics(AgentView actor) {
        clearance = CLEARANCE_CAP * actor.radius;
        furthestX = actor.headingX;
        furthestY = actor.headingY;
        anchorX = actor.x;
        anchorY = actor.y;
    }

    /** Records a step, and tells whether the agent has got a radius away from where it last made headway. */
    boolean record(AgentView actor, double timeStep) {
        double moved = Segments.length(actor.x - actor.lastX, actor.y - actor.lastY);
        distance += moved;
        steps++;
        stuckSteps += moved < CRAWL * actor.maxSpeed() * timeStep ? 1 : 0;
        double gap =
                actor.touches.count() > 0 ? 0 : actor.obstacleGap < actor.moverGap ? actor.obstacleGap : actor.moverGap;
        clearance = gap < clearance ? gap : clearance;
        watchHeading(actor.headingX, actor.headingY);
        double dx = actor.x - anchorX;
        double dy = actor.y - anchorY;
        boolean headway = dx * dx + dy * dy > actor.radius * actor.radius;
        anchorX = headway ? actor.x : anchorX;
        anchorY = headway ? actor.y : anchorY;
        return headway;
    }

    /** Counts each change between turning left and turning right, and each flip, however many steps it is spread over. */
    private void watchHeading(double x, double y) {
        double swing = furthestX * y - furthestY * x;
        boolean flipped = furthestX * x + furthestY * y < 0;
        if (flipped || (Math.abs(swing) > SWING && swing * turn <= 0)) {
            reversals += turn != 0 ? 1 : 0;
            turn = swing < 0 ? -1 : 1;
        } else if (swing * turn <= 0) {
            return;
        }
        furthestX = x;
        furthestY = y;
    }
}
