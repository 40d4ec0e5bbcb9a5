package dev.steertune.simulator.internal.path;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.steertune.simulator.internal.geometry.NearbyShapes;
import dev.steertune.simulator.spi.scenario.Obstacle;
import dev.steertune.simulator.spi.scenario.Point;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class PathPlannerTest {
    private static Obstacle wall(double x1, double y1, double x2, double y2) {
        return new Obstacle.Wall(new Point(x1, y1), new Point(x2, y2));
    }

    private static double length(List<Point> path) {
        return IntStream.range(1, path.size())
                .mapToDouble(i -> path.get(i - 1).distanceTo(path.get(i)))
                .sum();
    }

    @Test
    void goesRoundACircleByTwoTangentsAndAnArc() {
        PathPlanner planner = new PathPlanner(List.of(new Obstacle.Circle(new Point(0, 0), 1.5)), 0.5);
        double shortest = 2 * Math.sqrt(4 * 4 - 2 * 2) + 2 * Math.PI / 3;
        assertThat(length(planner.path(new Point(-4, 0), new Point(4, 0)).orElseThrow()))
                .isBetween(shortest, 1.01 * shortest);
    }

    @Test
    void takesTheNearDoorOnlyIfTheBodyFits() {
        List<Obstacle> walls = List.of(wall(0, -50, 0, -0.5), wall(0, 0.5, 0, 8), wall(0, 12, 0, 50));
        Point from = new Point(-3, 0);
        Point to = new Point(3, 0);
        assertThat(length(new PathPlanner(walls, 0.49).path(from, to).orElseThrow()))
                .isEqualTo(6);
        assertThat(length(new PathPlanner(walls, 0.51).path(from, to).orElseThrow()))
                .isBetween(2 * Math.hypot(3, 8.51), 19.0);
    }

    @Test
    void findsNoWayOutOfAHoleOrIntoASolid() {
        List<Point> inner = List.of(new Point(-1, -1), new Point(1, -1), new Point(1, 1), new Point(-1, 1));
        List<Point> outer = inner.stream()
                .map(point -> new Point(5 * point.x(), 5 * point.y()))
                .toList();
        PathPlanner planner = new PathPlanner(List.of(new Obstacle.Polygon(outer, List.of(inner))), 0.2);
        assertThat(planner.isFree(new Point(0, 0))).isTrue();
        assertThat(planner.isFree(new Point(3, 0))).isFalse();
        assertThat(planner.path(new Point(0, 0), new Point(9, 0))).isEmpty();
        assertThat(planner.path(new Point(-9, 0), new Point(9, 0))).isPresent();
    }

    @Property(tries = 60, seed = "1")
    void aPathKeepsTheRadiusFromEverythingAndIsAsLongBothWays(@ForAll long seed) {
        Random random = new Random(seed);
        List<Obstacle.Circle> circles = Stream.generate(() -> new Obstacle.Circle(
                        new Point(2 + 16 * random.nextDouble(), 10 * random.nextDouble() - 5),
                        0.2 + random.nextDouble()))
                .limit(25)
                .toList();
        PathPlanner planner = new PathPlanner(List.copyOf(circles), 0.3);
        List<Point> path = planner.path(new Point(0, 0), new Point(20, 0)).orElseThrow();
        for (int i = 1; i < path.size(); i++) {
            var leg = new org.locationtech.jts.geom.LineSegment(
                    path.get(i - 1).x(),
                    path.get(i - 1).y(),
                    path.get(i).x(),
                    path.get(i).y());
            assertThat(circles)
                    .allMatch(c -> leg.distance(new org.locationtech.jts.geom.Coordinate(
                                    c.center().x(), c.center().y()))
                            >= c.radius() + 0.3 - 1e-9);
        }
        assertThat(length(planner.path(new Point(20, 0), new Point(0, 0)).orElseThrow()))
                .isCloseTo(length(path), within(1e-9));
    }

    @Property(tries = 30, seed = "2")
    void shadowsHideNoLinkThatTryingEveryPairFinds(@ForAll long seed) {
        Random random = new Random(seed);
        List<Obstacle> obstacles = new ArrayList<>();
        for (int i = 0; i < 20; i++) {
            int x = random.nextInt(30);
            int y = random.nextInt(30);
            obstacles.add(new Obstacle.Circle(new Point(y, x), 0.1 + Math.pow(random.nextDouble(), 4) * 3));
            obstacles.add(wall(x, 30 - y, x + random.nextInt(9), 30 - y + random.nextInt(3)));
            obstacles.add(new Obstacle.Polygon(
                    List.of(new Point(x, y), new Point(x + 1, y), new Point(x + 1, y + 2), new Point(x, y + 2))));
        }
        double radius = 0.1 * (1 + random.nextInt(6));
        PathPlanner planner = new PathPlanner(obstacles, radius);
        NearbyShapes near = planner.probe();
        for (int i = 0; i < planner.corners.length; i++) {
            int from = i;
            assertThat(planner.links[i])
                    .isEqualTo(IntStream.range(0, planner.corners.length)
                            .filter(to -> {
                                PathCorner a = planner.corners[Math.min(from, to)];
                                PathCorner b = planner.corners[Math.max(from, to)];
                                double dx = b.tight().x() - a.tight().x();
                                double dy = b.tight().y() - a.tight().y();
                                return from != to
                                        && a.isTangentTo(dx, dy)
                                        && b.isTangentTo(dx, dy)
                                        && near.isClear(
                                                a.tight().x(),
                                                a.tight().y(),
                                                b.tight().x(),
                                                b.tight().y(),
                                                radius);
                            })
                            .toArray());
        }
    }
}
