package dev.steertune.levels.internal;

import static dev.steertune.levels.internal.Maps.all;
import static dev.steertune.levels.internal.Maps.collision;
import static dev.steertune.levels.internal.Maps.corners;
import static dev.steertune.levels.internal.Maps.isSolid;
import static dev.steertune.levels.internal.Maps.options;
import static dev.steertune.levels.internal.Maps.points;
import static dev.steertune.levels.internal.Maps.row;
import static org.assertj.core.api.Assertions.assertThat;

import dev.steertune.levels.internal.model.LevelData;
import dev.steertune.levels.internal.tiled.TiledReader;
import dev.steertune.simulator.spi.scenario.Obstacle;
import dev.steertune.simulator.spi.scenario.Point;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TiledShapesTest {
    private static final String CORNER_TILE =
            "<tile id='0'><objectgroup><object width='2' height='4'/></objectgroup></tile>";

    private final Maps maps;

    TiledShapesTest(@TempDir Path folder) {
        maps = new Maps(folder);
    }

    @Test
    void anObjectTurnsClockwiseAboutItsPositionAndOffsetsAddUp() {
        LevelData level = maps.level("<group offsetx='5'><group offsetx='1' offsety='2'>"
                + collision("<object x='40' y='10' width='20' height='10' rotation='90'/>") + "</group></group>");
        assertThat(corners(level)).containsExactlyInAnyOrder(points(46, 12, 46, 32, 36, 32, 36, 12));
    }

    @Test
    void aRoundEllipseIsACircleAndAnotherAnOutline() {
        LevelData level = maps.level(collision("<object x='10' y='20' width='8' height='8'><ellipse/></object>"
                + "<object x='50' y='50' width='40' height='10'><ellipse/></object>"));
        assertThat(all(level, Obstacle.Circle.class)).containsExactly(new Obstacle.Circle(new Point(14, -24), 4));
        assertThat(corners(level)).contains(points(50, 55, 90, 55, 70, 50, 70, 60));
    }

    @Test
    void aCapsuleHasStraightSidesAndRoundEnds() {
        LevelData level = maps.level(collision("<object x='50' y='50' width='40' height='10'><capsule/></object>"));
        assertThat(corners(level)).contains(points(50, 55, 55, 50, 85, 50, 90, 55, 85, 60, 55, 60));
    }

    @Test
    void linesAndFlatShapesAreWallsAndPointsAndTextsAreNothing() {
        LevelData level = maps.level(collision("""
                <object x='10' y='10'><polyline points='0,0 10,0 20,0 20,0 20,5'/></object>
                <object x='50' y='50' width='20'/>
                <object x='5' y='5'><point/></object>
                <object x='5' y='5' width='9' height='9'><text>note</text></object>"""));
        assertThat(level.obstacles())
                .hasSize(3 + 4)
                .contains(wall(10, 10, 30, 10), wall(30, 10, 30, 15), wall(50, 50, 70, 50));
    }

    @Test
    void anOutlineThatCrossesItselfKeepsBothLobes() {
        LevelData level =
                maps.level(collision("<object x='10' y='10'><polygon points='0,0 20,20 20,0 0,20'/></object>"));
        assertThat(isSolid(level, 12, 20) && isSolid(level, 28, 20)).isTrue();
        assertThat(isSolid(level, 20, 12)).isFalse();
    }

    @Test
    void tilesMergeIntoOneOutlineWithAHoleAndNeedNoWallsAtTheEdge() {
        Path map = maps.tmx(
                "width='4' height='3' tilewidth='10' tileheight='10'",
                "<layer name='walls' width='4' height='3'><data encoding='csv'>1,1,1,1,1,0,0,1,1,1,1,1</data></layer>");
        LevelData level = TiledReader.read(map, options(""));
        assertThat(level.obstacles()).hasSize(1);
        assertThat(corners(level)).containsExactlyInAnyOrder(points(0, 0, 40, 0, 40, 30, 0, 30));
        assertThat(all(level, Obstacle.Polygon.class).get(0).holes().get(0))
                .containsExactlyInAnyOrder(points(10, 10, 30, 10, 30, 20, 10, 20));
    }

    @ParameterizedTest
    @CsvSource({
        "0x00000001, 10, 10, 12, 14",
        "0x80000001, 18, 10, 20, 14",
        "0x40000001, 10, 16, 12, 20",
        "0x20000001, 10, 10, 14, 12",
        "0xA0000001, 16, 10, 20, 12",
        "0x10000001, 10, 10, 12, 14"
    })
    void aTilesShapeFlipsWithIt(long gid, double left, double top, double right, double bottom) {
        LevelData level = maps.level("<tileset firstgid='1'>" + CORNER_TILE + "</tileset>" + row("name='a'", gid));
        assertThat(corners(level))
                .containsExactlyInAnyOrder(points(left, top, right, top, right, bottom, left, bottom));
    }

    @Test
    void aTileDrawnAtTheGridsSizeScalesItsShape() {
        String tileset = "<tileset firstgid='1' tilewidth='20' tileheight='40' tilerendersize='grid' %s>" + CORNER_TILE
                + "</tileset>" + row("name='a'", 1);
        assertThat(corners(maps.level(tileset.formatted("")))).contains(points(10, 10, 11, 11));
        assertThat(corners(maps.level(tileset.formatted("fillmode='preserve-aspect-fit'"))))
                .contains(points(12.5, 10, 13, 11));
    }

    @Test
    void aTemplatesTileCountsInItsOwnTilesetAndAnInstanceOverrides() {
        maps.write("parts/rocks.tsx", "<tileset tilewidth='10' tileheight='10'>" + CORNER_TILE + "</tileset>");
        maps.write("parts/rock.tj", """
                {"type": "template", "tileset": {"firstgid": 1, "source": "rocks.tsx"},
                 "object": {"gid": 1, "width": 10, "height": 10}}""");
        LevelData level = maps.level("<tileset firstgid='1'/><objectgroup name='things'>"
                + "<object template='parts\\rock.tj' x='30' y='50' width='20'/></objectgroup>");
        assertThat(corners(level)).containsExactlyInAnyOrder(points(30, 40, 34, 40, 34, 44, 30, 44));
    }

    @Test
    void anIsometricMapIsTakenAsDrawnOrFromAbove() {
        Path map = maps.tmx(
                "orientation='isometric' width='4' height='3' tilewidth='64' tileheight='32'",
                collision("<object x='64' y='32' width='32' height='32'/>"));
        assertThat(corners(TiledReader.read(map, options(""))))
                .containsExactlyInAnyOrder(points(128, 48, 160, 64, 128, 80, 96, 64));
        LevelData ground = TiledReader.read(map, options("groundPlane: true"));
        assertThat(corners(ground)).containsExactlyInAnyOrder(points(64, 32, 96, 32, 96, 64, 64, 64));
        assertThat(ground.tile()).isEqualTo(32);
    }

    @Test
    void anIsometricTilesetDrawsShapesOnTheDiamondAtItsFoot() {
        Path map = maps.tmx(
                "orientation='isometric' width='3' height='3' tilewidth='64' tileheight='32'",
                """
                <tileset firstgid='1' tilewidth='64' tileheight='96'>
                  <grid orientation='isometric' width='64' height='32'/>
                  <tile id='0'><objectgroup><object width='32' height='32'/></objectgroup></tile>
                </tileset>""" + row("name='a'", 1));
        assertThat(corners(TiledReader.read(map, options(""))))
                .containsExactlyInAnyOrder(points(96, 32, 128, 48, 96, 64, 64, 48));
    }

    @Test
    void anObliqueMapIsSkewed() {
        Path map = maps.tmx(Maps.TEN_BY_TEN + " orientation='oblique' skewx='5'", row("name='solid'", 1));
        assertThat(corners(TiledReader.read(map, options(""))))
                .containsExactlyInAnyOrder(points(15, 10, 25, 10, 30, 20, 20, 20));
    }

    @Test
    void yCanKeepPointingDown() {
        assertThat(corners(maps.level(row("name='solid'", 1), "yDown: true"))).contains(new Point(20, 20));
    }

    private static Obstacle wall(double... xy) {
        return new Obstacle.Wall(points(xy)[0], points(xy)[1]);
    }
}
