package dev.steertune.steering;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.steertune.steering.internal.geometry.DiscSweep;
import dev.steertune.steering.internal.navigation.PathBuffer;
import dev.steertune.steering.internal.navigation.PathFinder;
import dev.steertune.steering.internal.navigation.PathStatus;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;

/** Paths on seeded random levels, against JTS and a search over all pairs of corners. */
@SuppressWarnings("EnumOrdinal") // Counts by status.
class PathPropertiesTest {
    private static final int LEVELS = Integer.getInteger("levels", 15);

    private final PathBuffer path = new PathBuffer();

    private record Query(double radius, Coordinate from, Coordinate to) {
        static Query any(Random random, double radius) {
            return new Query(radius, anywhere(random), anywhere(random));
        }

        private static Coordinate anywhere(Random random) {
            return new Coordinate(random.nextDouble(ReferenceLevel.SIZE), random.nextDouble(ReferenceLevel.SIZE));
        }

        PathStatus find(PathFinder finder, PathBuffer path) {
            return finder.findPath(radius, from.x, from.y, to.x, to.y, 0, path);
        }

        /** The status and every bit of the path. */
        List<Object> answer(PathFinder finder) {
            PathBuffer path = new PathBuffer();
            List<Object> answer = new ArrayList<>(List.of(find(finder, path)));
            for (int i = 0; i < path.count(); i++) {
                answer.add(List.of(path.x(i), path.y(i), path.tightX(i), path.tightY(i)));
            }
            return answer;
        }
    }

    @Test
    void aPathIsClearAndEndsAtTheNearestPointThatCanBeReached() {
        int[] outcomes = new int[3];
        for (int seed = 0; seed < LEVELS; seed++) {
            ReferenceLevel reference = new ReferenceLevel(seed);
            Random random = ReferenceLevel.random(-seed);
            double radius = random.nextDouble(0.2, 1.2);
            Geometry surely = reference.freeSpace(radius + 0.003);
            PathFinder finder = reference.level().newPathFinder();
            for (int i = 0; i < 40; i++) {
                Query query =
                        new Query(radius, reference.freePoint(random, radius), reference.freePoint(random, radius));
                PathStatus status = query.find(finder, path);
                outcomes[status.ordinal()]++;
                Geometry region = ReferenceLevel.partAt(surely, query.from);
                String name = "seed " + seed + ", " + query;
                assertThat(reference.gap(ReferenceLevel.line(path))).as(name).isGreaterThan(radius * (1 - 1e-6));
                double left = query.to.distance(new Coordinate(path.x(path.count() - 1), path.y(path.count() - 1)));
                assertThat(status == PathStatus.FOUND).as(name).isEqualTo(left == 0);
                if (!region.isEmpty()) {
                    // The tip of a crevice between two arcs is cut off.
                    double least = region.distance(ReferenceLevel.JTS.createPoint(query.to));
                    assertThat(left).as(name).isLessThanOrEqualTo(least == 0 ? 0 : least + radius);
                }
            }
        }
        assertThat(outcomes[PathStatus.FOUND.ordinal()]).isGreaterThan(200);
        assertThat(outcomes[PathStatus.PARTIAL.ordinal()]).isGreaterThan(10);
    }

    @Test
    void pathsAreNearlyTheShortest() {
        DoubleSummaryStatistics ratios = new DoubleSummaryStatistics();
        for (int seed = 0; seed < LEVELS; seed++) {
            ReferenceLevel reference = new ReferenceLevel(seed);
            Random random = ReferenceLevel.random(-seed);
            double radius = random.nextDouble(0.1, 0.45);
            PathFinder finder = reference.level().newPathFinder();
            for (int i = 0; i < 4; i++) {
                Query query =
                        new Query(radius, reference.freePoint(random, radius), reference.freePoint(random, radius));
                if (query.find(finder, path) == PathStatus.FOUND) {
                    double shortest = reference.shortest(query.from, query.to, radius);
                    ratios.accept(Math.max(1, path.length() / shortest));
                }
            }
        }
        assertThat(ratios.getCount()).isGreaterThan(40);
        assertThat(ratios.getAverage()).isLessThan(1.002);
        assertThat(ratios.getMax()).isLessThan(1.05);
    }

    @Test
    void aPathDoesNotDependOnEarlierQueriesTheBudgetOrThreads() {
        for (int seed = 0; seed < LEVELS; seed++) {
            ReferenceLevel reference = new ReferenceLevel(seed);
            Random random = ReferenceLevel.random(-seed);
            List<Query> queries = new ArrayList<>();
            for (int i = 0; i < 12; i++) {
                Query query = Query.any(random, 0.4);
                queries.add(i < 3 ? query : new Query(0.4, query.from, queries.get(i % 3).to));
            }
            List<List<Object>> alone = queries.stream()
                    .map(query -> query.answer(reference.level().newPathFinder()))
                    .toList();

            PathFinder used = reference.level().newPathFinder();
            for (int i = queries.size() - 1; i >= 0; i--) {
                List<Object> answer;
                do {
                    used.setBudget(7);
                    answer = queries.get(i).answer(used);
                } while (answer.get(0) == PathStatus.PENDING);
                assertThat(answer).as("seed %d", seed).isEqualTo(alone.get(i));
            }

            Level shared = reference.level();
            shared.prepare(0.4);
            Query first = queries.get(0);
            var tree =
                    shared.newPathFinder().prepareGoal(0.4, first.from.x, first.from.y, first.to.x, first.to.y, true);
            assertThat(queries.parallelStream().map(query -> {
                        PathFinder finder = shared.newPathFinder();
                        finder.share(tree);
                        return query.answer(finder);
                    }))
                    .isEqualTo(alone);
        }
    }

