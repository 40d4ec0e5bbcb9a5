package dev.steertune.levels.internal;

import static dev.steertune.levels.internal.Maps.cells;
import static dev.steertune.levels.internal.Maps.collision;
import static dev.steertune.levels.internal.Maps.row;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.steertune.levels.internal.model.LevelData;
import dev.steertune.levels.internal.model.Marker;
import dev.steertune.levels.internal.model.Marker.Role;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Which layers, tiles and objects count as solid, and which as markers. */
class TiledCollisionTest {
    private static final String TILES = """
            <tileset firstgid='1'>
              <tile id='1'><properties><property name='Collides' value='true'/></properties></tile>
              <tile id='2'><properties><property name='collides' value='false'/></properties></tile>
              <tile id='3'><objectgroup><object x='4' y='4' width='2' height='2'/></objectgroup></tile>
              <tile id='4'><objectgroup><object type='coin' width='10' height='10'/></objectgroup></tile>
              <tile id='5'><properties><property name='walkable' value='false'/></properties></tile>
            </tileset>""";

    private final Maps maps;

    TiledCollisionTest(@TempDir Path folder) {
        maps = new Maps(folder);
    }

    @ParameterizedTest
    @ValueSource(strings = {"Collision", "COLLISIONS", " solid ", "Walls 2", "wall_layer", "MapColliders", "blocked"})
    void aUsualNameIsEnoughEvenWhenHidden(String name) {
        LevelData level = maps.level(row("visible='0' name='" + name + "'", 1) + row("name='Ground'", 1, 1));
        assertThat(cells(level)).isEqualTo("#.....");
        assertThat(level.sources()).containsExactly("1 tile in hidden tile layer '" + name.strip() + "'");
    }

    @ParameterizedTest
    @ValueSource(strings = {"Wallpaper", "No Collision", "nocollision", "non-solid", "Wall shadows", "Ground"})
    void withoutOneItListsTheLayersAndNamesTheFlag(String name) {
        assertThatThrownBy(() -> maps.level(row("name='" + name + "'", 1) + "<objectgroup name='Things'/>"))
                .hasMessageContainingAll("--collision", "tile layer '" + name + "'", "object layer 'Things'");
    }

    @Test
    void aTilesPropertyOrShapeDecides() {
        assertThat(cells(maps.level(TILES + row("name='Ground'", 1, 2, 3, 4, 5, 6))))
                .isEqualTo(".#.#.#");
        assertThat(cells(maps.level(TILES + row("name='Solid'", 1, 2, 3, 4)))).isEqualTo("##.#..");
    }

    @Test
    void aHiddenDraftCountsOnlyWhenNothingElseIsSolid() {
        String draft = TILES + row("name='Draft' visible='0'", 2);
        assertThat(cells(maps.level(draft))).isEqualTo("#.....");
        LevelData level = maps.level(draft + row("name='Ground'", 0, 2));
        assertThat(cells(level)).isEqualTo(".#....");
        assertThat(level.sources().get(0)).startsWith("not the 1 tile");
    }

    @Test
    void theUserChoosesByNameGroupOrPath() {
        String map = row("name='Walls'", 1) + "<group name='Wild'>" + row("name='Trees'", 0, 1)
                + row("name='Water'", 0, 0, 1) + "</group>";
        assertThat(cells(maps.level(map, "collision: wild"))).isEqualTo(".##...");
        assertThat(cells(maps.level(map, "collision: [Walls, Wild/Water]"))).isEqualTo("#.#...");
        assertThat(cells(maps.level(map, "collision: Wild, ignore: Water"))).isEqualTo(".#....");
        assertThatThrownBy(() -> maps.level(map, "collision: Tree"))
                .hasMessageContainingAll("no layer is called 'Tree'", "'Wild/Trees'");
    }

    @Test
    void markersAndSensorsInACollisionLayerAreNotSolid() {
        String box = "<object y='10' width='10' height='10' x='%d' name='%s'/>";
        LevelData level = maps.level(collision(
                box.formatted(10, "exit gate") + box.formatted(20, "Exit 2") + box.formatted(30, "door trigger")));
        assertThat(cells(level)).isEqualTo("#.....");
        assertThat(level.markers()).extracting(Marker::name).containsExactly("'Exit 2'");
    }

    @ParameterizedTest
    @CsvSource({"mainPlayer,START", "enemy_spawn,START", "Player Goal,GOAL", "coin spawn,PICKUP", "Pick-Up 3,PICKUP"})
    void aNameMakesAMarkerAtTheObjectsMiddle(String name, Role role) {
        LevelData level = maps.level(row("name='Solid'", 1) + "<objectgroup name='Coins' offsetx='1'><object name='"
                + name + "' x='50' y='60' width='8' height='4'/><object name='lamp' x='1' y='1'/></objectgroup>");
        assertThat(level.markers()).singleElement().satisfies(marker -> {
            assertThat(marker.role()).isEqualTo(role);
            assertThat(new double[] {marker.at().x, marker.at().y, marker.radius()})
                    .containsExactly(55, -62, 2);
        });
    }

    @Test
    void aLayersNameMarksItsUnnamedObjects() {
        LevelData level =
                maps.level(row("name='Solid'", 1) + "<objectgroup name='Coins'><object x='5' y='5'/></objectgroup>");
        assertThat(level.markers(Role.PICKUP)).hasSize(1);
    }
}
