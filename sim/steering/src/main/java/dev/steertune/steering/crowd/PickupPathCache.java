package dev.steertune.steering.crowd;

import dev.steertune.steering.internal.geometry.LevelGeometry;
import dev.steertune.steering.internal.navigation.PathBuffer;
import dev.steertune.steering.internal.navigation.PathFinder;
import org.jspecify.annotations.Nullable;

/** What one agent knows of the way to a pick-up that it cannot see. A search is costly, so its answer is kept. */
final class PickupPathCache {
    /** A search looks this much further than the agent's range, to learn how far the agent can go without another. */
    private static final double BEYOND_RANGE = 2;

    @Nullable
    Mover pickup;

    /** The look at which it was last needed. */
    int look;

    // The corner to go by, and the length of the way from there; infinite if the pick-up is out of range.
    double viaX;
    double viaY;
    double beyond;

    // Where the agent was at the search, and how far from there the answer holds.
    private double searchX;
    private double searchY;
    private double holdsWithin;
    private int version;

    void assign(Mover hidden) {
        pickup = hidden;
        holdsWithin = -1;
    }

    void update(CrowdAgent agent, Mover hidden) {
        LevelGeometry geometry = agent.crowd.geometry;
        if (agent.distanceTo(searchX, searchY) > holdsWithin
                || (version != geometry.version() && look % 4 == 0)
                || (Double.isFinite(beyond)
                        && (agent.distanceTo(viaX, viaY) < agent.radius
                                || !geometry.isClear(agent.x, agent.y, viaX, viaY, agent.radius / 2)))) {
            search(agent, hidden);
        }
    }

    private void search(CrowdAgent agent, Mover hidden) {
        double touching = agent.radius + hidden.radius;
        double range = agent.pickupRange + touching;
        PathFinder finder = agent.crowd.planning().finder;
        double length = finder.distance(
                PathPlanning.MARGIN * agent.radius,
                agent.x,
                agent.y,
                hidden.x,
                hidden.y,
                touching,
                BEYOND_RANGE * range);
        searchX = agent.x;
        searchY = agent.y;
        version = agent.crowd.geometry.version();
        if (length > 1.2 * range) {
            beyond = Double.POSITIVE_INFINITY;
            holdsWithin = Math.min(length, BEYOND_RANGE * range) - range;
            return;
        }
        PathBuffer way = finder.measured();
        int via = Math.min(1, way.count() - 1);
        while (via + 1 < way.count() && agent.distanceTo(way.x(via), way.y(via)) < 2 * agent.radius) {
            via++;
        }
        viaX = way.x(via);
        viaY = way.y(via);
        beyond = way.remaining(via);
        holdsWithin = range;
    }
}
