package dev.steertune.steering.crowd;

import dev.steertune.steering.Discs;
import dev.steertune.steering.Perception;
import dev.steertune.steering.Walls;
import dev.steertune.steering.internal.geometry.Capsule;
import dev.steertune.steering.internal.geometry.DiscSweep;
import dev.steertune.steering.internal.geometry.NearShapes;
import dev.steertune.steering.internal.geometry.Plane2D;

/** Fills in what an agent perceives. The same pass notes its least gaps, which spare most steps a contact test. */
final class PerceptionBuilder {
    /** An agent perceives only the nearest movers. */
    private static final int MOST_MOVERS = 12;

    /** With no safety filter, a controller relies on all that is in its range, as it was tuned to. */
    private static final int ALL_MOVERS = 1_000_000;

    /** The movers round the agent that last perceived. */
    final NearestMovers nearest = new NearestMovers();

    final MoverSnapshot snapshot;

    private final Crowd crowd;
    private final DiscSweep sweep = new DiscSweep();

    PerceptionBuilder(Crowd crowd) {
        this.crowd = crowd;
        snapshot = new MoverSnapshot(crowd.movers);
    }

    void perceive(CrowdAgent agent, TaskRequest intent, Perception seen) {
        double needed = neededGap(agent);
        double reach = agent.type.reach;
        RaySensor rays = agent.rays;
        if (rays != null) {
            rays.show(seen);
            measureShapes(agent, needed);
        } else if (crowd.geometry.isEmpty()) {
            agent.obstacleGap = Double.POSITIVE_INFINITY;
        } else {
            seeShapes(agent, Doubles.greatest(agent.obstacleRange, intent.direct ? reach : 0), needed, seen);
        }
        if (crowd.movers.all.size() > 1) {
            double range = Doubles.greatest(agent.moverRange, intent.direct ? GiveWaySteering.NOTICE * reach : 0);
            seeMovers(agent, range, Doubles.greatest(needed, agent.watchedMoverGap), intent, seen);
        } else {
            nearest.count = 0;
            agent.moverGap = Double.POSITIVE_INFINITY;
        }
        if (agent.collects && agent.pickupRange > 0 && !intent.direct && !crowd.pickups.all.isEmpty()) {
            agent.pickupSensor().show(intent, seen);
        }
    }

    /** Between decisions the gaps are lower bounds, and are measured again only when they get small. */
    void refreshGaps(CrowdAgent agent) {
        double needed = neededGap(agent);
        if (agent.obstacleGap < needed) {
            measureShapes(agent, needed);
        }
        needed = Doubles.greatest(needed, agent.watchedMoverGap);
        if (agent.moverGap < needed) {
            double least = agent.radius + 2 * needed;
            nearest.find(crowd.movers, agent, least, MOST_MOVERS, least);
            for (int i = 0; i < nearest.count; i++) {
                least = Doubles.least(least, crowd.movers.distanceTo(nearest.slots[i], agent.x, agent.y));
            }
            agent.moverGap = least - agent.radius;
        }
    }

    /** The share of a ray at which it first hits the level; 1 if it does not. */
    double castRay(double x, double y, double alongX, double alongY) {
        return castDisc(x, y, alongX, alongY, 0);
    }

    double castDisc(double x, double y, double alongX, double alongY, double radius) {
        sweep.start(x, y, alongX, alongY, radius);
        crowd.geometry.cast(sweep);
        return sweep.time();
    }

    /** The gap, up to a radius, that the agent would have to what it perceives as standing still, were it at a point. */
    double freeSpaceAt(CrowdAgent agent, double x, double y) {
        RaySensor rays = agent.rays;
        double cap = 2 * agent.radius;
        double least = rays != null ? rays.leastGap(x, y, cap) : crowd.geometry.leastGap(x, y, cap);
        for (int i = 0; i < nearest.count; i++) {
            Mover other = crowd.movers.at(nearest.slots[i]);
            if (other != agent.subject && other.vx == 0 && other.vy == 0) {
                least = Doubles.least(least, other.distanceTo(x, y) - other.radius);
            }
        }
        return least - agent.radius;
    }

