package dev.steertune.levels.internal;

import static dev.steertune.levels.internal.Maps.options;
import static dev.steertune.levels.internal.Maps.points;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.steertune.levels.internal.model.CornerLimit;
import dev.steertune.levels.internal.model.LevelData;
import dev.steertune.levels.internal.movingai.MovingAiReader;
import dev.steertune.simulator.InputException;
import java.nio.file.Path;
import java.util.BitSet;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MovingAiTest {
    private static final String MAP = "type octile\nheight 2\nwidth 4\nmap\n.T.G\nS...\n";

    private final Maps maps;

    MovingAiTest(@TempDir Path folder) {
        maps = new Maps(folder);
    }

    @Test
    void onRandomMapsExactlyTheBlockedCellsAreSolid() {
        Random random = new Random(1);
        for (int round = 0; round < 30; round++) {
            int width = 1 + random.nextInt(12);
            String[] rows = new String[1 + random.nextInt(12)];
            for (int y = 0; y < rows.length; y++) {
                rows[y] = random.ints(width, 0, 7)
                        .collect(StringBuilder::new, (row, i) -> row.append(".GS@OTW".charAt(i)), StringBuilder::append)
                        .toString();
            }
            String text =
                    "type octile\nheight " + rows.length + "\nwidth " + width + "\nmap\n" + String.join("\n", rows);
            LevelData level = MovingAiReader.readMap(maps.write("a.map", text), options(""));
            for (int y = 0; y < rows.length; y++) {
                for (int x = 0; x < width; x++) {
                    assertThat(Maps.isSolid(level, x + 0.5, y + 0.5)).isEqualTo(".GS".indexOf(rows[y].charAt(x)) < 0);
                }
            }
        }
    }

    @ParameterizedTest
    @CsvSource({
        "scenarios/dao/a.map.scen,    maps/dao/a.map, maps/dao/a.map",
        "x/y/scenarios/dao/a.map.scen, maps/dao/a.map, maps/dao/a.map",
        "scenarios/dao/a.map.scen,    a.map,          maps/dao/a.map",
        "dao-scen/a.map.scen,         a.map,          dao-map/a.map"
    })
    void problemsFindTheirMapAsTheBenchmarksLayThemOut(String problems, String named, String map) {
        maps.write(map, MAP);
        maps.write("maps/other/a.map", MAP.replace('T', '.'));
        Path file = maps.write(problems, "version 1\n0 " + named + " 4 2 0 0 3 1 4\n");
        assertThat(Maps.isSolid(MovingAiReader.readProblems(file, options("")), 1.5, 0.5))
                .isTrue();
    }

    @Test
    void problemsFindTheirMapByItsNameAndSkipThoseOfNoLength() {
        maps.write("my map.map", MAP);
        Path problems = maps.write("a.scen", """
                version 1
                0\tmaps/rooms/my map.map\t4\t2\t0\t0\t3\t1\t4

                0 maps/rooms/my map.map 4 2 2 1 2 1 0
                """);
        assertThat(LevelImport.read(problems, options("")).routes())
                .singleElement()
                .satisfies(route -> {
                    assertThat(route.start()).isEqualTo(points(0.5, 0.5)[0]);
                    assertThat(route.goal()).isEqualTo(points(3.5, 1.5)[0]);
                });
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            width 4  | width 5  | 0 a.map 4 2 0 0 3 1 4 | a.map:5: this row has 4 cells
            height 2 | height 3 | 0 a.map 4 2 0 0 3 1 4 | the map has 2 rows
            height 2 | tall 2   | 0 a.map 4 2 0 0 3 1 4 | a.map:2: this is not the header
            S...     | S.?.     | 0 a.map 4 2 0 0 3 1 4 | a.map:6: character 3
            map      | map      | 0 b.map 4 2 0 0 3 1 4 | a.scen:1: the map 'b.map' is missing
            map      | map      | 0 a.map 2 4 0 0 1 1 4 | is 4 by 2
            map      | map      | 0 a.map 4 2 1 0 3 1 4 | cell (1, 0) is not open
            map      | map      | 0 a.map 4 2 0 0 3     | not a Moving AI problem
            """)
    void refusesWithFileLineAndCause(String good, String bad, String problem, String message) {
        maps.write("a.map", MAP.replace(good, bad));
        assertThatThrownBy(() -> LevelImport.read(maps.write("a.scen", problem), options("")))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }

    @Test
    void theQuickCountOfCornersIsThatOfTheOutlines() {
        // A lone cell, two that meet at a corner, and an L: 4 + 8 + 6.
        String cells = """
            .........
            .@.@..@..
            ....@.@@.
            .........""".replace("\n", "");
        BitSet solid = new BitSet();
        IntStream.range(0, cells.length()).forEach(i -> solid.set(i, cells.charAt(i) == '@'));
        assertThat(CornerLimit.ofCells(solid, 9, 4)).isEqualTo(18);
    }
}
