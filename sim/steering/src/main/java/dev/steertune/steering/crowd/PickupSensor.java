package dev.steertune.steering.crowd;

import dev.steertune.steering.Perception;
import dev.steertune.steering.internal.geometry.Capsule;
import dev.steertune.steering.internal.geometry.NearShapes;
import java.util.ArrayList;
import java.util.List;

/**
 * Shows one agent the pick-ups near it, each in the direction and at the length of the way to it. When they have kept
 * the agent from getting nearer to its goal for too long, it is shown none until it has gone on.
 */
final class PickupSensor {
    private static final int MOST = 8;

    /** How many of those round a corner are worth a search. */
    private static final int MOST_HIDDEN = 2;

    private final CrowdAgent agent;
    private final Crowd crowd;
    private final List<Mover> pickups = new ArrayList<>();

    // For each: the corner to go by, and the length of the way from there, which is 0 for one in plain sight.
    private final double[] viaX = new double[MOST];
    private final double[] viaY = new double[MOST];
    private final double[] beyond = new double[MOST];

    /** The ways that it last needed. */
    private final List<PickupPathCache> ways = new ArrayList<>();

    private int looks;
    private double nextLook;
    private int waypoints = -1;
    private int taken;
    private double leastLeft;
    private double lastHeadway;

    /** It ignores pick-ups while it has further than this to go. */
    private double resumesAt;

    PickupSensor(CrowdAgent agent) {
        this.agent = agent;
        crowd = agent.crowd;
        for (int i = 0; i < 2 * MOST_HIDDEN; i++) {
            ways.add(new PickupPathCache());
        }
    }

    void restart() {
        waypoints = -1;
        nextLook = 0;
    }

    void show(TaskRequest intent, Perception seen) {
        if (intent.keepsToRoute && isOverdue()) {
            return;
        }
        if (crowd.time >= nextLook) {
            look();
        }
        for (int i = 0; i < pickups.size(); i++) {
            Mover pickup = pickups.get(i);
            boolean direct = beyond[i] == 0;
            double dx = (direct ? pickup.x : viaX[i]) - agent.x;
            double dy = (direct ? pickup.y : viaY[i]) - agent.y;
            double first = Doubles.length(dx, dy);
            if (pickup.present && first + beyond[i] <= agent.pickupRange + agent.radius + pickup.radius) {
                double scale = direct || first == 0 ? 1 : 1 + beyond[i] / first;
                seen.pickups()
                        .add(
                                (float) (dx * scale),
                                (float) (dy * scale),
                                (float) pickup.radius,
                                (float) (direct ? pickup.vx : 0),
                                (float) (direct ? pickup.vy : 0));
            }
        }
    }

    private boolean isOverdue() {
        double left = agent.distanceLeft();
        if (waypoints != agent.waypointsReached()) {
            waypoints = agent.waypointsReached();
            leastLeft = Double.POSITIVE_INFINITY;
            resumesAt = Double.POSITIVE_INFINITY;
        }
        if (left < leastLeft - agent.radius || taken != agent.pickupsTaken || left > resumesAt) {
            leastLeft = Doubles.least(leastLeft, left);
            taken = agent.pickupsTaken;
            lastHeadway = crowd.time;
        }
        // Long enough to fetch one from the edge of its range, and to come back.
        double detour = Math.min(agent.pickupRange, 12 * agent.type.reach) + 2 * agent.type.reach;
        if (crowd.time - lastHeadway > 2 * detour / agent.type.maxSpeed) {
            resumesAt = leastLeft - detour / 2;
        }
        resumesAt = left > resumesAt ? resumesAt : Double.POSITIVE_INFINITY;
        return left > resumesAt;
    }

    private void look() {
        double step = 2 * agent.radius;
        NearestMovers near = crowd.pickupSearch;
        double reach = agent.pickupRange + agent.radius + 2 * step;
        near.find(crowd.pickups, agent, reach, MOST, reach);
        pickups.clear();
        looks++;
        int searches = 0;
        for (int round = 0; round < near.count && pickups.size() < MOST; round++) {
            Mover pickup = crowd.pickups.at(takeNearest(near, round));
            if (isInSight(pickup)) {
                beyond[pickups.size()] = 0;
                pickups.add(pickup);
            } else if (agent.plans() && searches < MOST_HIDDEN && agent.gapTo(pickup) <= agent.pickupRange) {
                searches++;
                addByWay(pickup);
            }
        }
        nextLook = crowd.time + (searches > 0 ? step / 2 : step) / agent.type.maxSpeed;
    }

    /** One round of a selection sort: returns the nearest slot from this index on. */
    private int takeNearest(NearestMovers near, int first) {
        int nearest = first;
        double least = Double.POSITIVE_INFINITY;
        for (int i = first; i < near.count; i++) {
            double distance = crowd.pickups.distanceTo(near.slots[i], agent.x, agent.y);
            nearest = distance < least ? i : nearest;
            least = Doubles.least(least, distance);
        }
        int slot = near.slots[nearest];
        near.slots[nearest] = near.slots[first];
        return slot;
    }

    /** An agent that does not plan steers round circles by itself, so only walls hide a pick-up from it. */
    private boolean isInSight(Mover pickup) {
        if (agent.plans()) {
            return crowd.sensing.canWalkUpTo(agent, pickup, agent.radius + pickup.radius, 0.9);
        }
        if (crowd.geometry.isEmpty()) {
            return true;
        }
        NearShapes near = crowd.wideShapes();
        near.cover(agent.x, agent.y, agent.pickupRange + 5 * agent.radius + pickup.radius);
        double alongX = pickup.x - agent.x;
        double alongY = pickup.y - agent.y;
        for (int i = 0; i < near.edgeCount(); i++) {
            Capsule edge = near.edge(i);
            double fromX = edge.fromX - agent.x;
            double fromY = edge.fromY - agent.y;
            double toX = edge.toX - agent.x;
            double toY = edge.toY - agent.y;
            double agentSide = fromX * toY - fromY * toX;
            double pickupSide = (fromX - alongX) * (toY - alongY) - (fromY - alongY) * (toX - alongX);
            if (agentSide * pickupSide < 0 && (alongX * fromY - alongY * fromX) * (alongX * toY - alongY * toX) <= 0) {
                return false;
            }
        }
        return true;
    }

    private void addByWay(Mover pickup) {
        PickupPathCache way = ways.get(0);
        for (int i = 1; i < ways.size() && way.pickup != pickup; i++) {
            way = ways.get(i).pickup == pickup || ways.get(i).look < way.look ? ways.get(i) : way;
        }
        if (way.pickup != pickup) {
            way.assign(pickup);
        }
        way.look = looks;
        way.update(agent, pickup);
        viaX[pickups.size()] = way.viaX;
        viaY[pickups.size()] = way.viaY;
        beyond[pickups.size()] = way.beyond;
        pickups.add(pickup);
    }
}
