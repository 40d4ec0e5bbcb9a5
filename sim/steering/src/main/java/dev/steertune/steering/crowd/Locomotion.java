package dev.steertune.steering.crowd;

/** Turns an acceleration into a new velocity and heading, for one agent. */
abstract class Locomotion {
    /** Below this share of its top speed a body stands still, and keeps its heading. */
    static final double AT_REST = 1e-3;

    final AgentType type;

    Locomotion(AgentType type) {
        this.type = type;
    }

    /** Takes a decision, within the body's limit. One that is not a number counts as none. */
    void command(CrowdAgent agent, TaskRequest intent, double wantedX, double wantedY) {
        // Pushing against the damping gives the controller the acceleration that it asked for.
        double ax = wantedX + type.motion.damping() * agent.vx;
        double ay = wantedY + type.motion.damping() * agent.vy;
        double squared = ax * ax + ay * ay;
        double limit = type.maxAcceleration;
        double share = squared <= limit * limit ? 1 : limit / Math.sqrt(squared);
        boolean finite = squared < Double.POSITIVE_INFINITY;
        agent.ax = finite ? ax * share : 0;
        agent.ay = finite ? ay * share : 0;
    }

    /** Changes the velocity by the held acceleration, of which only a share may be left to apply. */
    void accelerate(CrowdAgent agent, double dt, double share) {
        double vx = agent.vx + agent.ax * dt * share;
        double vy = agent.vy + agent.ay * dt * share;
        double squared = vx * vx + vy * vy;
        double scale = squared > type.maxSpeed * type.maxSpeed ? type.maxSpeed / Math.sqrt(squared) : 1;
        agent.vx = vx * scale;
        agent.vy = vy * scale;
    }

    /** Sets the heading after a step, once contacts have had their say. */
    void face(CrowdAgent agent, double dt) {}

    /** Whether it can get going in any direction without needing room to turn. */
    boolean turnsOnTheSpot() {
        return true;
    }

    /** The highest speed at which it can follow a circle. */
    double speedOnCircle(double radius) {
        return Math.sqrt(type.maxAcceleration * radius);
    }
}
