package dev.steertune.app.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.DeflaterOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Each limit of docs/files.md is refused in a heap of 256 MB. With {@code -Dlimits.cold=true} this is a benchmark too: each
 * gets a run of the launcher, and must take under 2 s of processor time.
 */
class LimitsTest {
    private static final String BODY = "\"body\":{\"radius\":0.1,\"maxSpeed\":1,\"maxAcceleration\":1}";
    private static final String AGENT = "{\"start\":[0,0]," + BODY + "}";
    private static final String MAP = "<map width='9' height='9' tilewidth='8' tileheight='8'>%s</map>";

    private static final Path DEFAULTS = Cli.ROOT.resolve("configs/params/defaults.yaml");

    @TempDir
    Path folder;

    private final List<String> files = new ArrayList<>();
    private final List<String> refusals = new ArrayList<>();

    @Test
    void everyLimitIsRefusedInASmallHeap() throws IOException {
        documents();
        scenarios();
        levels();
        boolean cold = Boolean.getBoolean("limits.cold");
        List<String> lines = (cold ? refuseByLauncher() : refuseInOneJvm()).toList();
        if (cold) {
            lines.forEach(System.out::println);
        }
        assertThat(lines)
                .zipSatisfy(refusals, (line, refusal) -> assertThat(line).contains(" ms, exit 2: ", refusal));
        if (cold) {
            assertThat(lines)
                    .allSatisfy(line -> assertThat(Integer.parseInt(line.replaceFirst(" .*", "")))
                            .as(line)
                            .isLessThan(2000));
        }
    }

    private void documents() throws IOException {
        past("over the limit of 16 MB", "size.json", " ".repeat(17 << 20));
        past("4 MB for YAML", "size.yaml", "# a comment\n".repeat(400_000));
        past("longer than 65536", "word.yaml", "name: " + "x".repeat(4_000_000));
        past("more than 40 deep", "deep.json", "[".repeat(1_000_000));
        past("more than 40 deep", "deep.yaml", "[ ".repeat(1_000_000));
        past("more than 1000000 values", "values.json", "[" + "[1],".repeat(4_000_000) + "]");
        past("more than 250000 values", "values.yaml", "[" + "[1], ".repeat(800_000) + "]");
        past(
                "more than 250000 values",
                "laughs.yaml",
                "a0: &a0 x\n" + joined(30, i -> "a%d: &a%1$d [*a%d, *a%2$d]\n".formatted(i + 1, i)));
        past("aliases expand", "echoes.yaml", "- &a " + "x".repeat(60_000) + "\n" + "- *a\n".repeat(200_000));
        past("give a number above 0", "digits.yaml", "timeStep: '" + "1".repeat(60_000) + "x'");
    }

    private void scenarios() throws IOException {
        String circle = "{\"type\":\"circle\",\"center\":[5,5],\"radius\":1},";
        String planned = "\"agents\":[{\"start\":[0,0]," + BODY + ",\"route\":{\"plan\":true,\"waypoints\":[%s]}}]";
        past("ten million time steps", "steps.yaml", "timeLimit: 1e9");
        past("from 1 to 200000", "count.json", "{\"agents\":[{\"count\":200001," + BODY + "}]}");
        past("more than 20000 entries", "agents.json", "{\"agents\":[" + (AGENT + ",").repeat(20_001) + "]}");
        past("more than 100000 entries", "obstacles.json", "{\"obstacles\":[" + circle.repeat(100_001) + "]}");
        past("more than 100000 entries", "pickups.json", "{\"pickups\":[" + "{\"at\":[1,1]},".repeat(100_001) + "]}");
        past(
                "100000 corners",
                "corners.json",
                "{\"obstacles\":[" + circle.repeat(10_001) + "]," + planned.formatted("[1,0]") + "}");
        past("20000 waypoints", "waypoints.json", "{" + planned.formatted("[1,0],".repeat(20_001)) + "}");
        past(
                "at most 100",
                "behaviours.yaml",
                "agents: [{" + BODY.replace(":", ": ") + ", controller: {combiner: blend, behaviours: ["
                        + "seek, ".repeat(101) + "]}}]");
    }

