package dev.steertune.steering;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.steertune.steering.internal.navigation.PathBuffer;
import dev.steertune.steering.internal.navigation.PathFinder;
import dev.steertune.steering.internal.navigation.PathStatus;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PathFindingTest {
    private final Level level = new Level();
    private final PathFinder finder = level.newPathFinder();
    private final PathBuffer path = new PathBuffer();

    private List<Double> end() {
        return List.of(
                Math.rint(100 * path.x(path.count() - 1)) / 100, Math.rint(100 * path.y(path.count() - 1)) / 100);
    }

    /** Two rooms, with a doorway from y = 8 to 10 in the wall at x = 10. */
    private void addRooms() {
        level.addPolygonWithHoles(new double[][] {{-1, -1}, {21, -1}, {21, 11}, {-1, 11}}, new double[][][] {
            {{0, 0}, {20, 0}, {20, 10}, {0, 10}}
        });
        level.addWall(10, 0, 10, 8);
    }

    private void addPillars() {
        Random random = new Random(1);
        for (int i = 0; i < 500; i++) {
            level.addBox(random.nextInt(60), random.nextInt(60), 1, 1);
        }
    }

    @Test
    void thePathRoundACircleIsTwoTangentsAndAnArc() {
        level.addCircle(0, 0, 2.5);
        assertThat(finder.findPath(0.5, -5, 0, 5, 0, 0, path)).isEqualTo(PathStatus.FOUND);
        double exact = 2 * 4 + 3 * (Math.PI - 2 * Math.acos(3.0 / 5));
        assertThat(path.length()).isBetween(exact, 1.005 * exact);
        for (int i = 1; i < path.count() - 1; i++) {
            assertThat(Math.hypot(path.x(i), path.y(i))).as("room to spare").isCloseTo(3.5, within(0.06));
        }
    }

    /** The gap is between two wall ends, circles or long boxes, at any angle, and among clutter that moves the cells. */
    @ParameterizedTest
    @CsvSource({"1.001, FOUND", "0.999, PARTIAL"})
    void aGapIsPassedJustIfTheBodyFits(double width, PathStatus expected) {
        Random random = new Random(1);
        for (int trial = 0; trial < 240; trial++) {
            Level gate = new Level();
            double size = random.nextDouble(0.1, 4);
            gate.addPolygonWithHoles(new double[][] {{-31, -31}, {31, -31}, {31, 31}, {-31, 31}}, new double[][][] {
                {{-30, -30}, {30, -30}, {30, 30}, {-30, 30}}
            });
            gate.addWall(0, width / 2, 0, 30);
            gate.addWall(0, -width / 2, 0, -30);
            int last = 2;
            for (int side = -1; side <= 1; side += 2) {
                int kind = random.nextInt(3);
                if (kind == 1) {
                    last = gate.addCircle(0, side * (width / 2 + size), size);
                } else if (kind == 2) {
                    last = gate.addBox(-size, side > 0 ? width / 2 : -width / 2 - 1, 2 * size, 1);
                }
            }
            for (int i = 0; i < trial % 40; i++) {
                last = gate.addCircle(
                        (i % 2 == 0 ? 1 : -1) * random.nextDouble(6, 9), random.nextDouble(-20, 20), 0.01);
            }
            double angle = random.nextDouble(360);
            double shift = random.nextDouble(10);
            for (int handle = 0; handle <= last; handle++) {
                gate.move(handle, shift, 0, angle);
            }
            double x = 20 * Math.cos(Math.toRadians(angle + 50));
            double y = 20 * Math.sin(Math.toRadians(angle + 50));
            assertThat(gate.newPathFinder().findPath(0.5, shift + x, y, shift - x, -y, 0, path))
                    .as("trial %d", trial)
                    .isEqualTo(expected);
        }
    }

    @Test
    void aClosedDoorLeadsToTheNearestPointAndAnOpenOneThrough() {
        addRooms();
        int door = level.addWall(10, 8, 10, 10);
        assertThat(finder.findPath(0.5, 2, 7, 15, 3, 1, path)).isEqualTo(PathStatus.PARTIAL);
        assertThat(end()).containsExactly(9.5, 3.0);
        level.remove(door);
        assertThat(finder.findPath(0.5, 2, 7, 15, 3, 1, path)).isEqualTo(PathStatus.FOUND);
        assertThat(end()).containsExactly(15.0, 3.0);
        assertThat(finder.findPath(1.1, 2, 7, 15, 3, 1, path)).as("too wide").isEqualTo(PathStatus.PARTIAL);
    }

    @Test
    void aGoalInACornerIsApproachedFromItsOwnSideOfAThinWall() {
        addRooms();
        assertThat(finder.findPath(0.5, 2, 2, 10.05, 0.05, 0.7, path)).isEqualTo(PathStatus.FOUND);
        assertThat(end()).containsExactly(10.5, 0.5);
        assertThat(finder.findPath(0.5, 2, 2, 10.05, 0.05, 0.6, path)).isEqualTo(PathStatus.PARTIAL);
    }

    @Test
    void aGoalInASolidOrOutsideTheLevelLeadsToTheNearestPoint() {
        addRooms();
        level.addCircle(15, 4, 2);
        assertThat(finder.findPath(0.5, 2, 2, 16, 4, 1.51, path)).isEqualTo(PathStatus.FOUND);
        assertThat(end()).containsExactly(17.5, 4.0);
        assertThat(finder.findPath(0.5, 2, 2, 1e6, 1e6, 1, path)).isEqualTo(PathStatus.PARTIAL);
        assertThat(end()).containsExactly(19.5, 9.5);
    }

    @Test
    void aBodyThatIsWedgedStaysAndOneInASolidLeavesIt() {
        level.addWall(-9, 0, 9, 0);
        level.addWall(-9, 0.6, 9, 0.6);
        assertThat(finder.findPath(0.5, 0, 0.2, 0, 5, 0, path)).isEqualTo(PathStatus.PARTIAL);
        assertThat(path.length()).isZero();
        level.addBox(20, 0, 4, 4);
        assertThat(finder.findPath(0.5, 21, 2, 30, 2, 0, path)).isEqualTo(PathStatus.FOUND);
        assertThat(path.x(1)).isCloseTo(19.5, within(1e-3));
    }

    @Test
    void theDistanceToAPickupIsTheWayRoundAndHasALimit() {
        addRooms();
        double round = 2 * Math.sqrt(2 * 2 + 2 * 2 - 0.25) + 0.5 * (Math.PI / 2 + 2 * Math.asin(0.5 / Math.sqrt(8)));
        assertThat(finder.distance(0.5, 8, 6, 12, 6, 0, 7)).isBetween(round, 1.01 * round);
        assertThat(finder.distance(0.5, 8, 6, 12, 6, 0, 6)).isInfinite();
        assertThat(finder.distance(0.5, 8, 6, 5, 2, 0, 6)).isEqualTo(5);
    }

    @Test
    void aSecondAgentWithTheSameGoalNeedsNoSearch() {
        addPillars();
        level.prepare(0.4);
        finder.setBudget(1);
        assertThat(finder.findPath(0.4, -1, -1, 61, 61, 0, path)).isEqualTo(PathStatus.PENDING);
        assertThat(path.count()).isZero();
        finder.setBudget(PathFinder.UNLIMITED);
        finder.findPath(0.4, -1, -1, 61, 61, 0, path);
        int middle = path.count() / 2;
        finder.setBudget(30);
        assertThat(finder.findPath(0.4, path.tightX(middle), path.tightY(middle), 61, 61, 0, path))
                .isEqualTo(PathStatus.FOUND);

        PathFinder other = level.newPathFinder();
        other.share(finder.prepareGoal(0.4, -1, -1, 61, 61, true));
        other.setBudget(1);
        assertThat(other.findPath(0.4, -1.1, -0.9, 61, 61, 0, path)).isEqualTo(PathStatus.FOUND);
    }

    @Test
    void aSearchOnASmallBudgetEndsThoughAPlatformMovesInEveryFrame() {
        addPillars();
        int platform = level.addBox(30, 30, 2, 2);
        PathStatus status = PathStatus.PENDING;
        int frames = 0;
        for (; status == PathStatus.PENDING && frames < 200; frames++) {
            level.move(platform, 0.01 * frames, 0);
            finder.setBudget(100);
            status = finder.findPath(0.4, -1, -1, 61, 61, 0, path);
        }
        assertThat(status).isEqualTo(PathStatus.FOUND);
        assertThat(frames).isGreaterThan(3);
    }

    @Test
    void warmQueriesAllocateNothing() {
        addPillars();
        addRooms();
        level.prepare(0.4);
        var threads = (com.sun.management.ThreadMXBean) ManagementFactory.getThreadMXBean();
        double[] at = new Random(1).doubles(4 * 23, 0, 60).toArray();
        long least = Long.MAX_VALUE;
        for (int round = 0; round < 12; round++) {
            long before = threads.getCurrentThreadAllocatedBytes();
            for (int i = 0; i < at.length; i += 4) {
                finder.findPath(0.4, at[i], at[i + 1], at[i + 2], at[i + 3], 0, path);
                finder.distance(0.4, at[i], at[i + 1], at[i] + 3, at[i + 1], 1, 8);
            }
            least = Math.min(least, threads.getCurrentThreadAllocatedBytes() - before);
        }
        assertThat(least).isZero();
    }

    @Test
    void badNumbersAreRefused() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> finder.findPath(-1, 0, 0, 1, 1, 0, path))
                .withMessageContaining("radius of a path is -1.0");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> finder.findPath(1, 0, 0, Double.NaN, 1, 0, path))
                .withMessageContaining("(NaN, 1.0)");
    }

    /** A problem gives its shortest path in steps of 45 degrees, which any angle can only improve on. */
    @ParameterizedTest
    @CsvSource({
        "room-64-64-8.map, room-64-64-8-even-1.scen",
        "maze-128-128-10.map, maze-128-128-10-even-1.scen",
        "32room_000.map, 32room_000.map.scen"
    })
    void publicMapsHavePathsAsShortAsTheirOwn(String map, String problems) throws IOException {
        Path folder = Path.of(System.getProperty("steertune.root"), "../shared/data/movingai");
        assumeTrue(Files.exists(folder), () -> folder + " is absent");
        List<String> rows =
                Files.readAllLines(folder.resolve(map)).stream().skip(4).toList();
        for (int y = -1; y <= rows.size(); y++) {
            for (int x = -1; x <= rows.get(0).length(); x++) {
                boolean outside =
                        y < 0 || y == rows.size() || x < 0 || x == rows.get(0).length();
                if (outside || rows.get(y).charAt(x) != '.') {
                    level.addBox(x - 0.5, y - 0.5, 1, 1);
                }
            }
        }
        List<String> lines = Files.readAllLines(folder.resolve(problems));
        for (int line = 1; line < lines.size(); line += 7) {
            double[] n = lines.get(line)
                    .replaceAll("\\s+", "\n")
                    .lines()
                    .skip(4)
                    .mapToDouble(Double::parseDouble)
                    .toArray();
            assertThat(finder.findPath(0.49, n[0], n[1], n[2], n[3], 0, path)).isEqualTo(PathStatus.FOUND);
            assertThat(path.length()).as(lines.get(line)).isBetween(0.85 * n[4], 1.01 * n[4]);
        }
    }
}
