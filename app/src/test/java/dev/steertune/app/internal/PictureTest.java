package dev.steertune.app.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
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
