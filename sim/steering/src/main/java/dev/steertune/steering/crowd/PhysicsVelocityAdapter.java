package dev.steertune.steering.crowd;

/**
 * Hands an agent's velocity to a physics engine, and takes it back. The engine's damping is measured from the two, so the
 * agent moves as it was tuned to even if the tuning knew nothing of that damping.
 */
final class PhysicsVelocityAdapter {
    /** A velocity that loses more than this, per second, was stopped by something and not damped. */
    private static final double MOST_DAMPING = 25;

    /** The seconds over which the damping is averaged, since an engine's steps need not match the frames. */
    private static final double SMOOTHING = 0.1;

    /** The relative error of an engine that keeps velocities as floats, with room to spare. */
    private static final double ROUNDING = 1e-5;

    private double damping;

    // Where the body was when the update began.
    private double startX;
    private double startY;

    // What the last update ended with, what it handed over, and its length.
    private double ownX;
    private double ownY;
    private double handedX;
    private double handedY;
    private double frame;

    PhysicsVelocityAdapter(double tunedDamping) {
        damping = tunedDamping;
    }

    /** If the engine has only damped the velocity, the agent goes on with its own. After a contact or a push it does not. */
    void takeBack(CrowdAgent agent) {
        startX = agent.x;
        startY = agent.y;
        double along = agent.vx * handedX + agent.vy * handedY;
        double across = agent.vx * handedY - agent.vy * handedX;
        if (along <= 0 || Math.abs(across) > ROUNDING * along) {
            return;
        }
        double loss = (handedX * handedX + handedY * handedY) / along - 1;
        if (loss >= -ROUNDING && loss <= MOST_DAMPING * frame) {
            double measured = loss > ROUNDING ? loss / frame : 0;
            damping += (measured - damping) * Doubles.least(1, frame / SMOOTHING);
            agent.vx = ownX;
            agent.vy = ownY;
        }
    }

    /** Leaves the velocity that takes the body to where it should be, after the engine's damping. */
    void handOver(CrowdAgent agent, double dt, boolean split) {
        ownX = agent.vx;
        ownY = agent.vy;
        double undamped = 1 + damping * dt;
        handedX = undamped * (split ? (agent.x - startX) / dt : ownX);
        handedY = undamped * (split ? (agent.y - startY) / dt : ownY);
        frame = dt;
        agent.vx = handedX;
        agent.vy = handedY;
    }
}
