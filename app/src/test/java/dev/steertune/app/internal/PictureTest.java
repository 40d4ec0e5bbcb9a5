package dev.steertune.app.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.xpath.XPathFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.w3c.dom.Document;

class PictureTest {
    @TempDir
    Path folder;

    @Test
    void eachSceneIsDrawnWithItsNameAsTextAndItsMarks() throws Exception {
        SmallJobs.write(folder);
        Path file = folder.resolve("new/paths.svg");

        Cli drawn = Cli.run(
                "simulate",
                folder.resolve("levels/straight.yaml"),
                folder.resolve("short.yaml"),
                "--params",
                folder.resolve("start.yaml"),
                "--picture",
                file);

        assertThat(drawn.exit()).as(drawn.err()).isZero();
        Document svg = DocumentBuilderFactory.newInstance().newDocumentBuilder().parse(file.toFile());
        assertThat(find(svg, "//g[1]/text/title")).isEqualTo(SmallJobs.HOSTILE);
        assertThat(find(svg, "count(//img)")).isEqualTo("0");
        assertThat(find(svg, "//g[2]/text[2]")).isEqualTo("Out of time at 3.0 s, 1 collision, 1 of 1 pick-ups");
        assertThat(find(svg, "count(/svg/g/g/path[@class='collision' or @class='taken'])"))
                .isEqualTo("4");
    }

    @Test
    void aLevelWithYDownIsDrawnThatWayAndItsPlannedPathGoesRoundTheWall() throws Exception {
        String scenario = """
                obstacles: [{type: wall, from: [2, -9], to: [2, 3]}]
                agents:
                  - start: [0, 0]
                    body: {radius: 0.25, maxSpeed: 2, maxAcceleration: 6}
                    route: {waypoints: [[4, 0]], plan: true}
                """;
        String corner = "//g[1]/g/path[@class='route']/@d";

        // A unit is 160 cells, and the y of an SVG points down. The path turns just past y = 3.
        assertThat(find(draw(scenario), corner)).containsPattern("L\\d+ -5\\d\\d");
        assertThat(find(draw(scenario + "yDown: true"), corner)).containsPattern("L\\d+ 5\\d\\d");
    }

    @Test
    void aCrowdIsDrawnByItsDensityWithWhereItCollidedAndStuck() throws Exception {
        Document svg = draw("""
                timeLimit: 8
                stuckAfter: 8
                obstacles: [{type: wall, from: [6, -30], to: [6, 30]}]
                agents:
                  - count: 20
                    spawn: {min: [0, -3], max: [4, 3]}
                    body: {radius: 0.25, maxSpeed: 2, maxAcceleration: 6}
                    route: {waypoints: [[9, 0]]}
                """, "--params", Cli.ROOT.resolve("configs/params/seek-only.yaml"));

        assertThat(find(svg, "count(/svg/g[1]/g/path[@class='trail agent'])")).isEqualTo("0");
        for (String kind : List.of("density", "collision", "stuck")) {
            assertThat(find(svg, "count(/svg/g[1]/g/path[@class='" + kind + "'])"))
                    .isNotEqualTo("0");
        }
        assertThat(find(svg, "/svg/g[1]")).contains("20 of 20 agents failed").doesNotContain("…");
    }

    private Document draw(String scenario, Object... options) throws Exception {
        Path picture = folder.resolve("picture.svg");
        Stream<Object> command =
                Stream.of("simulate", Files.writeString(folder.resolve("a.yaml"), scenario), "--picture", picture);
        Cli cli = Cli.run(Stream.concat(command, Stream.of(options)).toArray());
        assertThat(cli.exit()).as(cli.err()).isZero();
        return DocumentBuilderFactory.newInstance().newDocumentBuilder().parse(picture.toFile());
    }

    @Test
    void aFileOfAnotherKindIsNotOverwritten() throws Exception {
        SmallJobs.write(folder);
        Path scenario = folder.resolve("short.yaml");

        Cli refused = Cli.run("simulate", scenario, "--params", folder.resolve("start.yaml"), "--picture", scenario);

        assertThat(refused.exit()).isEqualTo(2);
        assertThat(Files.readString(scenario)).isEqualTo(SmallJobs.FILES.get("short.yaml"));
    }

    private static String find(Document svg, String path) throws Exception {
        return XPathFactory.newInstance().newXPath().evaluate(path, svg);
    }
}
