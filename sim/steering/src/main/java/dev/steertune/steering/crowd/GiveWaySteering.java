package dev.steertune.steering.crowd;

import dev.steertune.steering.Discs;
import dev.steertune.steering.Perception;
import dev.steertune.steering.Vector2;

/**
 * Steers an agent that stands, or is nearly at its place. It steps out of the lane of one that wants to pass, passes
 * that on to those beside it, and touches nothing while it does so.
 */
final class GiveWaySteering {
    /** How far ahead, in the standing agent's reaches, it notices one that is coming. */
    static final double NOTICE = 5;

    /** A lane's half width, in the sum of the two radii. */
    private static final double LANE = 1.5;

    /** It does not go back to its place while it is within this many half widths of the lane's middle. */
    private static final double VERGE = 1.25;

    /** The gap, in radii, that it leaves for a neighbour who is stepping aside. */
    private static final double ELBOW_ROOM = 0.7;

    /** The sideways speed, as a share of the top speed, of one that is going round. */
    private static final double VEERING = 0.4;

    /** How many agents in a row pass a request on. */
    private static final int LONGEST_CHAIN = 4;

    private final Crowd crowd;
    private final Vector2 nearest = new Vector2();
    private double stepX;
    private double stepY;
    private double vx;
    private double vy;

    GiveWaySteering(Crowd crowd) {
        this.crowd = crowd;
    }

    void steer(CrowdAgent agent, TaskRequest intent, Perception seen, Vector2 acceleration) {
        vx = intent.vx;
        vy = intent.vy;
        if (intent.makesWay && agent.makesWay && agent.locomotion.turnsOnTheSpot()) {
            stepAside(agent);
        } else {
            agent.yieldRank = 0;
        }
        if (vx != 0 || vy != 0) {
            // Twice, since sliding along one thing can lead into another.
            keepClear(agent, seen);
            keepClear(agent, seen);
        }
        double speed = Doubles.length(vx, vy);
        double scale = speed > agent.type.maxSpeed ? agent.type.maxSpeed / speed : 1;
        double interval = agent.type.interval;
        acceleration
                .set((float) ((vx * scale - agent.vx) / interval), (float) ((vy * scale - agent.vy) / interval))
                .limit((float) agent.type.maxAcceleration);
    }

    private void stepAside(CrowdAgent agent) {
        stepX = 0;
        stepY = 0;
        int rank = 0;
        NearestMovers near = crowd.sensing.nearest;
        for (int i = 0; i < near.count; i++) {
            Mover other = crowd.movers.at(near.slots[i]);
            if (other instanceof CrowdAgent) {
                CrowdAgent mate = (CrowdAgent) other;
                if (mate.subject != agent && leaveLane(agent, mate, mate.wayX, mate.wayY)) {
                    rank = 1;
                } else if (giveElbowRoom(agent, mate)) {
                    rank = rank == 0 ? mate.yieldRank + 1 : Math.min(rank, mate.yieldRank + 1);
                }
            } else {
                double lookAhead = NOTICE * agent.type.reach / agent.type.maxSpeed;
                rank = leaveLane(agent, other, other.vx * lookAhead, other.vy * lookAhead) ? 1 : rank;
            }
        }
        agent.yieldRank = rank;
        if (rank > 0) {
            double step = Doubles.length(stepX, stepY);
            double share = step > 0 ? agent.type.approachSpeed(step, 0) / step : 0;
            vx = stepX * share;
            vy = stepY * share;
        }
    }

    /** Adds the step out of the way that another is going, and tells whether it is in or beside that lane. */
    private boolean leaveLane(CrowdAgent agent, Mover other, double wayX, double wayY) {
        double length = Doubles.length(wayX, wayY);
        if (length == 0) {
            return false;
        }
        double alongX = wayX / length;
        double alongY = wayY / length;
        double touching = agent.radius + other.radius;
        double ahead = (agent.x - other.x) * alongX + (agent.y - other.y) * alongY;
        double aside = (agent.y - other.y) * alongX - (agent.x - other.x) * alongY;
        double half = LANE * touching;
        if (ahead < -touching / 2
                || ahead > length + touching
                || Math.abs(aside) > VERGE * half
                || !crowd.geometry.isClear(agent.x, agent.y, other.x, other.y, 0)) {
            return false;
        }
        // To step to the side on which the other is already going round would keep the two walking abreast.
        double veering = (aside < 0 ? -1 : 1) * (other.vy * alongX - other.vx * alongY);
        if (Math.abs(aside) < half && veering < VEERING * agent.type.maxSpeed) {
            double side = aside < 0 ? -1 : 1;
            if (!hasRoom(agent, -alongY, alongX, side * touching - aside)) {
                side = hasRoom(agent, -alongY, alongX, -side * touching - aside) ? -side : 0;
            }
            // With no room on either side, as in a passage, it goes ahead of the other until there is.
            double shift = side == 0 ? 0 : side * half - aside;
            double onward = side == 0 ? Doubles.greatest(0, 2 * agent.type.reach + touching - ahead) : 0;
            stepX += onward * alongX - shift * alongY;
            stepY += onward * alongY + shift * alongX;
        }
        return true;
    }

    private boolean hasRoom(CrowdAgent agent, double leftX, double leftY, double shift) {
        return crowd.geometry.isClear(agent.x, agent.y, agent.x + shift * leftX, agent.y + shift * leftY, agent.radius);
    }

    /** Only for one who is nearer in the chain to the traveller, so that two never keep each other from their places. */
    private boolean giveElbowRoom(CrowdAgent agent, CrowdAgent mate) {
        int rank = mate.yieldRank;
        double lack = ELBOW_ROOM * agent.radius - agent.gapTo(mate);
        if (rank == 0
                || rank >= LONGEST_CHAIN
                || (agent.yieldRank > 0 && rank >= agent.yieldRank)
                || lack < -ELBOW_ROOM * agent.radius) {
            return false;
        }
        double distance = agent.distanceTo(mate.x, mate.y);
        if (lack > 0 && distance > 0) {
            stepX += 2 * lack * (agent.x - mate.x) / distance;
            stepY += 2 * lack * (agent.y - mate.y) / distance;
        }
        return true;
    }

    private void keepClear(CrowdAgent agent, Perception seen) {
        keepClearOf(agent, seen.neighbours(), 0.4);
        keepClearOf(agent, seen.strangers(), 0.4);
        keepClearOf(agent, seen.obstacles(), 1);
        for (int i = 0; i < seen.walls().count(); i++) {
            seen.walls().nearest(i, nearest);
            limitClosing(agent, nearest.x, nearest.y, 0, 1);
        }
    }

    private void keepClearOf(CrowdAgent agent, Discs discs, double ownShare) {
        for (int i = 0; i < discs.count(); i++) {
            limitClosing(agent, discs.x(i), discs.y(i), discs.radius(i), ownShare);
        }
    }

    /** It may use up only its own share of a gap, as the other may be coming too. */
    private void limitClosing(CrowdAgent agent, double x, double y, double radius, double ownShare) {
        double distance = Doubles.length(x, y);
        double closing = distance > 0 ? (vx * x + vy * y) / distance : 0;
        if (closing > 0) {
            double gap = distance - radius - 1.1 * agent.radius;
            double excess = closing - agent.type.approachSpeed(ownShare * gap, 0);
            if (excess > 0) {
                vx -= excess * x / distance;
                vy -= excess * y / distance;
            }
        }
    }
}
