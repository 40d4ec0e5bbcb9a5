package dev.steertune.simulator.internal.path;

import dev.steertune.simulator.internal.geometry.NearbyShapes;
import dev.steertune.simulator.internal.geometry.Segments;
import dev.steertune.simulator.spi.scenario.Point;
import java.util.Arrays;
import java.util.Comparator;
import java.util.PriorityQueue;

/**
 * For one goal, each corner's next corner and the distance that is left. An agent that starts anywhere, or is pushed
 * off its path, then needs no search of its own. Immutable.
 */
public final class ShortestPathTree {
    /** Stands for a corner: the goal itself. */
    public static final int GOAL = -1;
    /** Stands for a corner: there is no way. */
    public static final int NOWHERE = -2;

    private record Visit(int corner, double distance) {}

    private final PathPlanner planner;
    private final Point goal;
    private final double tolerance;
    private final int[] next;
    private final double[] distance;

    ShortestPathTree(PathPlanner planner, Point goal, double tolerance) {
        this.planner = planner;
        this.goal = goal;
        this.tolerance = tolerance;
        PathCorner[] corners = planner.corners;
        next = new int[corners.length];
        distance = new double[corners.length];
        Arrays.fill(distance, Double.POSITIVE_INFINITY);

        // Dijkstra's search, outwards from the corners that see the goal.
        PriorityQueue<Visit> open =
                new PriorityQueue<>(Comparator.comparingDouble(Visit::distance).thenComparingInt(Visit::corner));
        NearbyShapes near = planner.probe();
        for (int i = 0; i < corners.length; i++) {
            Point corner = corners[i].tight();
            if (sees(corner.x(), corner.y(), GOAL, 1, near)) {
                reach(i, GOAL, corner.distanceTo(goal), open);
            }
        }
        while (!open.isEmpty()) {
            Visit visit = open.remove();
            if (visit.distance == distance[visit.corner]) {
                for (int other : planner.links[visit.corner]) {
                    reach(
                            other,
                            visit.corner,
                            visit.distance + corners[other].tight().distanceTo(corners[visit.corner].tight()),
                            open);
                }
            }
        }
    }

    private void reach(int corner, int from, double length, PriorityQueue<Visit> open) {
        if (length < distance[corner]) {
            distance[corner] = length;
            next[corner] = from;
            open.add(new Visit(corner, length));
        }
    }

    /** The first corner of the shortest way from a point, {@link #GOAL} or {@link #NOWHERE}. */
    public int firstFrom(double x, double y, NearbyShapes near) {
        if (sees(x, y, GOAL, 1, near)) {
            return GOAL;
        }
        int best = NOWHERE;
        double shortest = Double.POSITIVE_INFINITY;
        for (int i = 0; i < next.length; i++) {
            Point corner = planner.corners[i].tight();
            double length = Segments.length(corner.x() - x, corner.y() - y) + distance[i];
            if (length < shortest && near.isClear(x, y, corner.x(), corner.y(), planner.radius)) {
                best = i;
                shortest = length;
            }
        }
        return best;
    }

    public int after(int corner) {
        return next[corner];
    }

    /** What to steer for at a corner. */
    public Point waypoint(int corner) {
        return corner == GOAL ? goal : planner.corners[corner].roomy();
    }

    public double distanceLeft(int corner) {
        return corner == GOAL ? 0 : distance[corner];
    }

    /**
     * Whether the way from a point to a corner's waypoint is straight. The goal may be closer to a wall than the agent
     * fits, so only the way to its tolerance must be.
     *
     * @param width the room needed, as a multiple of the agent's
     */
    public boolean sees(double x, double y, int corner, double width, NearbyShapes near) {
        Point to = waypoint(corner);
        double length = Segments.length(to.x() - x, to.y() - y);
        double spared = corner == GOAL ? 0.9 * tolerance : 0;
        double share = length > spared ? 1 - spared / length : 0;
        return near.isClear(x, y, x + share * (to.x() - x), y + share * (to.y() - y), width * planner.radius);
    }
}
