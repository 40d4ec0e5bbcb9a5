package dev.steertune.simulator.internal.physics;

import dev.steertune.simulator.internal.geometry.Segments;
import dev.steertune.simulator.spi.scenario.LocomotionSpec;
import dev.steertune.steering.Body;

/** Moves in any direction, and faces the way that it moved. */
final class PointMassIntegrator extends Integrator {
    /** Below this share of its top speed, it keeps its heading. */
    private static final double AT_REST = 1e-3;

    private final double smoothing;

    PointMassIntegrator(Body body, LocomotionSpec.PointMass locomotion, double timeStep) {
        super(body, timeStep);
        smoothing = -StrictMath.expm1(-timeStep / locomotion.headingSmoothing());
    }

    @Override
    void constrain(AgentBody agent, double speed) {}

    @Override
    public void updateHeading(AgentBody agent) {
        agent.meanVx = smoothing * agent.vx + (1 - smoothing) * agent.meanVx;
        agent.meanVy = smoothing * agent.vy + (1 - smoothing) * agent.meanVy;
        double speed = Segments.length(agent.meanVx, agent.meanVy);
        if (speed > AT_REST * maxSpeed) {
            agent.headingX = agent.meanVx / speed;
            agent.headingY = agent.meanVy / speed;
        }
    }
}
