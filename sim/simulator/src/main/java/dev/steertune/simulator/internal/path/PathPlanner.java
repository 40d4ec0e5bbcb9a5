package dev.steertune.simulator.internal.path;

import dev.steertune.simulator.internal.geometry.NearbyShapes;
import dev.steertune.simulator.internal.geometry.StaticObstacles;
import dev.steertune.simulator.spi.scenario.Obstacle;
import dev.steertune.simulator.spi.scenario.Point;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Shortest paths for a disc among the obstacles that stand still, on the graph of corners that see each other.
 * Immutable once built, so threads can share it.
 */
public final class PathPlanner {
    private record Key(List<Obstacle> obstacles, double radius) {}

    private static final int MAX_CORNERS = 100_000;
    private static final int CORNERS_OF_A_CIRCLE = 10;
    private static final int KEPT = 4;
    private static final Map<Key, PathPlanner> RECENT = new LinkedHashMap<>();

    final double radius;
    final PathCorner[] corners;
    /** For each corner, the corners that a shortest path can go on to. */
    final int[][] links;

    private final StaticObstacles index;

    public PathPlanner(List<Obstacle> obstacles, double radius) {
        this.radius = radius;
        index = new StaticObstacles(obstacles);
        NearbyShapes near = probe();
        corners = CornerFinder.of(obstacles, near, radius).toArray(PathCorner[]::new);
        links = VisibilityEdges.among(obstacles, corners, near, radius);
    }

    /** Why these obstacles are too many to plan among, if they are. */
    public static Optional<String> excess(List<Obstacle> obstacles) {
        long count = 0;
        for (Obstacle obstacle : obstacles) {
            count += obstacle instanceof Obstacle.Polygon polygon
                    ? polygon.rings().stream().mapToLong(List::size).sum()
                    : obstacle instanceof Obstacle.Wall ? 2 : CORNERS_OF_A_CIRCLE;
        }
        return excess(count);
    }

    public static Optional<String> excess(long corners) {
        return corners > MAX_CORNERS
                ? Optional.of(
                        "the obstacles have more than " + MAX_CORNERS + " corners, which is too many to plan among")
                : Optional.empty();
    }

    /** A planner that may have been built already: the scenarios of one level all have the same obstacles. */
    public static synchronized PathPlanner shared(List<Obstacle> obstacles, double radius) {
        PathPlanner planner =
                RECENT.computeIfAbsent(new Key(obstacles, radius), key -> new PathPlanner(obstacles, radius));
        if (RECENT.size() > KEPT) {
            RECENT.remove(RECENT.keySet().iterator().next());
        }
        return planner;
    }

    /** A new means for one thread to search the obstacles. */
    public NearbyShapes probe() {
        return new NearbyShapes(index, 0);
    }

    public boolean isFree(Point point) {
        return probe().obstacleAt(point.x(), point.y(), radius) < 0;
    }

    /** The way from everywhere to within the tolerance of a goal. */
    public ShortestPathTree toward(Point goal, double tolerance) {
        return new ShortestPathTree(this, goal, tolerance);
    }

    /** A shortest path, with both of its ends; empty if there is none. */
    public Optional<List<Point>> path(Point from, Point to) {
        if (!isFree(from) || !isFree(to)) {
            return Optional.empty();
        }
        ShortestPathTree tree = toward(to, 0);
        int at = tree.firstFrom(from.x(), from.y(), probe());
        if (at == ShortestPathTree.NOWHERE) {
            return Optional.empty();
        }
        List<Point> path = new ArrayList<>(List.of(from));
        for (; at != ShortestPathTree.GOAL; at = tree.after(at)) {
            path.add(corners[at].tight());
        }
        path.add(to);
        return Optional.of(path);
    }
}
