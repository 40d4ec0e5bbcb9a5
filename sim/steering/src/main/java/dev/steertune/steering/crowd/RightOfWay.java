package dev.steertune.steering.crowd;

import dev.steertune.steering.Vector2;
import org.jspecify.annotations.Nullable;

/**
 * Settles who goes first where two agents meet and the level has room for only one. The one that is less far in backs
 * out and waits to the side, and so do those behind it. If that does not free the other, they change roles.
 */
final class RightOfWay {
    /** The width that two need to pass, in the sum of their radii. */
    private static final double PASSING = 2.15;

    /** How far from the middle of the other's lane it waits, likewise. */
    private static final double ASIDE = 1.3;

    /** The cosine of the widest bearing at which one agent is heading for another. */
    private static final double TOWARDS = 0.5;

    /** They change roles when the other has stood for this many times the agent's patience. */
    private static final double GIVING_UP = 3;

    private final PassingClearance narrows = new PassingClearance();
    private final Crowd crowd;

    RightOfWay(Crowd crowd) {
        this.crowd = crowd;
    }

    /** Whether the agent has to let another go first; if so, this writes its acceleration. */
    boolean yields(CrowdAgent agent, Vector2 acceleration) {
        CrowdAgent other = agent.yieldsTo;
        if (other != null && !keepsYielding(agent, other)) {
            other = null;
        }
        if (other == null && canYield(agent) && !crowd.geometry.isEmpty()) {
            other = findOncoming(agent);
            agent.yieldedInVain = 0;
        }
        agent.yieldsTo = other;
        if (other != null) {
            leaveLane(agent, other, acceleration);
        }
        return other != null;
    }

    private static boolean canYield(CrowdAgent agent) {
        return agent.hasTarget
                && agent.makesWay
                && Double.isFinite(agent.patience)
                && agent.locomotion.turnsOnTheSpot();
    }

    private @Nullable CrowdAgent findOncoming(CrowdAgent agent) {
        CrowdAgent oncoming = null;
        double least = Double.POSITIVE_INFINITY;
        NearestMovers near = crowd.sensing.nearest;
        for (int i = 0; i < near.count; i++) {
            int slot = near.slots[i];
            Mover mover = crowd.movers.at(slot);
            if (headsFor(agent, crowd.movers.x[slot], crowd.movers.y[slot])
                    && mover instanceof CrowdAgent
                    && agent.gapTo(mover) < least) {
                CrowdAgent mate = (CrowdAgent) mover;
                CrowdAgent first = mate.yieldsTo;
                if (first != null && first != agent && isBackingInto(mate, first, agent) && mustWaitFor(agent, first)) {
                    return first;
                }
                if (first == null
                        && mate != agent.subject
                        && mate.subject != agent
                        && headsFor(mate, agent.x, agent.y)) {
                    oncoming = mate;
                    least = agent.gapTo(mate);
                }
            }
        }
        return oncoming != null && isSecond(agent, oncoming) ? oncoming : null;
    }

    private static boolean headsFor(CrowdAgent agent, double x, double y) {
        double dx = x - agent.x;
        double dy = y - agent.y;
        double ahead = dx * agent.wayX + dy * agent.wayY;
        return ahead > 0
                && ahead * ahead
                        > TOWARDS * TOWARDS * (dx * dx + dy * dy) * (agent.wayX * agent.wayX + agent.wayY * agent.wayY);
    }

    private static boolean isBackingInto(CrowdAgent mate, CrowdAgent first, CrowdAgent agent) {
        return agent.gapTo(mate) < 2 * agent.type.reach
                && (agent.x - mate.x) * (mate.x - first.x) + (agent.y - mate.y) * (mate.y - first.y) > 0;
    }

    private boolean isSecond(CrowdAgent agent, CrowdAgent other) {
        if (other == agent.passes && crowd.time < agent.passesUntil) {
            return false;
        }
        if (!isNarrow(agent, other)) {
            // As the two come nearer, what lies between them only gets shorter.
            agent.passes = other;
            agent.passesUntil = crowd.time + agent.type.reach / agent.type.maxSpeed;
            return false;
        }
        if (!inSight(agent, other)) {
            return false;
        }
        return !canYield(other) || narrows.ownDepth <= narrows.otherDepth + agent.radius / 10;
    }

    private boolean keepsYielding(CrowdAgent agent, CrowdAgent other) {
        if (!canYield(agent) || !mustWaitFor(agent, other)) {
            return false;
        }
        boolean stands = Doubles.length(other.vx, other.vy) < 0.1 * other.type.maxSpeed;
        agent.yieldedInVain = stands ? agent.yieldedInVain + agent.type.interval : 0;
        if (agent.yieldedInVain < GIVING_UP * agent.patience) {
            return true;
        }
        other.yieldsTo = agent;
        // The other waits twice as long, or neither might get the time that a tight gap takes.
        other.yieldedInVain = -GIVING_UP * other.patience;
        return false;
    }

    /** Until the other has gone by, or there is room for both. */
    private boolean mustWaitFor(CrowdAgent agent, CrowdAgent other) {
        boolean coming = (agent.x - other.x) * other.wayX + (agent.y - other.y) * other.wayY > 0;
        return other.present && other.yieldsTo == null && coming && (!inSight(agent, other) || isNarrow(agent, other));
    }

    private boolean inSight(CrowdAgent agent, CrowdAgent other) {
        return crowd.geometry.isClear(agent.x, agent.y, other.x, other.y, 0);
    }

    private boolean isNarrow(CrowdAgent agent, CrowdAgent other) {
        return narrows.lieBetween(agent, other, PASSING * (agent.radius + other.radius));
    }

    /** To whichever side has room, and until one has, ahead of the other. */
    private void leaveLane(CrowdAgent agent, CrowdAgent other, Vector2 acceleration) {
        double way = Doubles.length(other.wayX, other.wayY);
        double alongX = other.wayX / way;
        double alongY = other.wayY / way;
        double half = ASIDE * (agent.radius + other.radius);
        double left = (agent.y - other.y) * alongX - (agent.x - other.x) * alongY;
        double side = left < 0 ? -1 : 1;
        double shift = side * Doubles.greatest(0, half - side * left);
        if (!hasRoom(agent, -alongY * shift, alongX * shift)) {
            shift = -side * half - left;
        }
        double stepX = -alongY * shift;
        double stepY = alongX * shift;
        if (!hasRoom(agent, stepX, stepY)) {
            double distance = agent.distanceTo(other.x, other.y);
            stepX = (agent.x - other.x) / distance * 2 * agent.type.reach;
            stepY = (agent.y - other.y) / distance * 2 * agent.type.reach;
        }
        double step = Doubles.length(stepX, stepY);
        double share =
                step > 0.1 * agent.radius ? Math.min(agent.type.maxSpeed, agent.type.approachSpeed(step, 0)) / step : 0;
        double interval = agent.type.interval;
        acceleration
                .set((float) ((stepX * share - agent.vx) / interval), (float) ((stepY * share - agent.vy) / interval))
                .limit((float) agent.type.maxAcceleration);
    }

    private boolean hasRoom(CrowdAgent agent, double stepX, double stepY) {
        return crowd.geometry.isClear(agent.x, agent.y, agent.x + stepX, agent.y + stepY, 1.05 * agent.radius);
    }
}
