package dev.steertune.simulator.internal.physics;

import dev.steertune.simulator.internal.geometry.Segments;
import dev.steertune.simulator.spi.scenario.LocomotionSpec;
import dev.steertune.steering.Body;

/** Turns an acceleration into a new velocity and heading. There is a subclass for each kind of locomotion. */
public abstract sealed class Integrator permits PointMassIntegrator, TurnAndGoIntegrator {
    final double maxSpeed;

    private final double maxAcceleration;
    private final double timeStep;

    Integrator(Body body, double timeStep) {
        this.timeStep = timeStep;
        maxSpeed = body.maxSpeed();
        maxAcceleration = body.maxAcceleration();
    }

    public static Integrator of(Body body, LocomotionSpec locomotion, double timeStep) {
        return locomotion.accept(new LocomotionSpec.Visitor<Integrator>() {
            @Override
            public Integrator visit(LocomotionSpec.PointMass pointMass) {
                return new PointMassIntegrator(body, pointMass, timeStep);
            }

            @Override
            public Integrator visit(LocomotionSpec.TurnAndGo turnAndGo) {
                return new TurnAndGoIntegrator(body, turnAndGo, timeStep);
            }
        });
    }

    /** Sets the acceleration, within the body's limit. One that is not finite counts as zero. */
    public void command(AgentBody agent, double ax, double ay) {
        double squared = ax * ax + ay * ay;
        if (squared <= maxAcceleration * maxAcceleration) {
            agent.ax = ax;
            agent.ay = ay;
        } else {
            boolean finite = squared < Double.POSITIVE_INFINITY;
            double share = maxAcceleration / Math.sqrt(squared);
            agent.ax = finite ? ax * share : 0;
            agent.ay = finite ? ay * share : 0;
        }
    }

    public void brake(AgentBody agent) {
        command(agent, -agent.vx / timeStep, -agent.vy / timeStep);
    }

    public void accelerate(AgentBody agent) {
        double vx = agent.vx + agent.ax * timeStep;
        double vy = agent.vy + agent.ay * timeStep;
        double speed = Segments.length(vx, vy);
        if (speed > maxSpeed) {
            double share = maxSpeed / speed;
            vx *= share;
            vy *= share;
            speed = maxSpeed;
        }
        agent.vx = vx;
        agent.vy = vy;
        constrain(agent, speed);
    }

    /** Called after contacts are resolved, when the velocity is final. */
    public abstract void updateHeading(AgentBody agent);

    /** Limits the new velocity, which has this speed, to the directions in which the body can move. */
    abstract void constrain(AgentBody agent, double speed);
}
