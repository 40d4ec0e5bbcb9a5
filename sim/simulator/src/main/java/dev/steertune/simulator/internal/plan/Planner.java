package dev.steertune.simulator.internal.plan;

import dev.steertune.simulator.internal.scenario.Obstacle;
import dev.steertune.simulator.internal.scenario.Point;
import dev.steertune.simulator.internal.space.Surroundings;
import dev.steertune.simulator.internal.space.Terrain;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Shortest paths for a disc among the obstacles that stand still, on the graph of corners that see each other.
 * Immutable once built, so threads can share it.
 */
public final class Planner {
    private record Key(List<Obstacle> obstacles, double radius) {}

    private static final int MAX_CORNERS = 100_000;
    private static final int CORNERS_OF_A_CIRCLE = 10;
    private static final int KEPT = 4;
    private static final Map<Key, Planner> RECENT = new LinkedHashMap<>();

    final double radius;
    final Corner[] corners;
    /** For each corner, the corners that a shortest path can go on to. */
    final int[][] links;

    private final Terrain terrain;

    public Planner(List<Obstacle> obstacles, double radius) {
        this.radius = radius;
        terrain = new Terrain(obstacles);
        Surroundings near = probe();
        corners = Corners.of(obstacles, near, radius).toArray(Corner[]::new);
        links = Sightlines.among(obstacles, corners, near, radius);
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
    public static synchronized Planner shared(List<Obstacle> obstacles, double radius) {
        Planner planner = RECENT.computeIfAbsent(new Key(obstacles, radius), key -> new Planner(obstacles, radius));
        if (RECENT.size() > KEPT) {
            RECENT.remove(RECENT.keySet().iterator().next());
        }
        return planner;
    }

    /** A new means for one thread to search the obstacles. */
    public Surroundings probe() {
        return new Surroundings(terrain, 0);
    }

    public boolean isFree(Point point) {
        return probe().obstacleAt(point.x(), point.y(), radius) < 0;
    }

    /** The way from everywhere to within the tolerance of a goal. */
    public Signposts toward(Point goal, double tolerance) {
        return new Signposts(this, goal, tolerance);
    }

    /** A shortest path, with both of its ends; empty if there is none. */
    public Optional<List<Point>> path(Point from, Point to) {
        if (!isFree(from) || !isFree(to)) {
            return Optional.empty();
        }
        Signposts signposts = toward(to, 0);
        int at = signposts.firstFrom(from.x(), from.y(), probe());
        if (at == Signposts.NOWHERE) {
            return Optional.empty();
        }
        List<Point> path = new ArrayList<>(List.of(from));
        for (; at != Signposts.GOAL; at = signposts.after(at)) {
            path.add(corners[at].tight());
        }
        path.add(to);
        return Optional.of(path);
    }
}
