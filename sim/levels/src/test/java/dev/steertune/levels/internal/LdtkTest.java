package dev.steertune.levels.internal;

import static dev.steertune.levels.internal.Maps.cells;
import static dev.steertune.levels.internal.Maps.isSolid;
import static dev.steertune.levels.internal.Maps.options;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.steertune.levels.internal.LevelImport.Part;
import dev.steertune.levels.internal.model.LevelData;
import dev.steertune.levels.internal.model.Marker;
import dev.steertune.simulator.InputException;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.locationtech.jts.geom.Coordinate;

class LdtkTest {
    private static final String WALLS = grid("IntGrid", "1");

    private final Maps maps;

    LdtkTest(@TempDir Path folder) {
        maps = new Maps(folder);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            IntGrid    | floor,walls,water   | ''                 | .#.... | 'water'
            IntGrid    | floor,walls,water   | class: [water, 1]  | #.#... |
            Collisions | dirt,ladder,stone   | ''                 | #.#... | left out 'ladder'
            Collisions | floor,walls,water   | ''                 | .##... | left out 'floor'
            Collisions | ,,                  | ''                 | ###... |
            IntGrid    | ,,                  | ''                 | ###... | no IntGrid value has a name
            Terrain    | a,b,c               | collision: Terrain | ###... |
            """)
    void intGridValuesAreSolidByName(String layer, String names, String options, String solid, String warning) {
        LevelData level =
                read(project(names, level("A", grid(layer, "123"))), options).first();
        assertThat(cells(level)).isEqualTo(solid);
        assertThat(level.warnings()).hasSize(warning == null ? 0 : 1).allMatch(it -> it.contains(warning));
    }

    @Test
    void aValuesGroupAndATilesTagCount() {
        String tiles = """
                {'__identifier': 'Props', '__type': 'Tiles', '__cWid': 10, '__cHei': 10, '__gridSize': 10,
                 '__tilesetDefUid': 7, 'gridTiles': [{'px': [30, 10], 't': 0}, {'px': [30, 10], 't': 5}, {'px': [40, 10], 't': 5}]}""";
        String project = project("moss,granite", level("A", tiles + "," + grid("IntGrid", "12")))
                .replace("'granite'", "'granite', 'groupUid': 3")
                .replace(
                        "'intGridValues'",
                        "'intGridValuesGroups': [{'uid': 3, 'identifier': 'Solids'}], 'intGridValues'")
                .replace(
                        "'defs': {",
                        "'defs': {'tilesets': [{'uid': 7, 'enumTags': [{'enumValueId': 'Solid', 'tileIds': [0]}]}],");
        assertThat(cells(read(project, "").first())).isEqualTo(".##...");
    }

    @Test
    void entitiesLieAroundTheirPivotAndLayersAtTheirOffset() {
        String entities = """
                {'__identifier': 'Entities', '__type': 'Entities', '__cWid': 10, '__cHei': 10, '__gridSize': 10,
                 '__pxTotalOffsetX': 2, 'entityInstances': [
                   {'__identifier': 'PlayerStart', 'px': [50, 60], '__pivot': [0.5, 1], 'width': 8, 'height': 12},
                   {'__identifier': 'Ruby', '__tags': ['pickup'], 'px': [20, 80], 'width': 4, 'height': 4},
                   {'__identifier': 'Anvil', 'px': [80, 80], '__pivot': [1, 1], 'width': 10, 'height': 10,
                    'fieldInstances': [{'__identifier': 'Solid', '__value': true}, {'__identifier': 'To', '__value': null}]}]}""";
        String shifted = WALLS.replace("'__cWid'", "'__pxTotalOffsetY': 20, '__cWid'");
        LevelData level =
                read(project("walls", level("A", entities + "," + shifted)), "").first();
        assertThat(level.markers(Marker.Role.START)).extracting(Marker::at).containsExactly(new Coordinate(52, -54));
        assertThat(level.markers(Marker.Role.PICKUP)).extracting(Marker::at).containsExactly(new Coordinate(24, -82));
        assertThat(isSolid(level, 73, 71) && isSolid(level, 15, 35)).isTrue();
        assertThat(isSolid(level, 71, 71) || isSolid(level, 15, 15)).isFalse();
    }

    @Test
    void eachLevelHasRoutesInBothParts() {
        String project = project(
                "walls", level("A", WALLS), level("Empty", grid("IntGrid", "0")), level("B", grid("IntGrid", "01")));
        LevelImport both = read(project, "routes: 20");
        assertThat(both.levels).extracting(level -> cells(level.data())).containsExactly("#.....", ".#....");
        assertThat(both.warnings).containsExactly("left out level 'Empty', in which nothing is solid");
        for (Part part : Part.values()) {
            assertThat(both.scenarios(part).values())
                    .hasSize(10)
                    .filteredOn(scenario -> scenario.get("name").asText().startsWith("game-B-"))
                    .hasSize(5);
        }
        assertThat(read(project, "levelName: b").levels)
                .extracting(RoutedLevel::name)
                .containsExactly("game-B");
        assertThatThrownBy(() -> read(project, "levelName: Emty")).hasMessageContaining("did you mean 'Empty'");
    }

    @Test
    void levelsMayBeInWorldsAndInFilesOfTheirOwn() {
        String stub = "{'identifier': '%s', 'externalRelPath': 'game/%1$s.ldtkl', 'layerInstances': null}";
        String project = project("walls")
                .replace(
                        "'levels': []",
                        "'levels': [], 'worlds': [{'identifier': 'Up', 'levels': [" + stub.formatted("A")
                                + "]}, {'identifier': 'Down', 'levels': [" + stub.formatted("Gone") + "]}]");
        Path single = maps.write("game/A.ldtkl", level("A", WALLS).replace('\'', '"'));
        assertThatThrownBy(() -> read(project, ""))
                .hasMessageContainingAll("'game/Gone.ldtkl' is missing", "--level-name");
        assertThat(read(project, "levelName: Up").first().part()).isEqualTo("Up/A");
        assertThat(cells(LevelImport.read(single, options("")).first())).isEqualTo("#.....");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            '__cWid': 10     | '__cWid': 11      | game.ldtk:3: the layer 'IntGrid' of 11 by 10 cells has 100 values
            '__cWid': 10     | '__cWid': 'wide'  | game.ldtk:3: '__cWid' holds the wrong kind of value
            '__cWid': 10     | '__cWid': 9999999 | more than 16777216 cells
            'layerDefUid': 1 | 'layerDefUid': 2  | does not define
            'pxWid': 100     | 'pxWid': null     | game.ldtk:2: the level needs
            'levels': [      | 'levels': [null,  | 'levels' holds the wrong kind
            'defs'           | 'other'           | not an LDtk project
            'pxWid': 100     | 'pxWid' 100       | game.ldtk:2: this is not LDtk's JSON
            """)
    void refusesWithThePlaceAndTheCause(String good, String bad, String message) {
        assertThatThrownBy(() -> read(project("walls", level("A", WALLS)).replace(good, bad), ""))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }

