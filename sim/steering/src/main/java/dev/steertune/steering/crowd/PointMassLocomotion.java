package dev.steertune.steering.crowd;

/** Accelerates in any direction, and faces the way that it has been going. */
final class PointMassLocomotion extends Locomotion {
    private double meanVx;
    private double meanVy;

    PointMassLocomotion(AgentType type) {
        super(type);
    }

    @Override
    void face(CrowdAgent agent, double dt) {
        double smoothing = type.motion.headingSmoothing();
        double kept = smoothing > 0 ? Doubles.decay(dt / smoothing) : 0;
        meanVx = (1 - kept) * agent.vx + kept * meanVx;
        meanVy = (1 - kept) * agent.vy + kept * meanVy;
        double speed = Doubles.length(meanVx, meanVy);
        if (speed > AT_REST * type.maxSpeed) {
            agent.headingX = meanVx / speed;
            agent.headingY = meanVy / speed;
        }
    }
}
