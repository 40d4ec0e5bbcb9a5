package dev.steertune.simulator.internal.generate;

import dev.steertune.simulator.spi.scenario.Obstacle;
import dev.steertune.simulator.spi.scenario.Point;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Stream;

/** The obstacles, waypoints and pick-ups of a scenario being generated. Lengths are in the agent's radii. */
final class RandomLayout {
    final List<Obstacle> obstacles = new ArrayList<>();
    final List<Point> waypoints = new ArrayList<>();
    final List<Point> pickups = new ArrayList<>();

    private final SplittableRandom random;

    RandomLayout(long seed) {
        random = new SplittableRandom(seed);
    }

    /** Uniform, in steps of a hundredth so that the scenario reads well. */
    double between(double low, double high) {
        return Math.rint(100 * (low + random.nextDouble() * (high - low))) / 100;
    }

    void wall(double fromX, double fromY, double toX, double toY) {
        obstacles.add(new Obstacle.Wall(new Point(fromX, fromY), new Point(toX, toY)));
    }

    /** Adds a circle unless it would come within the gap of another, of the start, of a waypoint or of a pick-up. */
    void circleIfClear(Point center, double radius, double gap) {
        boolean nearPoint = stops().stream().anyMatch(stop -> stop.distanceTo(center) < radius + gap);
        boolean nearCircle = obstacles.stream()
                .anyMatch(other -> other instanceof Obstacle.Circle circle
                        && circle.center().distanceTo(center) < circle.radius() + radius + gap);
        if (!nearPoint && !nearCircle) {
            obstacles.add(new Obstacle.Circle(center, radius));
        }
    }

    /** The start, which is the origin, then every place that the agent must be able to reach. */
    List<Point> stops() {
        return Stream.of(List.of(new Point(0, 0)), waypoints, pickups)
                .flatMap(List::stream)
                .toList();
    }
}
