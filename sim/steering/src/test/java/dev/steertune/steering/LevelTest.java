package dev.steertune.steering;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import dev.steertune.steering.internal.geometry.Capsule;
import dev.steertune.steering.internal.geometry.DiscSweep;
import dev.steertune.steering.internal.geometry.NearShapes;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;

class LevelTest {
    private static final double[][] SQUARE = {{0, 0}, {4, 0}, {4, 4}, {0, 4}};

    private final Level level = new Level();

    private static List<Capsule> outline(Level level) {
        NearShapes near = new NearShapes(level.geometry(), 0);
        near.cover(0, 0, 1e9);
        return IntStream.range(0, near.count()).mapToObj(near::get).toList();
    }

    private static List<List<Double>> ends(Level level) {
        return outline(level).stream()
                .map(c -> List.of(c.fromX + 0.0, c.fromY + 0.0, c.toX + 0.0, c.toY + 0.0, c.radius))
                .toList();
    }

    private static List<List<Double>> square() {
        Level plain = new Level();
        plain.addPolygon(SQUARE);
        assertThat(ends(plain)).hasSize(4);
        return ends(plain);
    }

    @Test
    void aBoxForEachTileIsOneSquare() {
        for (int tile = 0; tile < 16; tile++) {
            level.addBox(tile * 7 % 4, Math.floorDiv(tile, 4), 1, 1);
        }
        assertThat(ends(level)).containsExactlyInAnyOrderElementsOf(square());
    }

    @Test
    void windingRepeatedPointsOverlapsAndBuriedShapesMakeNoDifference() {
        level.addPolygon(new double[][] {{0, 0}, {0, 1}, {0, 4}, {0, 4}, {3, 4}, {3, 0}, {0, 0}});
        level.addBox(1, 0, 3, 4);
        level.addBox(1, 0, 3, 4);
        level.addCircle(2, 2, 1.9);
        level.addWall(1, 1, 3, 2);
        level.addWall(4, 3, 4, 1);
        assertThat(ends(level)).containsExactlyInAnyOrderElementsOf(square());
    }

    @Test
    void turnedTilesThatWereRoundedToFloatsHaveNoSeams() {
        for (int tile = 0; tile < 100; tile++) {
            double[][] box = new double[4][];
            for (int i = 0; i < 4; i++) {
                // Each tile rounds its own place, as an engine's transform does, so neighbours differ in the last bits.
                double u = tile % 10;
                double v = Math.floorDiv(tile, 10);
                float x = (float) (900 + 13.7 * u - 7.9 * v);
                float y = (float) (700 + 7.9 * u + 13.7 * v);
                double du = SQUARE[i][0] / 4;
                double dv = SQUARE[i][1] / 4;
                box[i] = new double[] {x + (float) (13.7 * du - 7.9 * dv), y + (float) (7.9 * du + 13.7 * dv)};
            }
            level.addPolygon(box);
        }
        assertThat(outline(level)).hasSize(4);
    }

    @Test
    void aCircleThatTouchesTheMiddleOfAWallLeavesItWhole() {
        level.addPolygon(SQUARE);
        level.addCircle(2, 5, 1);
        assertThat(ends(level)).hasSize(5).containsAll(square());
    }

    @Test
    void shapesWithNoAreaAreStillSolid() {
        level.addPolygon(new double[][] {{0, 0}, {1, 0}, {3, 0}});
        level.addWall(5, 5, 5, 5);
        assertThat(outline(level)).hasSize(2);
        assertThat(level.isClear(2, -1, 2, 1, 0)).isFalse();
        assertThat(level.isFree(5.4, 5, 0.5)).isFalse();
    }

    @Test
    void bothLoopsOfAPolygonThatCrossesItselfAreSolid() {
        level.addPolygon(new double[][] {{0, 0}, {4, 4}, {4, 0}, {0, 4}});
        assertThat(outline(level)).hasSize(6);
        assertThat(List.of(level.isFree(1, 2, 0), level.isFree(3, 2, 0), level.isFree(2, 3.5, 0.5)))
                .containsExactly(false, false, true);
    }

    @Test
    void theOutlineIsAsLongAsThatOfTheUnion() {
        for (int seed : List.of(0, 3, 5, 8, 10, 13, 15, 18)) {
            ReferenceLevel reference = new ReferenceLevel(seed);
            double length = outline(reference.level()).stream()
                    .mapToDouble(c -> Math.hypot(c.toX - c.fromX, c.toY - c.fromY))
                    .sum();
            assertThat(length).isCloseTo(reference.widened(0, 1).getLength(), within(0.01));
        }
    }

