package dev.steertune.simulator.spi.path;

import dev.steertune.simulator.internal.physics.ScenarioLevel;
import dev.steertune.simulator.spi.scenario.Obstacle;
import dev.steertune.simulator.spi.scenario.Point;
import dev.steertune.steering.Level;
import dev.steertune.steering.LevelPaths;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Nearly shortest paths for a disc of one radius among static obstacles, for one thread. */
public final class ShortestPaths {
    private static final int MAX_CORNERS = 100_000;
    private static final int CORNERS_OF_A_CIRCLE = 10;

    private final Level level;
    private final LevelPaths paths;
    private final double radius;

    public ShortestPaths(List<Obstacle> obstacles, double radius) {
        level = new ScenarioLevel(obstacles, List.of()).level;
        paths = new LevelPaths(level, radius);
        this.radius = radius;
    }

    /** The reason why these obstacles are too many for path finding, if they are. */
    public static Optional<String> excess(List<Obstacle> obstacles) {
        long count = 0;
        for (Obstacle obstacle : obstacles) {
            count += obstacle instanceof Obstacle.Polygon polygon
                    ? polygon.rings().stream().mapToLong(List::size).sum()
                    : obstacle instanceof Obstacle.Wall ? 2 : CORNERS_OF_A_CIRCLE;
        }
        return excess(count);
    }

    /** The same, for obstacles with this many corners. */
    public static Optional<String> excess(long corners) {
        return corners > MAX_CORNERS
                ? Optional.of(
                        "the obstacles have more than " + MAX_CORNERS + " corners, which is too many to plan among")
                : Optional.empty();
    }

    /** Whether the disc fits at this point. */
    public boolean isFree(Point point) {
        return level.isFree(point.x(), point.y(), radius);
    }

    /** A path, including both ends; empty if there is none. */
    public Optional<List<Point>> path(Point from, Point to) {
        if (!isFree(from) || !isFree(to)) {
            return Optional.empty();
        }
        List<Point> points = Stream.of(paths.path(from.x(), from.y(), to.x(), to.y()))
                .map(at -> new Point(at[0], at[1]))
                .toList();
        return points.isEmpty() ? Optional.empty() : Optional.of(points);
    }

    /** Tests whether a point can be reached from any of the starts. */
    public Predicate<Point> reachableFrom(List<Point> starts) {
        // Of its own, so that other queries do not push its searches out of the cache.
        LevelPaths own = new LevelPaths(level, radius);
        return at ->
                isFree(at) && starts.stream().anyMatch(start -> own.areConnected(start.x(), start.y(), at.x(), at.y()));
    }
}
