package dev.steertune.simulator.internal.physics;

import dev.steertune.simulator.spi.scenario.LocomotionSpec;
import dev.steertune.steering.Body;

/** Turns towards the new velocity at a limited rate, and keeps only the part of it that then points forward. */
final class TurnAndGoIntegrator extends Integrator {
    private final double turnCos;
    private final double turnSin;

    TurnAndGoIntegrator(Body body, LocomotionSpec.TurnAndGo locomotion, double timeStep) {
        super(body, timeStep);
        double turn = Math.toRadians(Math.min(180, locomotion.maxTurnRate() * timeStep));
        turnCos = StrictMath.cos(turn);
        turnSin = StrictMath.sin(turn);
    }

    @Override
    public void updateHeading(AgentBody agent) {}

    @Override
    void constrain(AgentBody agent, double speed) {
        double x = agent.headingX;
        double y = agent.headingY;
        if (speed == 0) {
            return;
        }
        if (agent.vx * x + agent.vy * y >= turnCos * speed) {
            agent.headingX = agent.vx / speed;
            agent.headingY = agent.vy / speed;
            return;
        }
        double sin = x * agent.vy - y * agent.vx < 0 ? -turnSin : turnSin;
        agent.headingX = x * turnCos - y * sin;
        agent.headingY = x * sin + y * turnCos;
        double forward = Math.max(0, agent.vx * agent.headingX + agent.vy * agent.headingY);
        agent.vx = forward * agent.headingX;
        agent.vy = forward * agent.headingY;
    }
}
