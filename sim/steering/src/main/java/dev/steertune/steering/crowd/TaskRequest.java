package dev.steertune.steering.crowd;

import org.jspecify.annotations.Nullable;

/** What a task asks of one decision, beyond the targets that it shows the controller. One serves every agent in turn. */
final class TaskRequest {
    double speedLimit;

    /** How near to its target the agent has to come. */
    double tolerance;

    /** Whether the agent takes the velocity below and leaves out its behaviours, as it does to stand at a place. */
    boolean direct;

    double vx;
    double vy;

    /** Whom it wants to touch, and so must not steer clear of. */
    @Nullable
    Mover prey;

    /** Whether it steps aside for others while it is direct. */
    boolean makesWay;

    /** Whether pick-ups have to wait when the agent stops getting nearer to its target. */
    boolean keepsToRoute;

    void clear() {
        speedLimit = Double.POSITIVE_INFINITY;
        tolerance = 0;
        direct = false;
        vx = 0;
        vy = 0;
        prey = null;
        makesWay = true;
        keepsToRoute = false;
    }

    void limitSpeed(double limit) {
        speedLimit = Doubles.least(speedLimit, limit);
    }

    void moveDirectly(double velocityX, double velocityY) {
        direct = true;
        vx = velocityX;
        vy = velocityY;
    }

    void stand() {
        moveDirectly(0, 0);
    }
}