    private void levels() throws IOException {
        String header = "type octile\nheight %d\nwidth %d\nmap\n";
        past(
                "more than 10000 cells wide or high",
                "tall.map",
                header.formatted(8_000_000, 1) + ".\n".repeat(8_000_000));
        past(
                "100000 corners",
                "chequers.map",
                header.formatted(4000, 4000) + (".@".repeat(2000) + "\n" + "@.".repeat(2000) + "\n").repeat(2000));
        Files.writeString(folder.resolve("a.map"), header.formatted(1, 2) + "..");
        past("more than 50000 problems", "problems.scen", "0 a.map 2 1 0 0 1 0 1\n".repeat(700_000));
        past("more than 16777216 cells", "area.tmx", MAP.formatted(walls(5000, i -> 0)));
        past("compression bomb", "bomb.tmx", MAP.formatted(walls(4096, i -> 0).replace("4096", "9")));
        past("100000 corners", "chequers.tmx", MAP.formatted(walls(4096, i -> (i + i / 4096) % 2)));
        past("more than 1000 layers", "layers.tmx", MAP.formatted("<objectgroup/>".repeat(1001)));
        past("more than 100 deep", "deep.tmx", MAP.formatted("<group>".repeat(1_000_000)));
        past("more than 500000 values", "values.tmx", MAP.formatted("<a/>".repeat(4_000_000)));
        past("more than 500000 values", "values.tmj", "{\"a\":[" + "{},".repeat(5_000_000) + "]}");
        past("XML entity", "entity.tmx", "<!DOCTYPE map [<!ENTITY a 'a'>]>" + MAP.formatted("&a;"));
        past(
                "more than 100000 points",
                "polygon.tmx",
                MAP.formatted("<objectgroup name='Walls'><object><polygon points='" + "1,1 ".repeat(4_000_000)
                        + "'/></object></objectgroup>"));
        String round =
                "<tileset firstgid='1'><tile id='0'><objectgroup><object width='4' height='4'><ellipse/></object></objectgroup></tile></tileset>";
        past("more than 300000 points", "shapes.tmx", MAP.formatted(round + walls(1000, i -> 1)));
        past(
                "100000 corners",
                "diamonds.tmx",
                MAP.replace("<map", "<map orientation='staggered'").formatted(walls(260, i -> i / 260 % 2)));
        past("100000 corners", "posts.tmx", MAP.formatted(round.replace("<ellipse/>", "") + walls(270, i -> 1)));
        String objects = MAP.formatted("<objectgroup name='Walls'>%s</objectgroup>");
        past(
                "100000 corners",
                "bars.tmx",
                objects.formatted(joined(
                        600,
                        i -> i % 2 == 0
                                ? "<object x='%d' y='-1' width='1' height='1300'/>".formatted(2 * i)
                                : "<object y='%d' x='-1' height='1' width='1300'/>".formatted(2 * i))));
        past(
                "100000 corners",
                "star.tmx",
                objects.formatted("<object><polygon points='"
                        + joined(
                                2001,
                                i -> (int) (1e6 * Math.cos(i * 1000 * 2 * Math.PI / 2001)) + ","
                                        + (int) (1e6 * Math.sin(i * 1000 * 2 * Math.PI / 2001)) + " ")
                        + "'/></object>"));
        String zigzag =
                "<object y='%d'><polyline points='" + joined(20_000, i -> i + "," + i % 2 + " ") + "'/></object>";
        past("100000 corners", "lines.tmx", objects.formatted(joined(3, i -> zigzag.formatted(2 * i))));
        String saved = "{\"format\": \"steertune-level\", \"shapes\": [%s]}";
        past(
                "100000 corners",
                "circles.json",
                saved.formatted(joined(10_001, i -> "{\"circle\": [" + i + ", 0, 0.4]},")));
        past(
                "100000 corners",
                "boxes.json",
                saved.formatted(joined(
                        25_001, i -> "{\"polygon\": [[%d, 0], [%1$d.5, 0], [%1$d.5, 1], [%1$d, 1]]},".formatted(i))));
        String ldtk = """
                {"defs": {"layers": [{"uid": 1}]}, "levels": [{"pxWid": 9, "pxHei": 9, "layerInstances": [
                  {"__identifier": "Walls", "__type": "IntGrid", "__cWid": 2001, "__cHei": 2000, "__gridSize": 8, "layerDefUid": 1, %s}]}]}""";
        past("100000 corners", "chequers.ldtk", ldtk.formatted("\"intGridCsv\": [" + "0,1,".repeat(2_001_000) + "]"));
        past("1000000 tiles", "tiles.ldtk", ldtk.formatted("\"gridTiles\": [" + "{},".repeat(5_000_000) + "]"));
        Files.writeString(folder.resolve("a.tsx"), "<tileset>" + "<!-- a comment -->".repeat(60_000) + "</tileset>");
        past("over 32 MB", "tilesets.tmx", MAP.formatted("<tileset firstgid='1' source='a.tsx'/>".repeat(10_000)));
    }