    /** Whether a share of the agent's width can go straight to within touching distance of a mover. */
    boolean canWalkUpTo(CrowdAgent agent, Mover target, double touching, double widths) {
        double distance = agent.distanceTo(target.x, target.y);
        double share = distance > touching ? 1 - touching / distance : 0;
        double x = agent.x + share * (target.x - agent.x);
        double y = agent.y + share * (target.y - agent.y);
        return crowd.geometry.isClear(agent.x, agent.y, x, y, widths * agent.radius)
                && crowd.geometry.isClear(x, y, target.x, target.y, 0);
    }

    private double neededGap(CrowdAgent agent) {
        return Doubles.greatest(agent.watchedGap, crowd.movement.meetingGap);
    }

    /** The distance up to which a decision notes the nearest thing: where it sees that far, enough to last until the next. */
    private double measuredUpTo(CrowdAgent agent, double range, double needed, int bodiesMoving) {
        double lasting = agent.radius + needed + bodiesMoving * crowd.fastestAgent * agent.type.interval;
        return Doubles.greatest(agent.radius + needed, Doubles.least(range, lasting));
    }

    private void measureShapes(CrowdAgent agent, double needed) {
        agent.obstacleGap = crowd.geometry.isEmpty()
                ? Double.POSITIVE_INFINITY
                : agent.shapes().leastGap(agent.x, agent.y, agent.radius + 2 * needed) - agent.radius;
    }

    private void seeShapes(CrowdAgent agent, double gapRange, double needed, Perception seen) {
        double range = agent.radius + gapRange;
        double least = measuredUpTo(agent, range, needed, 1);
        NearShapes near = agent.shapes();
        near.coverAhead(agent.x, agent.y, Doubles.greatest(range, least), agent.headingX, agent.headingY);
        if (range < least) {
            least = near.leastGap(agent.x, agent.y, least);
        }
        if (near.circleCount() > 0) {
            least = seeCircles(agent, near, range, least, seen.obstacles());
        }
        if (near.edgeCount() > 0) {
            least = Doubles.least(least, seeEdges(agent, near, range, seen.walls()));
        }
        agent.obstacleGap = least - agent.radius;
    }

    /** Returns the distance to the nearest, or the cap if that is less. */
    private static double seeCircles(CrowdAgent agent, NearShapes near, double range, double cap, Discs circles) {
        circles.addNear(
                near.circleX(), near.circleY(), near.circleRadius(), near.circleCount(), agent.x, agent.y, range);
        double least = cap;
        for (int i = 0; i < circles.count(); i++) {
            double x = circles.x(i);
            double y = circles.y(i);
            double within = least + circles.radius(i);
            // A nearer one is rare enough to spare most of the square roots.
            if (x * x + y * y < within * within) {
                least = Doubles.length(x, y) - circles.radius(i);
            }
        }
        return least;
    }

    /** Returns the distance to the nearest. */
    private static double seeEdges(CrowdAgent agent, NearShapes near, double range, Walls walls) {
        double least = Double.POSITIVE_INFINITY;
        for (int i = 0; i < near.edgeCount(); i++) {
            Capsule edge = near.edge(i);
            double fromX = edge.fromX - agent.x;
            double fromY = edge.fromY - agent.y;
            double toX = edge.toX - agent.x;
            double toY = edge.toY - agent.y;
            double squared = Plane2D.squaredDistance(fromX, fromY, toX, toY);
            least = Doubles.least(least, squared);
            if (squared <= range * range) {
                walls.add((float) fromX, (float) fromY, (float) toX, (float) toY);
            }
        }
        return Math.sqrt(least);
    }

    private void seeMovers(CrowdAgent agent, double gapRange, double needed, TaskRequest intent, Perception seen) {
        double range = agent.radius + gapRange;
        double least = measuredUpTo(agent, range, needed, 2);
        int most = agent.hasSafetyFilter ? MOST_MOVERS : ALL_MOVERS;
        snapshot.take();
        nearest.find(crowd.movers, agent, Doubles.greatest(range, least), most, agent.searchRadius);
        agent.searchRadius = nearest.nextGuess;
        agent.moverGap = snapshot.show(agent, nearest, range, least, intent, seen) - agent.radius;
    }
}
