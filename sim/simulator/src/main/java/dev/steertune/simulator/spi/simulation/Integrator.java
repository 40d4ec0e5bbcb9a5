package dev.steertune.simulator.spi.simulation;

import dev.steertune.simulator.internal.geometry.Segments;
import dev.steertune.simulator.spi.scenario.LocomotionSpec;
import dev.steertune.steering.Body;

/** Turns an acceleration into a new velocity and heading, for one kind of body. */
final class Integrator {
    /** Below this share of its top speed, a point mass keeps the heading that it had. */
    private static final double AT_REST = 1e-3;

    final double maxSpeed;

    private final double maxAcceleration;
    private final double timeStep;
    private final boolean turnAndGo;
    private final double turnCos;
    private final double turnSin;
    private final double smoothing;

    Integrator(Body body, LocomotionSpec locomotion, double timeStep) {
        this.timeStep = timeStep;
        maxSpeed = body.maxSpeed();
        maxAcceleration = body.maxAcceleration();
        turnAndGo = locomotion.locomotion() == LocomotionSpec.Locomotion.TURN_AND_GO;
        double turn = Math.toRadians(Math.min(180, locomotion.maxTurnRate() * timeStep));
        turnCos = StrictMath.cos(turn);
        turnSin = StrictMath.sin(turn);
        smoothing = -StrictMath.expm1(-timeStep / locomotion.headingSmoothing());
    }

    /** Takes a brain's output, within the body's limit. One that is not a number counts as none. */
    void command(AgentView actor, double ax, double ay) {
        double squared = ax * ax + ay * ay;
        if (squared <= maxAcceleration * maxAcceleration) {
            actor.ax = ax;
            actor.ay = ay;
        } else {
            boolean finite = squared < Double.POSITIVE_INFINITY;
            double share = maxAcceleration / Math.sqrt(squared);
            actor.ax = finite ? ax * share : 0;
            actor.ay = finite ? ay * share : 0;
        }
    }

    void brake(AgentView actor) {
        command(actor, -actor.vx / timeStep, -actor.vy / timeStep);
    }

    void accelerate(AgentView actor) {
        double vx = actor.vx + actor.ax * timeStep;
        double vy = actor.vy + actor.ay * timeStep;
        double speed = Segments.length(vx, vy);
        if (speed > maxSpeed) {
            double share = maxSpeed / speed;
            vx *= share;
            vy *= share;
            speed = maxSpeed;
        }
        actor.vx = vx;
        actor.vy = vy;
        if (turnAndGo) {
            turnAndGo(actor, speed);
        }
    }

    /** A point mass faces the way that it really went, once contacts have had their say. */
    void face(AgentView actor) {
        if (!turnAndGo) {
            actor.meanVx = smoothing * actor.vx + (1 - smoothing) * actor.meanVx;
            actor.meanVy = smoothing * actor.vy + (1 - smoothing) * actor.meanVy;
            double speed = Segments.length(actor.meanVx, actor.meanVy);
            if (speed > AT_REST * maxSpeed) {
                actor.headingX = actor.meanVx / speed;
                actor.headingY = actor.meanVy / speed;
            }
        }
    }

    /** Turns towards the new velocity, and keeps only the part of it that then points forward. */
    private void turnAndGo(AgentView actor, double speed) {
        double x = actor.headingX;
        double y = actor.headingY;
        if (speed == 0) {
            return;
        }
        if (actor.vx * x + actor.vy * y >= turnCos * speed) {
            actor.headingX = actor.vx / speed;
            actor.headingY = actor.vy / speed;
            return;
        }
        double sin = x * actor.vy - y * actor.vx < 0 ? -turnSin : turnSin;
        actor.headingX = x * turnCos - y * sin;
        actor.headingY = x * sin + y * turnCos;
        double forward = Math.max(0, actor.vx * actor.headingX + actor.vy * actor.headingY);
        actor.vx = forward * actor.headingX;
        actor.vy = forward * actor.headingY;
    }
}
