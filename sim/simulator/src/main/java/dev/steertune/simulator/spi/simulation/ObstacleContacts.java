package dev.steertune.simulator.spi.simulation;

import dev.steertune.simulator.internal.geometry.DiscSweep;
import dev.steertune.simulator.internal.geometry.NearbyShapes;
import dev.steertune.simulator.internal.geometry.Segments;
import dev.steertune.simulator.spi.scenario.ScenarioSpec;

/** Moves an agent among the obstacles that stand still, testing the whole of the move. */
final class ObstacleContacts {
    /** Enough to settle into any corner. */
    private static final int SLIDES = 4;

    private final DiscSweep sweep = new DiscSweep();
    private final World world;
    private final NearbyShapes near;
    private int[] shapes = new int[64];
    private int count;

    ObstacleContacts(World world) {
        this.world = world;
        near = world.near;
    }

    /** An agent's own move in a step. */
    void advance(AgentView actor, double moveX, double moveY) {
        double skin = ContactList.SKIN * actor.radius;
        double free = actor.obstacleGap - skin;
        if (actor.touches.count() > 0) {
            prolongWithinPolygons(actor);
        }
        if (free > 0 && moveX * moveX + moveY * moveY < free * free) {
            actor.x += moveX;
            actor.y += moveY;
            return;
        }
        gather(actor, skin + Segments.length(moveX, moveY));
        for (int i = 0; free <= 0 && i < count; i++) {
            if (near.gap(shapes[i], actor.x, actor.y) <= actor.radius + skin) {
                actor.touches.prolong(near.owner(shapes[i]));
            }
        }
        if (world.onCollision == ScenarioSpec.OnCollision.PASS) {
            passThrough(actor, moveX, moveY);
        } else {
            slide(
                    actor,
                    moveX,
                    moveY,
                    world.onCollision == ScenarioSpec.OnCollision.STOP
                            && actor.agentSpec().scored());
        }
    }

    /** A move that another agent forces on it. */
    void push(AgentView actor, double moveX, double moveY) {
        double length = Segments.length(moveX, moveY);
        if (Segments.length(actor.x - actor.lastX, actor.y - actor.lastY) + length
                < actor.obstacleGap - ContactList.SKIN * actor.radius) {
            actor.x += moveX;
            actor.y += moveY;
        } else {
            gather(actor, length);
            slide(actor, moveX, moveY, false);
        }
    }

    /** Finds the few shapes within this gap of the agent. */
    private void gather(AgentView actor, double gap) {
        near.cover(actor.x, actor.y, actor.radius + gap);
        if (near.shapeCount() >= shapes.length) {
            shapes = new int[4 * near.shapeCount()];
        }
        count = near.select(actor.x, actor.y, actor.radius + gap, shapes);
    }

    /** An agent that passes through a polygon is in contact with it all the way, however far from its edges. */
    private void prolongWithinPolygons(AgentView actor) {
        for (int i = 0; world.onCollision == ScenarioSpec.OnCollision.PASS && i < actor.touches.count(); i++) {
            int thing = actor.touches.thing(i);
            if (thing >= 0 && world.scene.terrain.isInside(thing, actor.x, actor.y)) {
                actor.touches.prolong(thing);
            }
        }
    }

    private void passThrough(AgentView actor, double moveX, double moveY) {
        sweep.start(actor.x, actor.y, moveX, moveY, actor.radius);
        for (int i = 0; i < count; i++) {
            int shape = shapes[i];
            if (near.isHit(shape, sweep)) {
                touch(actor, near.owner(shape));
                sweep.forget();
            }
        }
        actor.x += moveX;
        actor.y += moveY;
    }

    /** Goes up to the first surface, then on along it with what is left of the move. */
    private void slide(AgentView actor, double wholeX, double wholeY, boolean stopsDead) {
        double moveX = wholeX;
        double moveY = wholeY;
        for (int slides = 0; slides < SLIDES; slides++) {
            sweep.start(actor.x, actor.y, moveX, moveY, actor.radius);
            int first = -1;
            for (int i = 0; i < count; i++) {
                int shape = shapes[i];
                first = near.isHit(shape, sweep) ? shape : first;
            }
            actor.x += moveX * sweep.time();
            actor.y += moveY * sweep.time();
            if (first < 0) {
                return;
            }
            touch(actor, near.owner(first));
            if (stopsDead) {
                return;
            }
            double into = moveX * sweep.normalX() + moveY * sweep.normalY();
            moveX = (moveX - into * sweep.normalX()) * (1 - sweep.time());
            moveY = (moveY - into * sweep.normalY()) * (1 - sweep.time());
            double closing = Math.min(0, actor.vx * sweep.normalX() + actor.vy * sweep.normalY());
            actor.vx -= closing * sweep.normalX();
            actor.vy -= closing * sweep.normalY();
        }
        actor.vx = 0;
        actor.vy = 0;
    }

    private void touch(AgentView actor, int obstacle) {
        if (actor.touches.touch(obstacle) && actor.isCounted()) {
            world.collisions++;
        }
    }
}
