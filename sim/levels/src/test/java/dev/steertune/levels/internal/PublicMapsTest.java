package dev.steertune.levels.internal;

import static dev.steertune.levels.internal.Maps.isSolid;
import static dev.steertune.levels.internal.Maps.options;
import static dev.steertune.levels.internal.Maps.points;
import static dev.steertune.levels.internal.Maps.shared;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.steertune.levels.internal.LevelImport.Part;
import dev.steertune.levels.internal.model.LevelData;
import dev.steertune.simulator.spi.document.Documents;
import dev.steertune.simulator.spi.simulation.PreparedScenario;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Other people's maps, against positions worked out from their files. */
class PublicMapsTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            # The map | its layer | a solid point | a free one nearby
            # The slope from (1400, 980) to (1470, 910).
            melonjs/platformer/data/map/map1.tmx                    |              | 1440 | 945   | 1430 | 945
            # Cell (5, 5) is the diamond from (640, 160) to (640, 192).
            melonjs/isometric_rpg/data/map/isometric.tmx            |              | 640  | 162   | 660  | 162
            # Object 34 is a full tile of 117.3 by 260.7, whose bottom left is (357.3, 446.7).
            bevy_ecs_tiled/assets/maps/orthogonal/group_layers.tmx  |              | 474  | 187   | 474  | 185
            bevy_ecs_tiled/assets/maps/orthogonal/infinite.tmx      |              | -127 | 253   | -129 | 253
            # Cell (1, 2) holds tile 306, whose shape fills it.
            bonfire/example/assets/images/tiled/punnyworld/pathfinding_map.tmj | | 31 | 40 | 33 | 40
            # Cell (7, 7) holds tile 95 of the second tileset, whose shape starts at (2, 2).
            excalibur/example/orthogonal/orthogonal.tmx             |              | 115  | 115   | 113  | 115
            # Cell (9, 2) is a crate that stands alone.
            phaser-blog/examples/post-4/assets/tilemaps/simple-map.json |          | 577  | 129   | 575  | 129
            # Object 25 starts at (3264, 1600), and the layer's offset is (1, -2).
            tmxlite/ParseTest/maps/platform.tmx                     | Objects      | 3266 | 1599  | 3264.5 | 1599
            rs-tiled/assets/tiled_base64_gzip.tmx                   | Object group | 380  | 218   | 335  | 222
            rs-tiled/assets/tiled_base64_zstandard.tmx              | Object group | 298  | 143   | 300  | 143
            rs-tiled/assets/tiled_base64_zlib_infinite.tmx          | Object group | 15   | 10    | 13   | 10
            """)
    void tiled(String map, String layer, double solidX, double solidY, double freeX, double freeY) {
        LevelData level =
                read("tiled/" + map, layer == null ? "" : "collision: " + layer).first();
        assertThat(isSolid(level, solidX, solidY)).isTrue();
        assertThat(isSolid(level, freeX, freeY)).isFalse();
    }

    @Test
    void bonfiresDoorwaysAreOpenAndItsSeaHasNoRoutes() {
        LevelData house = read("tiled/bonfire/example/assets/images/tiled/top_down/map.json", "")
                .first();
        // Cell (12, 9) is a door without a shape, and cell (12, 6) a wall.
        assertThat(isSolid(house, 800, 608)).isFalse();
        assertThat(isSolid(house, 800, 416)).isTrue();
        // The island is the cells from 2 to 12, of 16 pixels.
        assertThat(LevelImport.read(
                                shared("tiled/bonfire/example/assets/images/tiled/punnyworld/pathfinding_map.tmj"),
                                options(""))
                        .routes())
                .flatExtracting(PlannedRoute::path)
                .allMatch(at -> at.x() > 32 && at.x() < 208 && -at.y() > 32 && -at.y() < 208);
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "object: wall"})
    void onlyPygamesWallObjectsAreSolid(String options) {
        LevelData level = read("tiled/pygame-tutorials/level1.tmx", options).first();
        assertThat(isSolid(level, 460, 330)).as("a wall").isTrue();
        assertThat(isSolid(level, 800, 224)).as("a zombie").isFalse();
        assertThat(isSolid(level, 992, 544)).as("the shotgun").isFalse();
        assertThat(isSolid(level, 2336, 928)).as("a door").isFalse();
        assertThat(isSolid(level, 736, 96))
                .as("a tile of the layer 'walls' with no object on it")
                .isFalse();
    }

    @Test
    void tmxlitesRoutesFillTheSkyAndNotItsFewDecorations() {
        List<PlannedRoute> routes = LevelImport.read(
                        shared("tiled/tmxlite/ParseTest/maps/platform.tmx"), options("collision: Objects, routes: 40"))
                .routes();
        // From x = 6016 to 7936 the ground is at y = 1792.
        assertThat(routes)
                .extracting(PlannedRoute::start)
                .noneMatch(at -> at.x() > 6016 && at.x() < 7936 && -at.y() > 1792);
        assertThat(routes).filteredOn(route -> route.length() > 3000).hasSizeGreaterThan(10);
    }

    @ParameterizedTest
    @CsvSource({
        "Typical_TopDown_example, Collisions, 3",
        "Test_file_for_API_showing_all_features, IntGrid_with_rules, 4",
        "SeparateLevelFiles, IntGrid, 3"
    })
    void everyLdtkCellIsSolidIfItsValueIsWalls(String project, String layerName, int count) throws IOException {
        Path file = shared("ldtk/" + project + ".ldtk");
        List<RoutedLevel> levels = read("ldtk/" + project + ".ldtk", "").levels;
        assertThat(levels).hasSize(count);
        ObjectMapper json = new ObjectMapper();
        for (int i = 0; i < count; i++) {
            JsonNode level = json.readTree(file.toFile()).get("levels").get(i);
            if (level.hasNonNull("externalRelPath")) {
                level = json.readTree(
                        file.resolveSibling(level.get("externalRelPath").asText())
                                .toFile());
            }
            JsonNode layer = level.get("layerInstances")
                    .valueStream()
                    .filter(it -> it.get("__identifier").asText().equals(layerName))
                    .findFirst()
                    .orElseThrow();
            int columns = layer.get("__cWid").asInt();
            for (int cell = 0; cell < layer.get("intGridCsv").size(); cell++) {
                int row = cell / columns;
                assertThat(isSolid(levels.get(i).data(), cell % columns * 16 + 4, row * 16 + 4))
                        .isEqualTo(layer.get("intGridCsv").get(cell).asInt() == 1);
            }
        }
    }

    @Test
    void excalibursPlayerStartsAndItsCoinIsNoObstacle() {
        LevelImport level = read("tiled/excalibur/example/orthogonal/orthogonal.tmx", "");
        assertThat(level.routes()).extracting(PlannedRoute::start).startsWith(points(38.909, 40));
        // Turned by 180 degrees about its bottom left, (47.75, 80).
        assertThat(level.scenarios(Part.TRAIN).get("train-001").at("/pickups/0/at"))
                .hasToString("[39.75,-88]");
        assertThat(isSolid(level.first(), 39.75, 88)).isFalse();
    }

    @ParameterizedTest
    @ValueSource(strings = {"room-64-64-8-even-1.scen", "maze-128-128-10-even-1.scen", "32room_000.map.scen"})
    void movingAiRoutesAreAboutAsLongAsTheFileSays(String name) throws IOException {
        List<String[]> problems = Files.readAllLines(shared("movingai/" + name)).stream()
                .map(line -> line.split("\\s+", -1))
                .filter(fields -> fields.length > 8)
                .toList();
        assertThat(read("movingai/" + name, "").routes()).hasSize(10).allSatisfy(route -> {
            String[] problem = problems.stream()
                    .filter(it -> List.of(points(cell(it[4]), cell(it[5]), cell(it[6]), cell(it[7])))
                            .equals(List.of(route.start(), route.goal())))
                    .findFirst()
                    .orElseThrow();
            double onGrid = Double.parseDouble(problem[8]);
            assertThat(route.length()).isBetween(0.8 * onGrid, 1.15 * onGrid);
        });
    }

    private static double cell(String index) {
        return Integer.parseInt(index) + 0.5;
    }

    /** Also has the simulator read each scenario, which refuses a bad polygon or a start in an obstacle. */
    private static LevelImport read(String name, String options) {
        LevelImport level = LevelImport.read(shared(name), options("routes: 10, " + options));
        assertThat(level.scenarios(Part.TRAIN))
                .hasSize(5)
                .allSatisfy((key, scenario) -> PreparedScenario.read(Documents.of(scenario, key)));
        return level;
    }
}
