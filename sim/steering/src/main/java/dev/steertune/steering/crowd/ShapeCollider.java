package dev.steertune.steering.crowd;

import dev.steertune.steering.internal.geometry.Capsule;
import dev.steertune.steering.internal.geometry.DiscSweep;
import dev.steertune.steering.internal.geometry.NearShapes;
import dev.steertune.steering.internal.navigation.PathBuffer;

/** Moves an agent among the level's shapes, testing the whole of the move. */
final class ShapeCollider {
    /** Enough to settle into any corner. */
    private static final int SLIDES = 4;

    private final DiscSweep sweep = new DiscSweep();
    private final MovementStep movement;

    ShapeCollider(MovementStep movement) {
        this.movement = movement;
    }

    /** An agent's own move in a step. */
    void advance(CrowdAgent agent, double moveX, double moveY) {
        double free = agent.obstacleGap - MovementStep.SKIN * agent.radius;
        if (free > 0 && moveX * moveX + moveY * moveY < free * free) {
            agent.x += moveX;
            agent.y += moveY;
        } else if (movement.solid) {
            slide(agent, moveX, moveY);
        } else {
            passThrough(agent, moveX, moveY);
        }
    }

    /** A move that another forces on it. */
    void push(CrowdAgent agent, double moveX, double moveY) {
        double moved = agent.distanceTo(agent.lastX, agent.lastY) + Doubles.length(moveX, moveY);
        if (moved < agent.obstacleGap - MovementStep.SKIN * agent.radius) {
            agent.x += moveX;
            agent.y += moveY;
        } else {
            slide(agent, moveX, moveY);
        }
    }

    /** Takes an agent out of a shape that has moved or appeared on it, or that it was put in. */
    void eject(CrowdAgent agent) {
        Crowd crowd = agent.crowd;
        int shape = crowd.geometry.obstacleAt(agent.x, agent.y, agent.radius);
        if (shape < 0 || !report(agent, shape) || !movement.solid) {
            return;
        }
        double oldX = agent.x;
        double oldY = agent.y;
        for (int i = 0; i < SLIDES && crowd.geometry.shapeAt(agent.x, agent.y) < 0; i++) {
            pushOut(agent);
        }
        PathBuffer free = crowd.planning().scratch;
        if (crowd.geometry.shapeAt(agent.x, agent.y) >= 0
                && crowd.planning().finder.nearestFree(agent.radius, oldX, oldY, free)) {
            agent.x = free.x(0);
            agent.y = free.y(0);
        }
        crowd.noteJump(agent, agent.distanceTo(oldX, oldY));
    }

    private static void pushOut(CrowdAgent agent) {
        NearShapes near = agent.shapes();
        near.cover(agent.x, agent.y, agent.radius);
        for (int i = 0; i < near.count(); i++) {
            Capsule shape = near.get(i);
            double share = shape.nearestShare(agent.x, agent.y);
            double dx = agent.x - shape.fromX - share * (shape.toX - shape.fromX);
            double dy = agent.y - shape.fromY - share * (shape.toY - shape.fromY);
            double distance = Doubles.length(dx, dy);
            double depth = agent.radius + shape.radius - distance;
            if (depth > 0 && distance > 0) {
                agent.x += dx * depth / distance;
                agent.y += dy * depth / distance;
            }
        }
    }

    private void passThrough(CrowdAgent agent, double moveX, double moveY) {
        NearShapes near = agent.shapes();
        near.cover(agent.x, agent.y, agent.radius + Doubles.length(moveX, moveY));
        sweep.start(agent.x, agent.y, moveX, moveY, agent.radius);
        for (int i = 0; i < near.count(); i++) {
            if (sweep.hits(near.get(i))) {
                report(agent, near.get(i).shape);
                sweep.forget();
            }
        }
        agent.x += moveX;
        agent.y += moveY;
    }

    /** Goes up to the first surface, then on along it with what is left of the move. */
    private void slide(CrowdAgent agent, double wholeX, double wholeY) {
        NearShapes near = agent.shapes();
        near.cover(agent.x, agent.y, agent.radius + Doubles.length(wholeX, wholeY));
        double moveX = wholeX;
        double moveY = wholeY;
        for (int slides = 0; slides < SLIDES; slides++) {
            sweep.start(agent.x, agent.y, moveX, moveY, agent.radius);
            boolean hit = near.cast(sweep);
            agent.x += moveX * sweep.time();
            agent.y += moveY * sweep.time();
            if (!hit || !report(agent, sweep.shape())) {
                return;
            }
            double into = moveX * sweep.normalX() + moveY * sweep.normalY();
            moveX = (moveX - into * sweep.normalX()) * (1 - sweep.time());
            moveY = (moveY - into * sweep.normalY()) * (1 - sweep.time());
            double closing = Math.min(0, agent.vx * sweep.normalX() + agent.vy * sweep.normalY());
            agent.vx -= closing * sweep.normalX();
            agent.vy -= closing * sweep.normalY();
        }
        agent.vx = 0;
        agent.vy = 0;
    }

    private boolean report(CrowdAgent agent, int shape) {
        ContactListener listener = movement.listener;
        return listener == null || listener.touchedShape(agent, shape);
    }
}