    private LevelImport read(String project, String options) {
        return LevelImport.read(maps.write("game.ldtk", project.replace('\'', '"')), options(options));
    }

    private static String project(String valueNames, String... levels) {
        String[] names = valueNames.split(",", -1);
        return "{'defs': {'layers': [{'uid': 1, 'intGridValues': [%s]}]}, 'levels': [%s]}"
                .formatted(
                        IntStream.range(0, names.length)
                                .mapToObj(i -> "{'value': %d, 'identifier': %s}"
                                        .formatted(i + 1, names[i].isEmpty() ? "null" : "'" + names[i] + "'"))
                                .collect(Collectors.joining(",")),
                        String.join(",", levels));
    }

    private static String level(String name, String layers) {
        return "\n{'identifier': '" + name + "', 'pxWid': 100, 'pxHei': 100, 'layerInstances': [\n" + layers + "]}";
    }

    /** The digits fill a row from cell (1, 1). */
    private static String grid(String name, String digits) {
        return "{'__identifier': '%s', '__type': 'IntGrid', '__cWid': 10, '__cHei': 10, '__gridSize': 10, 'layerDefUid': 1, 'intGridCsv': [%s]}"
                .formatted(name, Maps.csv(".".repeat(11) + digits + ".".repeat(89 - digits.length())));
    }
}
