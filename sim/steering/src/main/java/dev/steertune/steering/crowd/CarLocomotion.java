package dev.steertune.steering.crowd;

import dev.steertune.steering.Controller;

/**
 * Moves along its heading, forward or in reverse, and turns only while it moves. The controller drives while the target
 * is ahead. When it is behind, inside the turning circle or past an obstacle, the car turns in as many moves as it needs.
 */
final class CarLocomotion extends Locomotion {
    // The cosines of the target's bearing at which a turning manoeuvre begins and ends.
    private static final double BEHIND = 0;
    private static final double AHEAD = 0.9;

    /** An arc is tested in this many pieces, each of half a radius. */
    private static final int PIECES = 6;

    /** How it may hold its wheels in reverse, as shares of the lock that turns it to the target. The best comes first. */
    private static final double[] LOCKS = {1, 0.5, 0, 0.2, -0.2, -0.5, -1};

    /** Forward 1, reverse -1, and 0 while the controller drives. */
    private int gear;

    private double wantedSpeed;

    /** Positive when the front wheels point to the left. */
    private double curvature;

    /** How long the controller has failed to get it going. */
    private double stalled;

    CarLocomotion(AgentType type) {
        super(type);
    }

    @Override
    void command(CrowdAgent agent, TaskRequest intent, double wantedX, double wantedY) {
        super.command(agent, intent, wantedX, wantedY);
        double speed = agent.vx * agent.headingX + agent.vy * agent.headingY;
        if (intent.direct || !agent.hasTarget) {
            gear = 0;
        } else {
            manoeuvre(agent, speed, intent);
        }
        if (gear == 0) {
            drive(agent, speed, intent.direct);
        }
        Controller controller = agent.steerer.controller();
        if (controller != null && controller.isFiltered()) {
            keepSafe(agent, controller, speed);
        }
    }

    /** A car cannot take every acceleration that the filter gives, so its own speed and turn are checked as well. */
    private void keepSafe(CrowdAgent agent, Controller controller, double speed) {
        double direction = (speed != 0 ? speed : wantedSpeed) < 0 ? -1 : 1;
        double x = direction * agent.headingX;
        double y = direction * agent.headingY;
        double turn = curvature * type.interval * (speed + wantedSpeed) / 2;
        double length = Doubles.length(1, turn);
        double straight = controller.safeSpeed(x, y);
        double turned = controller.safeSpeed((x - y * turn) / length, (y + x * turn) / length);
        if (turned < straight && turned < Math.abs(speed) - type.braking * type.interval / 2) {
            curvature = 0;
            turned = straight;
        }
        wantedSpeed = direction * Math.min(direction * wantedSpeed, Math.min(straight, turned));
        wantedSpeed = direction * Math.max(direction * wantedSpeed, -controller.safeSpeed(-x, -y));
    }

    private void drive(CrowdAgent agent, double speed, boolean stopping) {
        double forward = agent.ax * agent.headingX + agent.ay * agent.headingY;
        double sideways = agent.ay * agent.headingX - agent.ax * agent.headingY;
        double tightest = 1 / type.motion.minTurnRadius();
        double rolling = 0.5 * speedOnCircle(type.motion.minTurnRadius());
        double turning = Doubles.greatest(speed * speed, rolling * rolling);
        curvature = Doubles.clamp(sideways / turning, -tightest, tightest);
        wantedSpeed = speed + forward * type.interval;
        if (!stopping && speed < rolling && forward > -Math.abs(sideways) && room(agent, 1, curvature) > type.radius) {
            // It cannot go sideways without rolling.
            wantedSpeed = Doubles.greatest(wantedSpeed, speed + Math.abs(sideways) * type.interval);
        }
        wantedSpeed = stopping && speed < 0 ? 0 : Doubles.greatest(0, wantedSpeed);
        if (!stopping) {
            double free = room(agent, 1, curvature);
            wantedSpeed =
                    free < PIECES * type.radius / 2 ? Math.min(wantedSpeed, type.approachSpeed(free, 0)) : wantedSpeed;
        }
    }

