package dev.steertune.levels.internal;

import static dev.steertune.levels.internal.Maps.cells;
import static dev.steertune.levels.internal.Maps.collision;
import static dev.steertune.levels.internal.Maps.options;
import static dev.steertune.levels.internal.Maps.row;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.steertune.levels.internal.model.LevelData;
import dev.steertune.levels.internal.tiled.TiledReader;
import dev.steertune.simulator.spi.scenario.Point;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The guesses about what is solid, their warnings, and the options that replace them. */
class SolidGuessTest {
    /** 1 is plain, 2 has a shape, 3 collides, 4 is of class Wall, and 5 of class tree with a material. */
    private static final String TILES = """
            <tileset firstgid='1'>
              <tile id='1'><objectgroup><object x='2' y='2' width='6' height='6'/></objectgroup></tile>
              <tile id='2'><properties><property name='collides' value='true'/></properties></tile>
              <tile id='3' type='Wall'/>
              <tile id='4' class='tree'><properties><property name='material' value='oak'/></properties></tile>
            </tileset>""";

    /** Something solid outside the row of cells, so that every map can be imported. */
    private static final String CORNER = collision("<object x='90' y='90' width='5' height='5'/>");

    private final Maps maps;

    SolidGuessTest(@TempDir Path folder) {
        maps = new Maps(folder);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            2 2 1 2 | ''                | ##.#.. | --no-shapes-only
            2 2 1 2 | collision: Walls  | ##.#.. | --no-shapes-only
            3 3 1 3 | ''                | ##.#.. | a solid property
            2 2 1 4 2 | ''              | ##.##. | doorways
            2 1 1   | ''                | ###... | --shapes-only
            2 2 1 2 | shapesOnly: false | ####.. |
            2 1 1 3 | shapesOnly: true  | #..... |
            2 1 1 1 1 | ''              | #####. |
            """)
    void tilesWithoutAShapeAreDoorwaysIfMostHaveOne(String tiles, String options, String solid, String warning) {
        LevelData level = maps.level(TILES + row("name='Walls'", (Object[]) tiles.split(" ", -1)), options);
        assertThat(cells(level)).isEqualTo(solid);
        assertWarns(level, warning);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            wall,zombie,lasso,rock,,player | #..##. | left out 'zombie', 'lasso'
            ,Enemy 2,pillar,health_pack    | #.#... | left out 'Enemy 2', 'health_pack'
            wall,wall,gizmo                | ###... | took 'gizmo'
            sofa,gizmo,,guard house        | ####.. |
            """)
    void enemiesAndItemsInAnObstacleLayerAreNotSolid(String names, String solid, String warning) {
        LevelData level = maps.level(objects("Obstacles", "name", names));
        assertThat(cells(level)).isEqualTo(solid);
        assertWarns(level, warning);
    }

    @ParameterizedTest
    @ValueSource(strings = {"name", "type", "class"})
    void anObjectsMainWordMakesItSolidInAnyLayer(String attribute) {
        LevelData level = maps.level(
                objects("Things", attribute, "Wall,collision,wall torch,wall_left,no collision,secret wall"));
        assertThat(cells(level)).isEqualTo("##.#..");
        assertWarns(level, "'wall torch', 'secret wall'");
    }

    @Test
    void aTilesClassMakesItSolid() {
        LevelData level = maps.level(TILES + row("name='Props'", 1, 4, 5));
        assertThat(cells(level)).isEqualTo(".#....");
        assertWarns(level, "'tree'");
    }

    @Test
    void tilesInheritTheirTilesetsPropertyUnlessTheyHaveTheirOwn() {
        String tileset = "<tileset firstgid='1'><properties><property name='collides' value='true'/></properties>"
                + "<tile id='1'><properties><property name='solid' value='false'/></properties></tile>"
                + "<tile id='2' type='bush'/></tileset><tileset firstgid='4'/>";
        assertThat(cells(maps.level(tileset + row("name='Props'", 1, 2, 3, 4)))).isEqualTo("#.#...");
    }

