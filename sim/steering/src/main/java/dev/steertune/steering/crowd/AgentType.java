package dev.steertune.steering.crowd;

import dev.steertune.steering.Body;
import dev.steertune.steering.MotionModel;
import dev.steertune.steering.internal.portable.Internal;

/** What a crowd needs to know of one kind of agent, apart from its controller. Immutable. */
@Internal
public final class AgentType {
    /** The share of its acceleration that it plans to brake with; the rest is for steering, and for errors. */
    private static final double BRAKING = 0.7;

    final double radius;
    final double maxSpeed;
    final double maxAcceleration;
    final double reach;
    final double braking;
    final MotionModel motion;
    final double timeStep;
    final double interval;
    final int rays;

    public AgentType(Body body, MotionModel motion, double timeStep, double interval, int rays) {
        radius = body.radius();
        maxSpeed = body.maxSpeed();
        maxAcceleration = body.maxAcceleration();
        reach = body.reach();
        braking = BRAKING * maxAcceleration;
        this.motion = motion;
        this.timeStep = timeStep;
        this.interval = interval;
        this.rays = rays;
    }

    /** The highest speed from which it can slow to another within a distance, deciding once an interval. */
    double approachSpeed(double distance, double endSpeed) {
        double lag = 1.5 * braking * interval;
        double speed = endSpeed + lag;
        return Math.sqrt(speed * speed + 2 * braking * Doubles.greatest(0, distance)) - lag;
    }

    Locomotion newLocomotion() {
        if (motion.minTurnRadius() > 0) {
            return new CarLocomotion(this);
        }
        if (Double.isFinite(motion.maxTurnRate())) {
            return new TurnAndGoLocomotion(this);
        }
        return new PointMassLocomotion(this);
    }
}