    private void manoeuvre(CrowdAgent agent, double speed, TaskRequest intent) {
        double dx = agent.targetX - agent.x;
        double dy = agent.targetY - agent.y;
        double ahead = dx * agent.headingX + dy * agent.headingY;
        double left = dy * agent.headingX - dx * agent.headingY;
        double distance = Doubles.length(dx, dy);
        double circle = type.motion.minTurnRadius();
        double lock = (left < 0 ? -1 : 1) / circle;
        double fromCentre = Doubles.length(ahead, Math.abs(left) - circle);
        // Once it is backing it goes on until the target is well clear of the circle, so that it does not dither.
        boolean inside = fromCentre < (gear < 0 ? circle : circle - intent.tolerance);
        stalled = gear == 0 && Math.abs(speed) < 0.03 * type.maxSpeed ? stalled + type.interval : 0;
        boolean blocked = stalled > 0.5 && room(agent, 1, curvature) <= type.radius;
        double forwardRoom = gear != 0 || inside || blocked || ahead < BEHIND * distance ? room(agent, 1, lock) : -1;
        boolean open = forwardRoom >= PIECES * type.radius / 2;
        if (forwardRoom < 0 || (!inside && !blocked && ahead > AHEAD * distance && (gear > 0 || open))) {
            gear = 0;
            return;
        }
        double backRoom = 0;
        double backLock = 0;
        for (int i = 0;
                i < LOCKS.length && type.motion.maxReverseSpeed() > 0 && backRoom < PIECES * type.radius / 2;
                i++) {
            double free = room(agent, -1, -lock * LOCKS[i]);
            backLock = free > backRoom ? -lock * LOCKS[i] : backLock;
            backRoom = Math.max(free, backRoom);
        }
        boolean canBack = backRoom > 0;
        if (gear > 0) {
            gear = (forwardRoom == 0 || inside) && canBack ? -1 : 1;
        } else {
            gear = (open && !inside && !blocked) || !canBack ? 1 : -1;
        }
        double turnSpeed = Math.min(intent.speedLimit, speedOnCircle(circle));
        if (gear > 0) {
            // With no reverse gear, a target inside the circle is reached by driving clear of it first.
            curvature = inside ? 0 : lock;
            wantedSpeed = Math.min(turnSpeed, type.approachSpeed(inside ? room(agent, 1, 0) : forwardRoom, 0));
        } else {
            curvature = backLock;
            wantedSpeed = -Math.min(type.motion.maxReverseSpeed(), type.approachSpeed(backRoom, 0));
        }
    }

    /** How far it can roll in a gear with its wheels held, up to a few radii. */
    private double room(CrowdAgent agent, int direction, double bend) {
        double piece = direction * type.radius / 2;
        double x = agent.x;
        double y = agent.y;
        double hx = agent.headingX;
        double hy = agent.headingY;
        double sin = Doubles.sin(bend * piece / Doubles.RADIANS_PER_DEGREE);
        double cos = Doubles.cos(bend * piece / Doubles.RADIANS_PER_DEGREE);
        double least = Math.min(0.15 * type.radius, 0.95 * agent.crowd.sensing.freeSpaceAt(agent, x, y));
        for (int i = 0; i < PIECES; i++) {
            double turnedX = hx * cos - hy * sin;
            double turnedY = hx * sin + hy * cos;
            x += piece * (hx + turnedX) / 2;
            y += piece * (hy + turnedY) / 2;
            hx = turnedX;
            hy = turnedY;
            if (agent.crowd.sensing.freeSpaceAt(agent, x, y) < least) {
                return i * type.radius / 2;
            }
        }
        return PIECES * type.radius / 2;
    }

    @Override
    void accelerate(CrowdAgent agent, double dt, double share) {
        double speed = agent.vx * agent.headingX + agent.vy * agent.headingY;
        double change = type.maxAcceleration * dt;
        double timeLeft = Doubles.greatest(dt, type.interval - agent.timer.held + dt);
        speed += Doubles.clamp((wantedSpeed - speed) * dt / timeLeft, -change, change);
        speed = Doubles.clamp(speed, -type.motion.maxReverseSpeed(), type.maxSpeed);
        // The tyres hold no more sideways than the body can accelerate.
        double grip = type.maxAcceleration / Doubles.greatest(speed * speed, Double.MIN_NORMAL);
        double rolled = speed * dt / (1 + type.motion.damping() * dt);
        double turn = Doubles.clamp(curvature, -grip, grip) * rolled / Doubles.RADIANS_PER_DEGREE;
        double sin = Doubles.sin(turn);
        double cos = Doubles.cos(turn);
        agent.face(agent.headingX * cos - agent.headingY * sin, agent.headingX * sin + agent.headingY * cos);
        agent.vx = speed * agent.headingX;
        agent.vy = speed * agent.headingY;
    }

    @Override
    boolean turnsOnTheSpot() {
        return false;
    }

    @Override
    double speedOnCircle(double radius) {
        return super.speedOnCircle(Math.max(radius, type.motion.minTurnRadius()));
    }
}
