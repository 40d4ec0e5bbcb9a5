package dev.steertune.simulator.internal.task;

import dev.steertune.simulator.internal.physics.AgentBody;

/**
 * Measures how far an agent runs on past a waypoint: its offset from the next leg, along the direction in which it
 * arrived, until that offset stops growing. Going straight on through a waypoint gives 0.
 */
final class OvershootMeter {
    private final AgentBody agent;
    private final double tolerance;
    private boolean measuring;
    private double cornerX;
    private double cornerY;
    private double legX;
    private double legY;
    private double arrivalX;
    private double arrivalY;
    private double offset;
    private double greatest;
    private double excess;

    OvershootMeter(AgentBody agent, double tolerance) {
        this.agent = agent;
        this.tolerance = tolerance;
    }

    /** Call it as the agent gets to a waypoint. */
    void begin(double x, double y, double nextX, double nextY) {
        double moved = agent.moved();
        measuring = moved > 0;
        if (measuring) {
            cornerX = x;
            cornerY = y;
            legX = nextX - x;
            legY = nextY - y;
            arrivalX = (agent.x - agent.lastX) / moved;
            arrivalY = (agent.y - agent.lastY) / moved;
            offset = Double.NEGATIVE_INFINITY;
        }
    }

    void update() {
        if (!measuring) {
            return;
        }
        double x = agent.x - cornerX;
        double y = agent.y - cornerY;
        double squared = legX * legX + legY * legY;
        double along = squared > 0 ? TaskTracker.share(x * legX + y * legY, squared) : 0;
        double now = (x - along * legX) * arrivalX + (y - along * legY) * arrivalY;
        boolean approaching = x * arrivalX + y * arrivalY <= 0
                && (agent.x - agent.lastX) * arrivalX + (agent.y - agent.lastY) * arrivalY > 0;
        measuring = approaching || now > offset;
        excess += Math.max(0, now - Math.max(offset, tolerance));
        greatest = Math.max(greatest, now);
        offset = now;
    }

    double greatest() {
        return greatest;
    }

    /** The sum, over the waypoints, of the overshoot beyond the tolerance. */
    double excess() {
        return excess;
    }
}
