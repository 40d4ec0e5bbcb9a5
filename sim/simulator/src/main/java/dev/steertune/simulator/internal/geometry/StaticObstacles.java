package dev.steertune.simulator.internal.geometry;

import dev.steertune.simulator.spi.scenario.Obstacle;
import dev.steertune.simulator.spi.scenario.Point;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * The obstacles that stand still, indexed for finding those near a point. Immutable; each thread searches it through
 * its own {@link NearbyShapes}.
 */
public final class StaticObstacles {
    /** A circle this many times larger than the median would widen every search, so it is indexed as a capsule. */
    private static final double LARGE = 4;

    private final List<Obstacle> obstacles;
    private final int[] polygons;

    /** Left, right, bottom and top of each polygon, which spare most of them the count of their edges. */
    private final double[] boxes;

    private final CapsuleGrid capsules;
    private final PointGrid grid;
    private final double largestRadius;
    private final double spacing;

    // The small circles, in the grid's slot order.
    private final double[] x;
    private final double[] y;
    private final double[] radius;
    private final int[] owner;

    public StaticObstacles(List<Obstacle> obstacles) {
        this.obstacles = obstacles;
        polygons = IntStream.range(0, obstacles.size())
                .filter(i -> obstacles.get(i) instanceof Obstacle.Polygon)
                .toArray();
        boxes = Arrays.stream(polygons)
                .mapToObj(i -> (Obstacle.Polygon) obstacles.get(i))
                .flatMapToDouble(StaticObstacles::box)
                .toArray();
        List<Capsule> shapes = shapesOf(obstacles);
        double[] radii = shapes.stream()
                .mapToDouble(Capsule::radius)
                .filter(r -> r > 0)
                .sorted()
                .toArray();
        double limit = radii.length == 0 ? 0 : LARGE * radii[radii.length / 2];
        Predicate<Capsule> isSmallCircle = shape -> shape.radius() > 0 && shape.radius() <= limit;
        List<Capsule> circles = shapes.stream().filter(isSmallCircle).toList();
        capsules =
                new CapsuleGrid(shapes.stream().filter(isSmallCircle.negate()).toList());
        largestRadius = circles.stream().mapToDouble(Capsule::radius).max().orElse(0);
        spacing = spacingOf(shapes);

        int count = circles.size();
        grid = new PointGrid(count);
        x = circles.stream().mapToDouble(Capsule::fromX).toArray();
        y = circles.stream().mapToDouble(Capsule::fromY).toArray();
        grid.sort(x, y, count, Math.min(spacing, 8 * largestRadius));
        radius = new double[count];
        owner = new int[count];
        for (int slot = 0; slot < count; slot++) {
            Capsule circle = circles.get(grid.pointIn(slot));
            x[slot] = circle.fromX();
            y[slot] = circle.fromY();
            radius[slot] = circle.radius();
            owner[slot] = circle.owner();
        }
    }

    /** Whether this obstacle is a polygon and the point is in its solid part. */
    public boolean isInside(int obstacle, double x, double y) {
        return polygons.length > 0
                && obstacles.get(obstacle) instanceof Obstacle.Polygon polygon
                && polygon.contains(x, y);
    }

    public boolean isEmpty() {
        return x.length == 0 && capsules.isEmpty();
    }

    /** The index of a polygon whose solid part holds the point, or -1. */
    int polygonAt(double x, double y) {
        for (int i = 0; i < boxes.length; i += 4) {
            if (x >= boxes[i]
                    && x <= boxes[i + 1]
                    && y >= boxes[i + 2]
                    && y <= boxes[i + 3]
                    && isInside(polygons[i / 4], x, y)) {
                return polygons[i / 4];
            }
        }
        return -1;
    }

    /** About how far apart the shapes would be if they were spread evenly. */
    double spacing() {
        return spacing;
    }

    /** Adds everything whose surface is within reach of a point. */
    void find(double atX, double atY, double reach, NearbyShapes found) {
        double widest = reach + largestRadius;
        int left = grid.column(atX - widest);
        int end = grid.column(atX + widest) + 1;
        int top = grid.row(atY + widest);
        for (int row = grid.row(atY - widest); row <= top; row++) {
            found.addCircles(x, y, radius, owner, grid.firstSlot(row, left), grid.firstSlot(row, end));
        }
        if (!capsules.isEmpty()) {
            capsules.find(atX, atY, reach, found);
        }
    }

    private static DoubleStream box(Obstacle.Polygon polygon) {
        DoubleSummaryStatistics x =
                polygon.points().stream().mapToDouble(Point::x).summaryStatistics();
        DoubleSummaryStatistics y =
                polygon.points().stream().mapToDouble(Point::y).summaryStatistics();
        return DoubleStream.of(x.getMin(), x.getMax(), y.getMin(), y.getMax());
    }

    private static List<Capsule> shapesOf(List<Obstacle> obstacles) {
        List<Capsule> shapes = new ArrayList<>();
        for (int i = 0; i < obstacles.size(); i++) {
            Obstacle obstacle = obstacles.get(i);
            if (obstacle instanceof Obstacle.Circle circle && circle.motion().isEmpty()) {
                shapes.add(capsule(circle.center(), circle.center(), circle.radius(), i));
            } else if (obstacle instanceof Obstacle.Wall wall) {
                shapes.add(capsule(wall.from(), wall.to(), 0, i));
            } else if (obstacle instanceof Obstacle.Polygon polygon) {
                for (List<Point> ring : polygon.rings()) {
                    for (int k = 0; k < ring.size(); k++) {
                        shapes.add(capsule(ring.get(k), ring.get((k + 1) % ring.size()), 0, i));
                    }
                }
            }
        }
        return shapes;
    }

    /** With its ends in a fixed order, so that both windings of a polygon round alike. */
    private static Capsule capsule(Point a, Point b, double radius, int owner) {
        boolean ordered = a.x() < b.x() || (a.x() == b.x() && a.y() <= b.y());
        return ordered ? new Capsule(a.x(), a.y(), b.x(), b.y(), radius, owner) : capsule(b, a, radius, owner);
    }

    private static double spacingOf(List<Capsule> shapes) {
        if (shapes.isEmpty()) {
            return Double.POSITIVE_INFINITY;
        }
        double width = shapes.stream().mapToDouble(Capsule::right).max().orElseThrow()
                - shapes.stream().mapToDouble(Capsule::left).min().orElseThrow();
        double height = shapes.stream().mapToDouble(Capsule::top).max().orElseThrow()
                - shapes.stream().mapToDouble(Capsule::bottom).min().orElseThrow();
        return Math.max(width, height) / Math.sqrt(shapes.size());
    }
}