    private void past(String refusal, String name, String content) throws IOException {
        Files.writeString(folder.resolve(name), content);
        files.add(name);
        refusals.add(refusal);
    }

    private static String walls(int side, IntUnaryOperator tile) throws IOException {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (OutputStream out = new DeflaterOutputStream(packed)) {
            byte[] row = new byte[side * Integer.BYTES];
            for (int y = 0; y < side; y++) {
                for (int x = 0; x < side; x++) {
                    row[x * Integer.BYTES] = (byte) tile.applyAsInt(y * side + x);
                }
                out.write(row);
            }
        }
        return "<layer name='Walls' width='%d' height='%1$d'><data encoding='base64' compression='zlib'>%s</data></layer>"
                .formatted(side, Base64.getEncoder().encodeToString(packed.toByteArray()));
    }

    private static String joined(int count, IntFunction<String> part) {
        return IntStream.range(0, count).mapToObj(part).collect(Collectors.joining());
    }

    private Stream<String> refuseByLauncher() {
        String timed = """
                export STEERTUNE_JAVA_OPTS=-Xmx256m
                TIMEFORMAT='%3U %3S'
                { time said=$("$@" 2>&1); } 2>time.txt
                code=$?
                read -r user system <time.txt
                echo "$((10#${user//[.,]/} + 10#${system//[.,]/})) ms, exit $code: $said"
                """;
        Path launcher = Cli.ROOT.resolve("steertune");
        // It may have to build first.
        Child.start(folder, launcher, "--version").succeeds();
        return files.stream()
                .map(file -> Child.start(
                                folder, "bash", "-c", timed, "bash", launcher, "simulate", file, "--params", DEFAULTS)
                        .succeeds()
                        .strip());
    }

    private Stream<String> refuseInOneJvm() {
        List<Object> words = new ArrayList<>(List.of(Child.tool("java"), "-Xmx256m", "-XX:+UseParallelGC"));
        words.addAll(List.of("-XX:TieredStopAtLevel=1", "-cp", System.getProperty("java.class.path")));
        words.addAll(List.of(Driver.class.getName(), DEFAULTS));
        words.addAll(files);
        return Child.start(folder, words.toArray()).succeeds().lines();
    }

    /** Simulates each file, and prints what that took and said. */
    static final class Driver {
        public static void main(String[] args) {
            Duration before = Duration.ZERO;
            for (int i = 1; i < args.length; i++) {
                StringWriter err = new StringWriter();
                int exit = Main.run(
                        new PrintWriter(Writer.nullWriter()),
                        new PrintWriter(err),
                        "simulate",
                        args[i],
                        "--params",
                        args[0]);
                Duration now = ProcessHandle.current().info().totalCpuDuration().orElseThrow();
                System.out.println(now.minus(before).toMillis() + " ms, exit " + exit + ": "
                        + err.toString().strip());
                before = now;
            }
        }

        private Driver() {}
    }
}
