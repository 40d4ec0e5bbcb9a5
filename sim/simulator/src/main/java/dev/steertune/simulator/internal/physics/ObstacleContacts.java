package dev.steertune.simulator.internal.physics;

import dev.steertune.simulator.internal.geometry.DiscSweep;
import dev.steertune.simulator.internal.geometry.NearbyShapes;
import dev.steertune.simulator.internal.geometry.Segments;
import dev.steertune.simulator.spi.scenario.ScenarioSpec;

/** Moves an agent among the obstacles that stand still, testing the whole of the move. */
final class ObstacleContacts {
    /** Enough to settle into any corner. */
    private static final int SLIDES = 4;

    private final DiscSweep sweep = new DiscSweep();
    private final PhysicsWorld world;
    private final NearbyShapes near;
    private int[] shapes = new int[64];
    private int count;

    ObstacleContacts(PhysicsWorld world) {
        this.world = world;
        near = world.near;
    }

    /** An agent's own move in a step. */
    void advance(AgentBody agent, double moveX, double moveY) {
        double skin = ContactList.SKIN * agent.radius;
        double free = agent.obstacleGap - skin;
        if (agent.contacts.count() > 0) {
            prolongWithinPolygons(agent);
        }
        if (free > 0 && moveX * moveX + moveY * moveY < free * free) {
            agent.x += moveX;
            agent.y += moveY;
            return;
        }
        gather(agent, skin + Segments.length(moveX, moveY));
        for (int i = 0; free <= 0 && i < count; i++) {
            if (near.gap(shapes[i], agent.x, agent.y) <= agent.radius + skin) {
                agent.contacts.prolong(near.owner(shapes[i]));
            }
        }
        if (world.onCollision == ScenarioSpec.OnCollision.PASS) {
            passThrough(agent, moveX, moveY);
        } else {
            slide(agent, moveX, moveY, world.onCollision == ScenarioSpec.OnCollision.STOP && agent.spec.scored());
        }
    }

    /** A move that another agent forces on it. */
    void push(AgentBody agent, double moveX, double moveY) {
        double length = Segments.length(moveX, moveY);
        if (Segments.length(agent.x - agent.lastX, agent.y - agent.lastY) + length
                < agent.obstacleGap - ContactList.SKIN * agent.radius) {
            agent.x += moveX;
            agent.y += moveY;
        } else {
            gather(agent, length);
            slide(agent, moveX, moveY, false);
        }
    }

    /** Finds the few shapes within this gap of the agent. */
    private void gather(AgentBody agent, double gap) {
        near.cover(agent.x, agent.y, agent.radius + gap);
        if (near.shapeCount() >= shapes.length) {
            shapes = new int[4 * near.shapeCount()];
        }
        count = near.select(agent.x, agent.y, agent.radius + gap, shapes);
    }

    /** An agent that passes through a polygon is in contact with it all the way, however far from its edges. */
    private void prolongWithinPolygons(AgentBody agent) {
        for (int i = 0; world.onCollision == ScenarioSpec.OnCollision.PASS && i < agent.contacts.count(); i++) {
            int thing = agent.contacts.thing(i);
            if (thing >= 0 && world.staticObstacles.isInside(thing, agent.x, agent.y)) {
                agent.contacts.prolong(thing);
            }
        }
    }

    private void passThrough(AgentBody agent, double moveX, double moveY) {
        sweep.start(agent.x, agent.y, moveX, moveY, agent.radius);
        for (int i = 0; i < count; i++) {
            int shape = shapes[i];
            if (near.isHit(shape, sweep)) {
                touch(agent, near.owner(shape));
                sweep.forget();
            }
        }
        agent.x += moveX;
        agent.y += moveY;
    }

    /** Goes up to the first surface, then on along it with what is left of the move. */
    private void slide(AgentBody agent, double wholeX, double wholeY, boolean stopsDead) {
        double moveX = wholeX;
        double moveY = wholeY;
        for (int slides = 0; slides < SLIDES; slides++) {
            sweep.start(agent.x, agent.y, moveX, moveY, agent.radius);
            int first = -1;
            for (int i = 0; i < count; i++) {
                int shape = shapes[i];
                first = near.isHit(shape, sweep) ? shape : first;
            }
            agent.x += moveX * sweep.time();
            agent.y += moveY * sweep.time();
            if (first < 0) {
                return;
            }
            touch(agent, near.owner(first));
            if (stopsDead) {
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

    private void touch(AgentBody agent, int obstacle) {
        if (agent.contacts.touch(obstacle) && agent.isCounted()) {
            world.collisions++;
        }
    }
}
