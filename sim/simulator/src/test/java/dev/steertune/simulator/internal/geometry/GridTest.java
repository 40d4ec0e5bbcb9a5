package dev.steertune.simulator.internal.geometry;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.steertune.simulator.spi.scenario.Obstacle;
import dev.steertune.simulator.spi.scenario.Point;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.locationtech.jts.algorithm.Distance;
import org.locationtech.jts.geom.Coordinate;

/** The grids against brute force, with JTS's distances. */
class GridTest {
    private static List<Obstacle> scatter(Random random) {
        List<Obstacle> obstacles = new ArrayList<>();
        for (int i = random.nextInt(120); i > 0; i--) {
            Point at = point(random);
            double size = random.nextInt(10) == 0 ? 8 * random.nextDouble() : 0.05 + 0.3 * random.nextDouble();
            obstacles.add(
                    random.nextBoolean()
                            ? new Obstacle.Circle(at, size)
                            : new Obstacle.Wall(
                                    at,
                                    new Point(
                                            at.x() + 4 * size * random.nextGaussian(),
                                            at.y() + 4 * size * random.nextGaussian())));
        }
        return obstacles;
    }

    private static Point point(Random random) {
        return new Point(15 * random.nextGaussian(), 5 * random.nextGaussian());
    }

    private static Coordinate jts(Point point) {
        return new Coordinate(point.x(), point.y());
    }

    private static double gap(Obstacle obstacle, Point from, Point to) {
        if (obstacle instanceof Obstacle.Wall wall) {
            return Distance.segmentToSegment(jts(from), jts(to), jts(wall.from()), jts(wall.to()));
        }
        Obstacle.Circle circle = (Obstacle.Circle) obstacle;
        return Distance.pointToSegment(jts(circle.center()), jts(from), jts(to)) - circle.radius();
    }

    @Property(tries = 200, seed = "1")
    void aSearchFindsExactlyWhatIsWithinReach(@ForAll long seed) {
        Random random = new Random(seed);
        List<Obstacle> obstacles = scatter(random);
        StaticObstacles index = new StaticObstacles(obstacles);
        for (int query = 0; query < 20; query++) {
            Point at = point(random);
            double reach = 6 * random.nextDouble();
            NearbyShapes near = new NearbyShapes(index, 0);
            near.cover(at.x(), at.y(), reach);
            assertThat(IntStream.range(0, near.shapeCount())
                            .map(near::owner)
                            .sorted()
                            .toArray())
                    .isEqualTo(IntStream.range(0, obstacles.size())
                            .filter(i -> gap(obstacles.get(i), at, at) <= reach)
                            .toArray());
        }
    }

    @Property(tries = 100, seed = "2")
    void aListThatIsKeptAlongAWalkMissesNothing(@ForAll long seed) {
        Random random = new Random(seed);
        List<Obstacle> obstacles = scatter(random);
        NearbyShapes near = new NearbyShapes(new StaticObstacles(obstacles), 1);
        for (double x = -15; x < 15; x += 0.3) {
            Point at = new Point(x, Math.sin(x));
            near.cover(at.x(), at.y(), 2, 1, 0);
            assertThat(near.leastGap(at.x(), at.y(), 2))
                    .isCloseTo(
                            obstacles.stream()
                                    .mapToDouble(obstacle -> gap(obstacle, at, at))
                                    .reduce(2, Math::min),
                            within(1e-9));
        }
    }

    @Property(tries = 200, seed = "3")
    void aWayIsClearExactlyWhenNothingComesWithinTheRadius(@ForAll long seed) {
        Random random = new Random(seed);
        List<Obstacle> obstacles = scatter(random);
        NearbyShapes near = new NearbyShapes(new StaticObstacles(obstacles), 0);
        for (int query = 0; query < 20; query++) {
            Point from = point(random);
            Point to = point(random);
            if (near.obstacleAt(from.x(), from.y(), 0.2) < 0) {
                assertThat(near.isClear(from.x(), from.y(), to.x(), to.y(), 0.2))
                        .isEqualTo(obstacles.stream().allMatch(obstacle -> gap(obstacle, from, to) >= 0.2));
            }
        }
    }
}
