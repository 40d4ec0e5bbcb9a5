package dev.steertune.steering.crowd;

import dev.steertune.steering.internal.geometry.DiscSweep;
import java.util.ArrayList;
import java.util.List;

/**
 * Finds the movers that touched at any moment of a step, and pushes agents apart until no overlap is left. Where a jam
 * does not settle, its agents go back to where they stood before the step, which was free; so only a thing that the game
 * drives can leave an overlap, by crushing an agent.
 */
final class MoverCollider {
    private static final int ROUNDS = 16;

    /** A graze that goes no deeper than this share of a radius is rounding, and no touch. */
    private static final double GRAZE = 1e-9;

    /** Parting by a little more than the overlap, as a share of the radius, lets a packed crowd settle in few rounds. */
    private static final double EXTRA = 0.02;

    private final DiscSweep sweep = new DiscSweep();
    private final Crowd crowd;
    private final MovementStep movement;

    // The agents that have been moved since they were last found clear: those of this round, and of the next.
    private List<CrowdAgent> checking = new ArrayList<>();
    private List<CrowdAgent> suspects = new ArrayList<>();

    /** How far from its start a step may take an agent; it bounds the search for those that it could then overlap. */
    private double furthest;

    MoverCollider(Crowd crowd, MovementStep movement) {
        this.crowd = crowd;
        this.movement = movement;
    }

    /** The crowd's movers must still be sorted as they stood before the step. */
    void resolve() {
        MoverSet movers = crowd.movers;
        furthest = movement.longestStep + 1.1 * crowd.largestAgent;
        // A hair less, because an agent that saw nothing near has this gap, give or take its rounding.
        double meeting = 0.999 * movement.meetingGap;
        for (int a = 0; a < crowd.agents.size(); a++) {
            CrowdAgent agent = crowd.agents.get(a);
            if (agent.pushable && agent.moverGap < meeting) {
                int count = movers.find(agent.lastX, agent.lastY, agent.radius + meeting);
                for (int i = 0; i < count; i++) {
                    Mover other = movers.at(movers.found[i]);
                    if (other.id > agent.id || !other.pushable) {
                        test(agent, other);
                    }
                }
            }
        }
        for (int round = 0; !suspects.isEmpty(); round++) {
            List<CrowdAgent> emptied = checking;
            checking = suspects;
            suspects = emptied;
            for (int i = 0; i < checking.size(); i++) {
                checking.get(i).suspected = false;
                clear(checking.get(i), round >= ROUNDS);
            }
            checking.clear();
        }
    }

    /** Parts them along the line of their first touch, so that fast ones cannot come out on each other's far side. */
    private void test(CrowdAgent agent, Mover other) {
        if (!agent.present || !other.present || agent.leastGapTo(other) >= -GRAZE * agent.radius) {
            return;
        }
        if (report(agent, other) && movement.solid) {
            double moveX = agent.x - agent.lastX - (other.x - other.lastX);
            double moveY = agent.y - agent.lastY - (other.y - other.lastY);
            sweep.start(agent.lastX, agent.lastY, moveX, moveY, agent.radius);
            if (sweep.hitsCircle(other.lastX, other.lastY, other.radius)) {
                part(agent, other, sweep.normalX(), sweep.normalY());
            }
            suspect(agent);
        }
    }

    private void clear(CrowdAgent agent, boolean retreats) {
        MoverSet movers = crowd.movers;
        int count = movers.find(agent.x, agent.y, agent.radius + furthest);
        for (int i = 0; i < count; i++) {
            Mover other = movers.at(movers.found[i]);
            double touching = (agent.radius + other.radius) * (1 - GRAZE);
            double dx = agent.x - other.x;
            double dy = agent.y - other.y;
            if (other == agent || dx * dx + dy * dy >= touching * touching || !report(agent, other)) {
                continue;
            }
            if (!retreats) {
                // Two on one point have no line between them, so they part along x.
                double distance = Doubles.length(dx, dy);
                part(agent, other, distance > 0 ? dx / distance : -1, distance > 0 ? dy / distance : 0);
            } else if (other.pushable
                    && Doubles.length(agent.lastX - other.lastX, agent.lastY - other.lastY) >= touching) {
                retreat(agent);
                retreat((CrowdAgent) other);
            }
        }
    }

    /** Tells whether both are still there. */
    private boolean report(CrowdAgent agent, Mover other) {
        ContactListener listener = movement.listener;
        if (listener != null && agent.present && other.present) {
            listener.touchedMover(agent, other);
        }
        return agent.present && other.present;
    }

    /** Parts two along a unit vector that points to the first, and stops them closing in. Each agent gives half. */
    private void part(CrowdAgent agent, Mover other, double normalX, double normalY) {
        double apart = (agent.x - other.x) * normalX + (agent.y - other.y) * normalY;
        double depth = agent.radius + other.radius + EXTRA * Math.min(agent.radius, other.radius) - apart;
        double closing = Math.max(0, (other.vx - agent.vx) * normalX + (other.vy - agent.vy) * normalY);
        if (depth > 0 && other.pushable) {
            shove(agent, normalX, normalY, depth / 2, closing / 2);
            shove((CrowdAgent) other, -normalX, -normalY, depth / 2, closing / 2);
        } else if (depth > 0) {
            shove(agent, normalX, normalY, depth, closing);
        }
    }

    private void shove(CrowdAgent agent, double x, double y, double distance, double speed) {
        agent.vx += x * speed;
        agent.vy += y * speed;
        double excess = Doubles.length(agent.vx, agent.vy) / agent.type.maxSpeed;
        if (excess > 1) {
            agent.vx /= excess;
            agent.vy /= excess;
        }
        double oldX = agent.x;
        double oldY = agent.y;
        movement.shapes.push(agent, x * distance, y * distance);
        if (agent.distanceTo(agent.lastX, agent.lastY) > furthest) {
            agent.x = oldX;
            agent.y = oldY;
        }
        suspect(agent);
    }

    private void retreat(CrowdAgent agent) {
        if (agent.x != agent.lastX || agent.y != agent.lastY) {
            agent.x = agent.lastX;
            agent.y = agent.lastY;
            suspect(agent);
        }
    }

    private void suspect(CrowdAgent agent) {
        if (!agent.suspected) {
            agent.suspected = true;
            suspects.add(agent);
        }
    }
}