    @Test
    void gapsAndCastsAgreeWithJts() {
        DiscSweep sweep = new DiscSweep();
        for (int seed = 0; seed < 15; seed++) {
            ReferenceLevel reference = new ReferenceLevel(seed);
            Level random = reference.level();
            Random dice = ReferenceLevel.random(-seed);
            for (int i = 0; i < 60; i++) {
                double radius = i % 2 * 0.3;
                Coordinate a = reference.freePoint(dice, radius);
                Coordinate b = new Coordinate(a.x + dice.nextDouble(-6, 6), a.y + dice.nextDouble(-6, 6));
                Geometry way = ReferenceLevel.JTS.createLineString(new Coordinate[] {a, b});
                boolean clear = reference.gap(way) > radius;
                assertThat(random.geometry().leastGap(a.x, a.y, 99))
                        .isCloseTo(reference.gap(ReferenceLevel.point(a.x, a.y)), within(1e-3));
                assertThat(random.isFree(b.x, b.y, radius))
                        .isEqualTo(reference.gap(ReferenceLevel.point(b.x, b.y)) > radius);
                assertThat(random.isClear(a.x, a.y, b.x, b.y, radius)).isEqualTo(clear);
                sweep.start(a.x, a.y, b.x - a.x, b.y - a.y, radius);
                assertThat(random.geometry().cast(sweep)).isEqualTo(!clear);
                double share = sweep.time() - 1e-9;
                Coordinate stop = new Coordinate(a.x + share * (b.x - a.x), a.y + share * (b.y - a.y));
                if (!clear) {
                    assertThat(reference.gap(ReferenceLevel.JTS.createLineString(new Coordinate[] {a, stop})))
                            .isCloseTo(radius, within(1e-3))
                            .isGreaterThan(radius - 1e-9);
                }
            }
        }
    }

    @Test
    void editsLeaveTheOutlineOfALevelThatWasBuiltThatWay() {
        for (int seed = 0; seed < 20; seed++) {
            ReferenceLevel reference = new ReferenceLevel(seed);
            Level edited = reference.level();
            Random random = ReferenceLevel.random(-seed);
            List<Integer> handles = new ArrayList<>(
                    IntStream.range(0, reference.solids.size()).boxed().toList());
            for (int edit = 0; edit < 15; edit++) {
                edited.prepare(0);
                edited.remove(handles.remove(random.nextInt(handles.size())));
                edited.move(handles.get(random.nextInt(handles.size())), random.nextInt(-2, 3), random.nextInt(-2, 3));
                handles.add(ReferenceLevel.solid(seed % 5 % 4, random).addTo(edited, 1, 0));
                assertThat(ends(edited))
                        .as("seed %d", seed)
                        .containsExactlyInAnyOrderElementsOf(ends(Level.load(edited.save())));
            }
        }
    }

    @Test
    void aMoveIsFromWhereTheShapeWasAddedAndNearShapesFollowIt() {
        int door = level.addWall(0, 0, 2, 0);
        NearShapes near = new NearShapes(level.geometry(), 5);
        assertThat(near.leastGap(10, 3, 4)).isEqualTo(4);
        level.move(door, 5, 5);
        level.move(door, 10, 0, 450);
        assertThat(near.leastGap(10, 3, 4)).isEqualTo(1);
        int version = level.version();
        level.move(door, 10, 0, 90);
        assertThat(level.version()).isEqualTo(version);
    }

    @Test
    void aSavedLevelOfVersionOneLoadsAndSavesUnchanged() throws IOException {
        try (InputStream fixture = LevelTest.class.getResourceAsStream("/level-version-1.json")) {
            String text = new String(fixture.readAllBytes(), StandardCharsets.UTF_8);
            Level loaded = Level.load("\uFEFF" + text.replace("\n", "\r\n"));
            assertThat(loaded.save()).isEqualTo(text);
            assertThat(List.of(loaded.isFree(1, 1, 1), loaded.isFree(-0.5, 3, 0), loaded.isFree(2, 2, 0)))
                    .containsExactly(true, false, false);
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            1 | {"circle": [0, 0, -1]}           | the radius of shapes[0] is -1.0
            1 | {"wall": [0, 0, 1]}              | shapes[0].wall has 3 numbers; give 4
            1 | {"wall": [0, 0, 1, 1e99]}        | shapes[0].wall[3] is 1.0E99
            1 | {"polygon": [[0, 0], [1, 1]]}    | shapes[0].polygon has 2 points
            1 | {"capsule": []}                  | shapes[0] is no shape
            2 | {"circle": [0, 0, 1]}            | version is not 1
            """)
    void aFaultInASavedLevelIsNamed(int version, String shape, String message) {
        String text = "{\"format\": \"steertune-level\", \"version\": " + version + ", \"shapes\": [" + shape + "]}";
        assertThatIllegalArgumentException().isThrownBy(() -> Level.load(text)).withMessageContaining(message);
    }

    @Test
    void badNumbersAndHandlesAreRefusedAndChangeNothing() {
        int gone = level.addCircle(0, 0, 1);
        int kept = level.addCircle(0, 0, 2);
        level.remove(gone);
        String before = level.save();
        refuses(() -> level.addCircle(0, 0, -1), "a circle's radius is -1.0");
        refuses(() -> level.addCircle(0, 0, Double.NaN), "a circle's radius is NaN");
        refuses(() -> level.addWall(0, 0, Double.NaN, 1), "a wall's end is (NaN, 1.0)");
        refuses(() -> level.addPolygon(new double[][] {{0, 0}, {1, 0}, {1, Double.NaN}}), "point 2 of a polygon");
        refuses(() -> level.addPolygon(new double[][] {{0, 0}, {1, 0}, {1}}), "give [x, y]");
        refuses(() -> level.move(kept, 0, 0, Double.NaN), "angle is NaN");
        refuses(() -> level.remove(gone), "no shape with the handle 0");
        refuses(() -> level.prepare(-1), "the radius is -1.0");
        refuses(() -> Level.load("{}"), "no saved level");
        assertThat(level.save()).isEqualTo(before);
    }

    private static void refuses(Runnable call, String message) {
        assertThatIllegalArgumentException().isThrownBy(call::run).withMessageContaining(message);
    }
}
