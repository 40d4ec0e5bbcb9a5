package dev.steertune.simulator.spi.simulation;

import dev.steertune.simulator.internal.geometry.DiscSweep;
import dev.steertune.simulator.internal.geometry.Segments;
import java.util.Arrays;

/**
 * Pushes overlapping agents apart until none is left. Where a jam does not settle, its agents go back to where they
 * stood before the step, which was free; so only a moving obstacle that crushes an agent can leave an overlap.
 */
final class OverlapSolver {
    private static final int ROUNDS = 16;

    /** Parting by a little more than the overlap, as a share of the radius, lets a packed crowd settle in few rounds. */
    private static final double EXTRA = 0.02;

    private final World world;
    private final MoverGrid movers;
    private final ObstacleContacts terrain;
    private final MoverContacts contacts;
    private final int[] slots;
    /** How far from its start a step may take an agent; it bounds the search for those that it could then overlap. */
    private final double leash;

    // A ring buffer of the agents that have been moved since they were last found clear.
    private final int[] suspects;
    private final boolean[] suspected;
    private int head;
    private int count;

    OverlapSolver(World world, ObstacleContacts terrain, MoverContacts contacts) {
        this.world = world;
        this.terrain = terrain;
        this.contacts = contacts;
        movers = world.movers;
        slots = new int[movers.all.length + 1];
        suspects = new int[world.actors.length];
        suspected = new boolean[world.actors.length];
        leash = movers.longestStep
                + 1.1
                        * Arrays.stream(world.actors)
                                .mapToDouble(DiscView::radius)
                                .max()
                                .orElseThrow();
    }

    void suspect(AgentView actor) {
        if (!suspected[actor.index]) {
            suspected[actor.index] = true;
            suspects[(head + count++) % suspects.length] = actor.index;
        }
    }

    void remove() {
        for (int round = 0; count > 0; round++) {
            for (int left = count; left > 0; left--) {
                AgentView actor = world.actors[suspects[head]];
                head = (head + 1) % suspects.length;
                count--;
                suspected[actor.index] = false;
                clear(actor, round >= ROUNDS);
            }
        }
    }

    private void clear(AgentView actor, boolean retreat) {
        int found = movers.find(actor.x, actor.y, actor.radius + leash, slots);
        for (int i = 0; i < found; i++) {
            int index = movers.index[slots[i]];
            DiscView other = movers.all[index];
            double touching = (actor.radius + other.radius) * (1 - DiscSweep.GRAZE);
            if (index == actor.index
                    || !actor.present
                    || !other.present
                    || actor.squaredDistanceTo(other) >= touching * touching) {
                continue;
            }
            contacts.touch(actor, index);
            if (!retreat) {
                // Two on one point have no line between them, so they part along x.
                double distance = Math.sqrt(actor.squaredDistanceTo(other));
                part(
                        actor,
                        other,
                        distance > 0 ? (actor.x - other.x) / distance : -1,
                        distance > 0 ? (actor.y - other.y) / distance : 0);
            } else if (other instanceof AgentView second
                    && Segments.length(actor.lastX - other.lastX, actor.lastY - other.lastY) >= touching) {
                retreat(actor);
                retreat(second);
            }
        }
    }

    /** Parts two along a unit vector that points to the first, and stops them closing in. Each agent gives half. */
    void part(AgentView actor, DiscView other, double normalX, double normalY) {
        double apart = (actor.x - other.x) * normalX + (actor.y - other.y) * normalY;
        double depth = actor.radius + other.radius + EXTRA * Math.min(actor.radius, other.radius) - apart;
        double closing = Math.max(0, (other.vx - actor.vx) * normalX + (other.vy - actor.vy) * normalY);
        if (depth > 0 && other instanceof AgentView second) {
            shove(actor, normalX, normalY, depth / 2, closing / 2);
            shove(second, -normalX, -normalY, depth / 2, closing / 2);
        } else if (depth > 0) {
            shove(actor, normalX, normalY, depth, closing);
        }
    }

    private void shove(AgentView actor, double x, double y, double distance, double speed) {
        actor.vx += x * speed;
        actor.vy += y * speed;
        double excess = Segments.length(actor.vx, actor.vy) / actor.maxSpeed();
        if (excess > 1) {
            actor.vx /= excess;
            actor.vy /= excess;
        }
        double oldX = actor.x;
        double oldY = actor.y;
        terrain.push(actor, x * distance, y * distance);
        if (Segments.length(actor.x - actor.lastX, actor.y - actor.lastY) > leash) {
            actor.x = oldX;
            actor.y = oldY;
        }
        suspect(actor);
    }

    private void retreat(AgentView actor) {
        if (actor.x != actor.lastX || actor.y != actor.lastY) {
            actor.x = actor.lastX;
            actor.y = actor.lastY;
            suspect(actor);
        }
    }
}