    @Test
    void pathsAreAlikeInAnyUnitAndFarFromTheOrigin() {
        double[][] placements = {{1e-4, 0}, {3200, 0}, {1, 1e8}};
        for (int seed = 0; seed < LEVELS; seed++) {
            ReferenceLevel reference = new ReferenceLevel(seed);
            double scale = placements[seed % 3][0];
            double shift = placements[seed % 3][1];
            PathFinder plain = reference.level().newPathFinder();
            PathFinder placed = reference.level(scale, shift).newPathFinder();
            Random random = ReferenceLevel.random(-seed);
            for (int i = 0; i < 10; i++) {
                Coordinate a = reference.freePoint(random, 0.4);
                Coordinate b = reference.freePoint(random, 0.4);
                PathStatus status = new Query(0.4, a, b).find(plain, path);
                double length = path.length();
                Query moved = new Query(
                        0.4 * scale,
                        new Coordinate(shift + scale * a.x, shift + scale * a.y),
                        new Coordinate(shift + scale * b.x, shift + scale * b.y));
                assertThat(moved.find(placed, path)).as("seed %d", seed).isEqualTo(status);
                if (status == PathStatus.FOUND) {
                    assertThat(path.length() / scale).as("seed %d", seed).isCloseTo(length, within(0.05 * length));
                }
            }
        }
    }

    @Test
    void aStartThatTouchesOrOverlapsAShapeHasThePathOfOneBesideIt() {
        for (int seed = 0; seed < LEVELS; seed++) {
            ReferenceLevel reference = new ReferenceLevel(seed);
            Random random = ReferenceLevel.random(-seed);
            PathFinder finder = reference.level().newPathFinder();
            Coordinate goal = reference.freePoint(random, 0.41);
            Geometry region = ReferenceLevel.partAt(reference.freeSpace(0.403), goal);
            Coordinate[] edge = region.getCoordinates();
            for (int i = 0; i < 200; i++) {
                Coordinate at = edge[random.nextInt(edge.length)];
                double push = i % 2 == 0 ? 0.003 : 0.03;
                Coordinate from =
                        new Coordinate(at.x + random.nextDouble(-push, push), at.y + random.nextDouble(-push, push));
                assertThat(new Query(0.4, from, goal).find(finder, path))
                        .as("seed %d from %s", seed, from)
                        .isEqualTo(PathStatus.FOUND);
                assertThat(reference.gap(ReferenceLevel.line(path))).isGreaterThan(0.35);
            }
        }
    }

    @Test
    void everyCreviceThatABodySlidesIntoHasAPathOutAndIn() {
        DiscSweep sweep = new DiscSweep();
        for (int seed = 0; seed < 5 * LEVELS; seed++) {
            ReferenceLevel reference = new ReferenceLevel(seed);
            Random random = ReferenceLevel.random(-seed);
            double radius = random.nextDouble(0.15, 0.8);
            Level level = reference.level();
            PathFinder finder = level.newPathFinder();
            Coordinate home = reference.freePoint(random, 1.01 * radius);
            Coordinate at = home;
            for (int i = 0; i < 600; i++) {
                double stride = random.nextBoolean() ? 3 : 0.3;
                double dx = stride * random.nextGaussian() + 0.05 * (ReferenceLevel.SIZE / 2 - at.x);
                double dy = stride * random.nextGaussian() + 0.05 * (ReferenceLevel.SIZE / 2 - at.y);
                for (int slide = 0; slide < 4; slide++) {
                    sweep.start(at.x, at.y, dx, dy, 1.0005 * radius);
                    level.geometry().cast(sweep);
                    at = new Coordinate(at.x + dx * sweep.time(), at.y + dy * sweep.time());
                    double into = dx * sweep.normalX() + dy * sweep.normalY();
                    dx = (dx - into * sweep.normalX()) * (1 - sweep.time());
                    dy = (dy - into * sweep.normalY()) * (1 - sweep.time());
                }
                Query query = i % 4 > 0 ? new Query(radius, at, home) : new Query(radius, home, at);
                assertThat(query.find(finder, path))
                        .as("seed %d, %s", seed, query)
                        .isEqualTo(PathStatus.FOUND);
            }
        }
    }

    @Test
    void anEditedLevelHasThePathsOfOneThatWasBuiltThatWay() {
        for (int seed = 0; seed < LEVELS; seed++) {
            Random random = ReferenceLevel.random(-seed);
            ReferenceLevel reference = new ReferenceLevel(seed);
            Level level = reference.level();
            PathFinder finder = level.newPathFinder();
            List<Integer> handles = new ArrayList<>(
                    IntStream.range(0, reference.solids.size()).boxed().toList());
            for (int edit = 0; edit < 12; edit++) {
                level.prepare(edit % 2 == 0 ? 0.3 : 0);
                int index = random.nextInt(handles.size());
                switch (edit % 3) {
                    case 0 -> level.remove(handles.remove(index));
                    case 1 -> level.move(handles.get(index), random.nextInt(-3, 4), random.nextInt(-3, 4));
                    default ->
                        handles.add(ReferenceLevel.solid(seed % 4, random).addTo(level, 1, 0));
                }
                PathFinder fresh = Level.load(level.save()).newPathFinder();
                for (int i = 0; i < 3; i++) {
                    Query query = Query.any(random, 0.3);
                    PathStatus status = query.find(fresh, path);
                    double length = path.length();
                    assertThat(query.find(finder, path)).as("seed %d", seed).isEqualTo(status);
                    assertThat(path.length())
                            .as("seed %d, edit %d, %s", seed, edit, query)
                            .isCloseTo(length, within(1e-6));
                }
            }
        }
    }
}
