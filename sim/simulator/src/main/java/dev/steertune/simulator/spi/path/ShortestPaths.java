package dev.steertune.simulator.spi.path;

import dev.steertune.simulator.internal.geometry.NearbyShapes;
import dev.steertune.simulator.internal.path.PathPlanner;
import dev.steertune.simulator.internal.path.ShortestPathTree;
import dev.steertune.simulator.spi.scenario.Obstacle;
import dev.steertune.simulator.spi.scenario.Point;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;

/** Shortest paths for a disc of one radius among static obstacles. */
public final class ShortestPaths {
    private final PathPlanner planner;

    public ShortestPaths(List<Obstacle> obstacles, double radius) {
        planner = PathPlanner.shared(obstacles, radius);
    }

    /** The reason why these obstacles are too many for path finding, if they are. */
    public static Optional<String> excess(List<Obstacle> obstacles) {
        return PathPlanner.excess(obstacles);
    }

    /** The same, for obstacles with this many corners. */
    public static Optional<String> excess(long corners) {
        return PathPlanner.excess(corners);
    }

    /** Whether the disc fits at this point. */
    public boolean isFree(Point point) {
        return planner.isFree(point);
    }

    /** A shortest path, including both ends; empty if there is none. */
    public Optional<List<Point>> path(Point from, Point to) {
        return planner.path(from, to);
    }

    /** Tests whether a point can be reached from any of the starts. Use the test on one thread only. */
    public Predicate<Point> reachableFrom(List<Point> starts) {
        List<ShortestPathTree> trees =
                starts.stream().map(start -> planner.toward(start, 0)).toList();
        NearbyShapes near = planner.probe();
        return at -> trees.stream().anyMatch(tree -> tree.firstFrom(at.x(), at.y(), near) != ShortestPathTree.NOWHERE);
    }
}
