package dev.steertune.steering.crowd;

/** Turns at a limited rate, also on the spot, and moves only forward. */
final class TurnAndGoLocomotion extends Locomotion {
    /** What rounding leaves of a stop, as a share of the top speed. It must not turn the body. */
    private static final double RESIDUE = 1e-6;

    // The largest turn in a step of this length.
    private double step;
    private double turnCos;
    private double turnSin;

    TurnAndGoLocomotion(AgentType type) {
        super(type);
    }

    /** Turns towards the new velocity, and keeps only the part of it that then points forward. */
    @Override
    void accelerate(CrowdAgent agent, double dt, double share) {
        super.accelerate(agent, dt, share);
        double speed = Doubles.length(agent.vx, agent.vy);
        if (speed <= RESIDUE * type.maxSpeed) {
            agent.vx = 0;
            agent.vy = 0;
            return;
        }
        if (dt != step) {
            step = dt;
            double turn = Math.min(180, type.motion.maxTurnRate() * dt);
            turnCos = Doubles.cos(turn);
            turnSin = Doubles.sin(turn);
        }
        double x = agent.headingX;
        double y = agent.headingY;
        if (agent.vx * x + agent.vy * y >= turnCos * speed) {
            agent.headingX = agent.vx / speed;
            agent.headingY = agent.vy / speed;
            return;
        }
        double sin = x * agent.vy - y * agent.vx < 0 ? -turnSin : turnSin;
        agent.headingX = x * turnCos - y * sin;
        agent.headingY = x * sin + y * turnCos;
        double forward = Doubles.greatest(0, agent.vx * agent.headingX + agent.vy * agent.headingY);
        agent.vx = forward * agent.headingX;
        agent.vy = forward * agent.headingY;
    }

    @Override
    double speedOnCircle(double radius) {
        return Math.min(super.speedOnCircle(radius), radius * type.motion.maxTurnRate() * Doubles.RADIANS_PER_DEGREE);
    }
}
