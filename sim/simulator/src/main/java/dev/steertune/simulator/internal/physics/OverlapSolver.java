package dev.steertune.simulator.internal.physics;

import dev.steertune.simulator.internal.geometry.DiscSweep;
import dev.steertune.simulator.internal.geometry.Segments;
import java.util.Arrays;

/**
 * Pushes overlapping agents apart until none is left. Where a jam does not settle, its agents go back to where they
 * stood before the step, which was free; so only a moving obstacle that crushes an agent can leave an overlap.
 */
final class OverlapSolver {
    private static final int ROUNDS = 16;

    /** Separating by a little more than the overlap, as a share of the radius, lets a packed crowd settle in few rounds. */
    private static final double EXTRA = 0.02;

    private final PhysicsWorld world;
    private final MoverGrid movers;
    private final ObstacleContacts obstacleContacts;
    private final MoverContacts contacts;
    private final int[] slots;
    /** How far from its start a step may take an agent; it bounds the search for those that it could then overlap. */
    private final double maxDisplacement;

    // A ring buffer of the agents that have been moved since they were last found clear.
    private final int[] queue;
    private final boolean[] queued;
    private int head;
    private int count;

    OverlapSolver(PhysicsWorld world, ObstacleContacts obstacleContacts, MoverContacts contacts) {
        this.world = world;
        this.obstacleContacts = obstacleContacts;
        this.contacts = contacts;
        movers = world.movers;
        slots = new int[movers.all.length + 1];
        queue = new int[world.agents.length];
        queued = new boolean[world.agents.length];
        maxDisplacement = movers.longestStep
                + 1.1
                        * Arrays.stream(world.agents)
                                .mapToDouble(agent -> agent.radius)
                                .max()
                                .orElseThrow();
    }

    void markForCheck(AgentBody agent) {
        if (!queued[agent.index]) {
            queued[agent.index] = true;
            queue[(head + count++) % queue.length] = agent.index;
        }
    }

    void remove() {
        for (int round = 0; count > 0; round++) {
            for (int left = count; left > 0; left--) {
                AgentBody agent = world.agents[queue[head]];
                head = (head + 1) % queue.length;
                count--;
                queued[agent.index] = false;
                clear(agent, round >= ROUNDS);
            }
        }
    }

    private void clear(AgentBody agent, boolean retreat) {
        int found = movers.find(agent.x, agent.y, agent.radius + maxDisplacement, slots);
        for (int i = 0; i < found; i++) {
            int index = movers.index[slots[i]];
            Disc other = movers.all[index];
            double touching = (agent.radius + other.radius) * (1 - DiscSweep.GRAZE);
            if (index == agent.index
                    || !agent.present
                    || !other.present
                    || agent.squaredDistanceTo(other) >= touching * touching) {
                continue;
            }
            contacts.touch(agent, index);
            if (!retreat) {
                // Two on one point have no line between them, so they part along x.
                double distance = Math.sqrt(agent.squaredDistanceTo(other));
                separate(
                        agent,
                        other,
                        distance > 0 ? (agent.x - other.x) / distance : -1,
                        distance > 0 ? (agent.y - other.y) / distance : 0);
            } else if (other instanceof AgentBody second
                    && Segments.length(agent.lastX - other.lastX, agent.lastY - other.lastY) >= touching) {
                retreat(agent);
                retreat(second);
            }
        }
    }

    /** Separates two along a unit vector that points to the first, and stops their approach. Two agents move equally. */
    void separate(AgentBody agent, Disc other, double normalX, double normalY) {
        double apart = (agent.x - other.x) * normalX + (agent.y - other.y) * normalY;
        double depth = agent.radius + other.radius + EXTRA * Math.min(agent.radius, other.radius) - apart;
        double closing = Math.max(0, (other.vx - agent.vx) * normalX + (other.vy - agent.vy) * normalY);
        if (depth > 0 && other instanceof AgentBody second) {
            push(agent, normalX, normalY, depth / 2, closing / 2);
            push(second, -normalX, -normalY, depth / 2, closing / 2);
        } else if (depth > 0) {
            push(agent, normalX, normalY, depth, closing);
        }
    }

    private void push(AgentBody agent, double x, double y, double distance, double speed) {
        agent.vx += x * speed;
        agent.vy += y * speed;
        double excess = Segments.length(agent.vx, agent.vy) / agent.maxSpeed();
        if (excess > 1) {
            agent.vx /= excess;
            agent.vy /= excess;
        }
        double oldX = agent.x;
        double oldY = agent.y;
        obstacleContacts.push(agent, x * distance, y * distance);
        if (Segments.length(agent.x - agent.lastX, agent.y - agent.lastY) > maxDisplacement) {
            agent.x = oldX;
            agent.y = oldY;
        }
        markForCheck(agent);
    }

    private void retreat(AgentBody agent) {
        if (agent.x != agent.lastX || agent.y != agent.lastY) {
            agent.x = agent.lastX;
            agent.y = agent.lastY;
            markForCheck(agent);
        }
    }
}
