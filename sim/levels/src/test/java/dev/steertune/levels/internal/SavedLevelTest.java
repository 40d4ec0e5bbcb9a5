package dev.steertune.levels.internal;

import static dev.steertune.levels.internal.Maps.isSolid;
import static dev.steertune.levels.internal.Maps.options;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.steertune.simulator.InputException;
import dev.steertune.simulator.spi.scenario.Obstacle;
import dev.steertune.simulator.spi.scenario.Point;
import dev.steertune.steering.Level;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SavedLevelTest {
    /** A dot is playable. The gaps at e are exits in the concave side, and the middle block is hollow. */
    private static final String DUNGEON = """
            ########################
            #......................#
            #...######.............#
            #...#    #.............#
            #...#    #.............#
            #...######.............#
            #......................#
            #......####eee##########
            #......#
            #......#
            #......#
            #......e
            #......e
            #......#
            #......#
            ########
            """;

    private final Maps maps;

    SavedLevelTest(@TempDir Path folder) {
        maps = new Maps(folder);
    }

    @Test
    void aBoxForEachTileBecomesOutlinesInTheSameCoordinates() {
        LevelImport level = read(boxes(DUNGEON.replace('e', '#')), "", "");
        assertThat(level.first().obstacles()).hasSize(2);
        assertThat(Maps.corners(level.first())).hasSize(6 + 4).contains(new Point(-64, -32), new Point(320, 96));
        assertThat(level.body.radius()).isEqualTo(4.8);
        assertThat(level.warnings).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(chars = {'#', ' '})
    void routesKeepInsideTheWallsEvenIfTheyHaveExits(char exit) {
        List<PlannedRoute> routes =
                read(boxes(DUNGEON.replace('e', exit)), "", "").routes();
        assertThat(routes)
                .hasSize(200)
                .flatExtracting(PlannedRoute::path)
                .allMatch(at -> ".e".indexOf(cellAt(at)) >= 0);
        assertThat(routes)
                .anyMatch(route -> route.start().x() > 250)
                .anyMatch(route -> route.start().y() > 170);
    }

    @Test
    void aSmallRoomInThickWallsIsStillTheInside() {
        String wall = "############\n".repeat(4);
        String room = "####....####\n####........\n####........\n####....####\n";
        assertThat(read(boxes(wall + room + wall), "", "").routes())
                .hasSize(200)
                .flatExtracting(PlannedRoute::path)
                .allMatch(at -> at.x() > 0 && at.x() < 132 && at.y() > 32 && at.y() < 96);
    }

    @Test
    void readsWhatTheRuntimeSaves() {
        Level level = new Level();
        level.addCircle(1e-4, 2.5, 1);
        level.remove(level.addBox(4, 4, 2, 2));
        level.move(level.addWall(0, 0, 3, 0), 5, 9);
        level.addPolygonWithHoles(new double[][] {{-9, -9}, {19, -9}, {19, 19}, {-9, 19}}, new double[][][] {
            {{-8, -8}, {18, -8}, {18, 18}, {-8, 18}}
        });
        level.hints().setYDown(true);
        level.hints().addMarker("\"spawn\"", 10, 10);
        level.hints().addMarker("", 11, 11);
        level.hints().addWalkable(new double[][] {{0, 0}, {15, 0}, {15, 15}, {0, 15}});
        LevelImport imported = LevelImport.read(maps.write("saved.txt", level.save()), options("radius: 0.3"));
        assertThat(imported.first().obstacles())
                .hasSize(3)
                .contains(
                        new Obstacle.Circle(new Point(0, 2.5), 1), new Obstacle.Wall(new Point(5, 9), new Point(8, 9)));
        assertThat(imported.routes().get(0).start()).isEqualTo(new Point(10, 10));
        assertThat(imported.first().axes().yDown()).isTrue();
        assertThat(imported.warnings).isEmpty();
    }

    @Test
    void aMarkerChoosesTheArea() {
        String marker = ", 'markers': [{'name': 'Player', 'at': [40, 32]}]";
        assertThat(read(boxes(DUNGEON), marker, "routes: 10").routes())
                .isNotEmpty()
                .flatExtracting(PlannedRoute::path)
                .allMatch(at -> at.x() > 16 && at.x() < 80 && at.y() > 16 && at.y() < 48);
    }

    @Test
    void walkablePolygonsAreThePlayableArea() {
        String walkable = ", 'walkable': [[[100, 120], [300, 120], [300, 200], [100, 200]]]";
        assertThat(read(boxes(DUNGEON), walkable, "").routes())
                .hasSize(200)
                .flatExtracting(PlannedRoute::path)
                .allMatch(at -> at.x() >= 100 && at.x() <= 300 && at.y() >= 120 && at.y() <= 200);
    }

    @Test
    void anOpenFieldOfEveryKindOfShapeIsPlayedAllOver() {
        LevelImport level = read(
                "{'circle': [2, 2, 0.5]}, {'wall': [0, 9, 4, 9]}, {'circle': [20, 20, 1]},"
                        + " {'polygon': [[10, 0], [10, 4], [14, 4], [14, 0]], 'holes': [[[11, 1], [13, 1], [13, 3], [11, 3]]]}",
                ", 'yDown': false",
                "radius: 0.3");
        assertThat(level.first().obstacles())
                .contains(
                        new Obstacle.Circle(new Point(2, 2), 0.5), new Obstacle.Wall(new Point(0, 9), new Point(4, 9)));
        assertThat(isSolid(level.first(), 10.5, -2)).isTrue();
        assertThat(isSolid(level.first(), 12, -2)).isFalse();
        assertThat(level.routes()).hasSize(200).anyMatch(route -> route.length() > 15);
    }

    @Test
    void mergedTilesShowTheirSizeByTheirGrid() {
        String ring =
                "{'polygon': [[0, 0], [640, 0], [640, 480], [0, 480]], 'holes': [[[32, 32], [608, 32], [608, 448], [32, 448]]]},"
                        + " {'polygon': [[96, 96], [224, 96], [224, 128], [96, 128]]}";
        assertThat(read(ring, "", "").body.radius()).isEqualTo(9.6);
        assertThat(read("{'circle': [0, 0, 5]}, {'circle': [90, 70, 5]}", "", "").warnings)
                .anyMatch(it -> it.contains("--radius"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            {'circle': [1, 2, -3]}               | circle[2] is -3
            {'circle': [1, 2, 0,5]}              | give [x, y, radius]
            {'circle': [NaN, 2, 3]}              | circle[0] is 'NaN'
            {'polygon': [[0, 0], [1, 1]]}        | at least three points
            {'circel': [1, 2, 3]}                | did you mean 'circle'
            {'circle': [1, 2, 3], 'wall': []}    | exactly one of
            ""                                   | holds nothing solid
            """)
    void refusesWithThePlaceAndTheCause(String shape, String message) {
        assertThatThrownBy(() -> read(shape, "", ""))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("level.json:2: shapes", message);
    }

    private LevelImport read(String shapes, String hints, String options) {
        String text = "{'format': 'steertune-level', 'version': 1,\n'shapes': [" + shapes + "]" + hints + "}";
        return LevelImport.read(maps.write("level.json", text.replace('\'', '"')), options(options));
    }

    /** Tiles of 16 from (-64, -32), in random order and winding. */
    private static String boxes(String rows) {
        List<String> lines = rows.lines().toList();
        List<String> boxes = new ArrayList<>();
        Random random = new Random(1);
        for (int y = 0; y < lines.size(); y++) {
            for (int x = 0; x < lines.get(y).length(); x++) {
                if (lines.get(y).charAt(x) == '#') {
                    String box = random.nextBoolean()
                            ? "[%1$d, %2$d], [%3$d, %2$d], [%3$d, %4$d], [%1$d, %4$d]"
                            : "[%1$d, %2$d], [%1$d, %4$d], [%3$d, %4$d], [%3$d, %2$d]";
                    boxes.add(
                            "{'polygon': [" + box.formatted(16 * x - 64, 16 * y - 32, 16 * x - 48, 16 * y - 16) + "]}");
                }
            }
        }
        Collections.shuffle(boxes, random);
        return String.join(",", boxes);
    }

    private static char cellAt(Point at) {
        List<String> lines = DUNGEON.lines().toList();
        int x = (int) Math.floor((at.x() + 64) / 16);
        int y = (int) Math.floor((at.y() + 32) / 16);
        return y >= 0 && y < lines.size() && x >= 0 && x < lines.get(y).length()
                ? lines.get(y).charAt(x)
                : ' ';
    }
}
