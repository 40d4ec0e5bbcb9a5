package dev.steertune.levels.internal;

import static dev.steertune.levels.internal.Maps.options;
import static org.assertj.core.api.Assertions.assertThat;

import dev.steertune.simulator.spi.scenario.Point;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntBinaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Where routes go, on maps of 30 by 30 cells of 10 pixels. */
class PlayableAreaTest {
    private static final String SHORE = layer("Walls", (x, y) -> ring(x, y) == 6 ? 1 : 0);

    private final Maps maps;

    PlayableAreaTest(@TempDir Path folder) {
        maps = new Maps(folder);
    }

    @Test
    void oneNamedStartOnlyFindsTheArea() {
        List<PlannedRoute> routes = read(SHORE + objects("<object name='player' x='150' y='150'/>"), "")
                .routes();
        assertThat(routes)
                .hasSize(200)
                .filteredOn(route -> route.start().equals(new Point(150, -150)))
                .hasSize(1);
        assertThat(routes.stream().map(PlannedRoute::start).distinct()).hasSizeGreaterThan(150);
        assertThat(points(routes)).allMatch(at -> ring(at) < 6);
    }

    @Test
    void oneStartWithManyGoalsIsInFewRoutes() {
        String goals = IntStream.range(0, 250)
                .mapToObj(i -> "<object name='goal' x='%d' y='20'/>".formatted(20 + i))
                .collect(Collectors.joining());
        assertThat(read(SHORE + objects(goals + "<object name='player' x='20' y='200'/>"), "")
                        .routes())
                .filteredOn(route -> route.start().equals(new Point(20, -200)))
                .hasSize(10);
    }

    @Test
    void anIslandIsChosenOverALargerSea() {
        String map = layer("Base", (x, y) -> ring(x, y) > 6 ? 1 : 2 + (x * y) % 3) + SHORE;
        LevelImport island = read(map, "");
        assertThat(points(island.routes())).allMatch(at -> ring(at) < 6);
        assertThat(island.warnings).singleElement().asString().contains("--start X,Y");
        LevelImport sea = read(map, "start: '20,20'");
        assertThat(points(sea.routes())).allMatch(at -> ring(at) > 6);
        assertThat(sea.warnings).isEmpty();
    }

    @Test
    void theLandIsChosenOverALake() {
        String map = layer("Base", (x, y) -> ring(x, y) < 6 ? 1 : 2 + (x * y) % 3) + SHORE;
        assertThat(points(read(map, "").routes())).allMatch(at -> ring(at) > 6);
    }

    @Test
    void enemiesShowWhichSideIsPlayed() {
        String plain = layer("Base", (x, y) -> 1) + SHORE;
        assertThat(points(read(plain, "").routes())).allMatch(at -> ring(at) < 6);
        assertThat(points(read(plain + objects("<object name='orc' x='20' y='20'/>"), "")
                        .routes()))
                .allMatch(at -> ring(at) > 6);
    }

    @Test
    void routesDoNotCrossTheVoidInsideAFloorWithoutWalls() {
        String map = layer("Floor", (x, y) -> ring(x, y) > 8 ? 1 : 0) + layer("Walls", (x, y) -> x + y == 0 ? 1 : 0);
        assertThat(points(read(map, "").routes())).allMatch(PlayableAreaTest::isOnTheFrame);
    }

    @Test
    void routesCrossWaterOnlyByItsBridge() {
        String map = layer("Ground", (x, y) -> 1)
                + layer("Water", (x, y) -> x >= 12 && x < 18 ? 1 : 0)
                + layer("Bridge", (x, y) -> y >= 10 && y < 20 ? 1 : 0)
                + layer("Walls", (x, y) -> x + y == 0 ? 1 : 0);
        assertThat(points(read(map, "").routes()))
                .filteredOn(at -> at.x() > 123 && at.x() < 177)
                .isNotEmpty()
                .allMatch(at -> -at.y() > 97 && -at.y() < 203);
    }

    @Test
    void aStartInTheEmptyCellsMakesThemPlayable() {
        String map = layer("Hills", (x, y) -> y > 22 ? 1 : 0) + layer("Walls", (x, y) -> y == 29 ? 1 : 0);
        assertThat(read(map + objects("<object name='player' x='50' y='50'/>"), "")
                        .routes())
                .filteredOn(route -> -route.goal().y() < 200)
                .hasSizeGreaterThan(100);
    }

    private LevelImport read(String content, String options) {
        return LevelImport.read(
                maps.tmx("width='30' height='30' tilewidth='10' tileheight='10'", content), options(options));
    }

    /** Points at every hundredth of each leg. */
    private static List<Point> points(List<PlannedRoute> routes) {
        assertThat(routes).hasSize(200);
        List<Point> points = new ArrayList<>();
        for (PlannedRoute route : routes) {
            for (int leg = 1; leg < route.path().size(); leg++) {
                Point from = route.path().get(leg - 1);
                Point to = route.path().get(leg);
                for (int i = 0; i <= 100; i++) {
                    points.add(new Point(
                            from.x() + (to.x() - from.x()) * i / 100, from.y() + (to.y() - from.y()) * i / 100));
                }
            }
        }
        return points;
    }

    /** Whether it is within 2 pixels of the floor, which ends at 70 and 240. */
    private static boolean isOnTheFrame(Point at) {
        return Math.max(Math.abs(at.x() - 155), Math.abs(-at.y() - 155)) > 83;
    }

    /** How many cells from the middle. */
    private static int ring(int x, int y) {
        return Math.max(Math.abs(x - 15), Math.abs(y - 15));
    }

    private static int ring(Point at) {
        return ring((int) (at.x() / 10), (int) (-at.y() / 10));
    }

    private static String layer(String name, IntBinaryOperator tile) {
        return Maps.layer(
                name,
                IntStream.range(0, 900)
                        .mapToObj(i -> tile.applyAsInt(i % 30, i / 30) + (i % 30 == 29 ? "\n" : ""))
                        .collect(Collectors.joining()));
    }

    private static String objects(String objects) {
        return "<objectgroup name='Things'>" + objects + "</objectgroup>";
    }
}