    @Test
    void aMemberOfAClassPropertyCountsInXmlAndJson() {
        String xml = "<tileset firstgid='1'><tile id='1'><properties><property name='physics' type='class'><properties>"
                + "<property name='solid' value='true'/></properties></property></properties></tile></tileset>";
        assertThat(cells(maps.level(xml + row("name='Props'", 1, 2)))).isEqualTo(".#....");
        Path json = maps.write("map.tmj", """
                {"width": 10, "height": 10, "tilewidth": 10, "tileheight": 10,
                 "tilesets": [{"firstgid": 1, "tiles": [{"id": 1, "properties":
                    [{"name": "body", "type": "class", "value": {"physics": {"solid": true}}}]}]}],
                 "layers": [{"type": "tilelayer", "name": "Props", "width": 3, "height": 2, "data": [0, 0, 0, 0, 1, 2]}]}""");
        assertThat(cells(TiledReader.read(json, options("")))).isEqualTo(".#....");
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "collision: Walls"})
    void sceneryInASolidGroupIsNotSolid(String options) {
        String group = "<group name='Walls'>" + row("name='Stone'", 1) + row("name='Shadows'", 0, 1)
                + row("name='Decor'", 0, 0, 1) + "</group>";
        assertThat(cells(maps.level(group, options))).isEqualTo("#.....");
        assertThat(cells(maps.level(group, "collision: [Walls, Decor]"))).isEqualTo("#.#...");
    }

    @Test
    void tilesOfWallsThatObjectsCoverAreOnlyTheirPicture() {
        String map = row("name='Walls'", 1, 1, 1, 1, 1) + objects("Obstacles", "name", "wall,wall,-,wall,wall");
        assertThat(cells(maps.level(map))).isEqualTo("##.##.");
        assertWarns(maps.level(map), "--add-collision 'Walls'");
        assertThat(cells(maps.level(map, "addCollision: Walls"))).isEqualTo("#####.");
        assertThat(cells(maps.level(row("name='Walls'", 1, 1, 1) + objects("Obstacles", "name", "wall"))))
                .isEqualTo("###...");
    }

    @ParameterizedTest
    @ValueSource(strings = {"Trees", "Water", "Meta", "map_bounds", "COLL", "Buildings 2"})
    void aLayerThatLooksLikeCollisionIsReported(String name) {
        String map = CORNER + row("name='" + name + "'", 1);
        assertWarns(maps.level(map), "--add-collision '" + name + "'");
        assertWarns(maps.level(map, "ignore: " + name), null);
        assertThat(cells(maps.level(map, "addCollision: " + name))).isEqualTo("#.....");
    }

    @ParameterizedTest
    @ValueSource(strings = {"Kollisionen", "colisiones", "衝突判定", "Hitboxes", "Ｗａｌｌｓ"})
    void collisionIsKnownInOtherWords(String name) {
        assertThat(cells(maps.level(row("name='" + name + "'", 1)))).isEqualTo("#.....");
    }

    @ParameterizedTest
    @CsvSource({"collision, full", "collide_up, true", "bodyType, static", "kind, wall"})
    void aPropertyThatLooksLikeCollisionIsReported(String name, String value) {
        String map =
                "<tileset firstgid='1'><tile id='1'><properties><property name='%s' value='%s'/></properties></tile></tileset>"
                                .formatted(name, value)
                        + CORNER
                        + row("name='Ground'", 1, 2);
        assertWarns(maps.level(map), "=" + value + "' in tile layer 'Ground'");
        assertThat(cells(maps.level(map, "property: " + name + "=" + value))).isEqualTo(".#....");
    }

    @Test
    void namelessShapesBesideWallsAreReported() {
        assertWarns(maps.level(objects("Things", "type", "Wall,,")), "shapes without a name");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            object: Zombie                              | ....#.
            object: zombie, collision: [Walls, Things]  | ###.#.
            class: TREE                                 | ..#...
            class: tree, object: lamp                   | ..#..#
            property: material                          | ..#...
            property: [material=Oak, collides]          | .##...
            property: collides, addCollision: Things, ignoreObject: lamp | .#.#..
            ignoreObject: [wall, tree]                  | ##....
            """)
    void theUserChoosesByNameClassAndProperty(String options, String solid) {
        String map = TILES + row("name='Walls'", 1, 3, 5) + objects("Things", "name", "-,-,-,wall,zombie,lamp");
        assertThat(cells(maps.level(map, options + ", shapesOnly: false"))).isEqualTo(solid);
    }

    @ParameterizedTest
    @CsvSource({
        "object: wal, 'wall'",
        "class: bush, 'tree'",
        "property: material=pine, material=oak",
        "ignoreObject: x, 'wall'"
    })
    void aChoiceThatMatchesNothingListsWhatThereIs(String options, String listed) {
        assertThatThrownBy(
                        () -> maps.level(TILES + row("name='Walls'", 5) + objects("Things", "name", "wall"), options))
                .hasMessageContainingAll("map.tmx: no tile or object has", listed);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "name=\"Player's House\"",
                "name='Player House'",
                "name='Exit' type='sign'",
                "name='Welcome to the start of it all'"
            })
    void aSignIsNoMarker(String attributes) {
        assertThat(maps.level(CORNER + "<objectgroup name='Things'><object x='5' y='5' " + attributes
                                + "/></objectgroup>")
                        .markers())
                .isEmpty();
    }

    @Test
    void aMissingTilesetMattersOnlyIfItIsUsed() {
        String tilesets = "<tileset firstgid='1'/><tileset firstgid='5' source='gone.tsx'/><tileset firstgid='9'/>";
        assertWarns(maps.level(tilesets + row("name='Walls'", 4, 9)), "'gone.tsx' is missing");
        assertThatThrownBy(() -> maps.level(tilesets + row("name='Walls'", 4, 8)))
                .hasMessageContaining("'gone.tsx' is missing");
    }

    @Test
    void hexagonsWithAnOddSideDoNotDriftFromTiledsRows() {
        Path map = maps.tmx(
                "orientation='hexagonal' width='2' height='41' tilewidth='20' tileheight='20' hexsidelength='11'",
                Maps.layer("Walls", "..\n".repeat(40) + "1."));
        // Tiled steps by (20 - 11) / 2 rounded down, plus 11.
        assertThat(Maps.corners(TiledReader.read(map, options("")))).contains(new Point(10, -40 * 15));
    }

    private static void assertWarns(LevelData level, @Nullable String warning) {
        if (warning == null) {
            assertThat(level.warnings()).isEmpty();
        } else {
            assertThat(level.warnings()).singleElement().asString().contains(warning);
        }
    }

    /** A box in each cell of the row, but for those given as a hyphen. */
    private static String objects(String layer, String attribute, String values) {
        StringBuilder xml = new StringBuilder("<objectgroup name='" + layer + "'>");
        String[] names = values.split(",", -1);
        for (int i = 0; i < names.length; i++) {
            xml.append(
                    names[i].equals("-")
                            ? ""
                            : "<object x='%d' y='10' width='10' height='10' %s='%s'/>"
                                    .formatted(10 * i + 10, attribute, names[i]));
        }
        return xml + "</objectgroup>";
    }
}
