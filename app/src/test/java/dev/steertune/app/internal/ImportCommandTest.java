package dev.steertune.app.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ImportCommandTest {
    private static final Path DUNGEON = Cli.ROOT.resolve("configs/levels/dungeon.tmx");
    private static final Path SEEK = Cli.ROOT.resolve("configs/params/seek-only.yaml");

    @TempDir
    Path folder;

    @Test
    void saysWhatItTookAndWritesAJobThatRunsWhateverTheLevelIsCalled() throws Exception {
        Path level = Files.copy(DUNGEON, folder.resolve("a & b's #1 [x].tmx"));
        Cli imported = Cli.run("import", level, "--out", folder, "--max-speed", 100);
        assertThat(imported.err()).isEmpty();
        assertThat(imported.out())
                .contains("tile layer 'Walls'", "5 tiles by collision shapes in tile layer 'Props'", "(x, -y)")
                .contains("radius 9.6, maxSpeed 100, maxAcceleration 400", "25 between 5 named starts");
        assertThat(DocumentBuilderFactory.newInstance()
                        .newDocumentBuilder()
                        .parse(folder.resolve("level.svg").toFile())
                        .getDocumentElement()
                        .getTextContent())
                .contains("a & b's #1 [x]");

        Cli tuned = Cli.run("tune", folder.resolve("job.yaml"), "--episodes", 300, "--out", folder.resolve("run"));
        assertThat(tuned.exit()).as(tuned.err()).isZero();
    }

    @Test
    void aLevelNamedDirectlyPlaysAsItsImportDoes() throws IOException {
        Cli.run("import", DUNGEON, "--out", folder);
        List<String> direct = simulate(List.of(DUNGEON), SEEK);
        assertThat(direct).hasSize(200).containsExactlyInAnyOrderElementsOf(simulate(scenarios(""), SEEK));
    }

    @Test
    void replacesAnEarlierImportOnlyWhenForcedAndKeepsOtherFiles() throws IOException {
        Cli.run("import", DUNGEON, "--out", folder);
        Files.writeString(folder.resolve("scenarios/mine.json"), "{}");
        Cli again = Cli.run("import", DUNGEON, "--out", folder, "--routes", 3);
        assertThat(again.exit()).isEqualTo(2);
        assertThat(again.err()).contains("--force");
        assertThat(scenarios("")).hasSize(201);

        assertThat(Cli.run("import", DUNGEON, "--out", folder, "--routes", 3, "--force")
                        .exit())
                .isZero();
        assertThat(scenarios("")).hasSize(4).contains(folder.resolve("scenarios/mine.json"));
    }

    @Test
    void flagsChooseTheSolidsTheLevelAndTheArea() {
        Path levels = Samples.RESOURCES.resolve("levels");
        Cli keep = Cli.run(
                "import",
                levels.resolve("keep.ldtk"),
                "--out",
                folder,
                "--routes",
                4,
                "--level-name",
                "hall",
                "--class",
                "walls",
                "--object",
                "Coin",
                "--ignore-object",
                "Exit",
                "--start",
                "40,24",
                "--no-shapes-only");
        assertThat(keep.out())
                .contains("27 cells by your choice", "1 object by your choice", "1 from a named start")
                .doesNotContain("Cellar");
        assertThat(Cli.run("import", DUNGEON, "--out", folder, "--force", "--routes", 1, "--shapes-only")
                        .out())
                .contains("'Props'")
                .doesNotContain("'Walls'");
        assertThat(Cli.run("import", DUNGEON, "--out", folder, "--force", "--start", "1;2")
                        .err())
                .contains("--start", "'120,48'");
        assertThat(Cli.run("import", levels.resolve("court.json"), "--out", folder, "--force", "--property", "solid")
                        .err())
                .contains("a saved level has no layers");
    }

    @ParameterizedTest
    @ValueSource(strings = {"{generate: obstacle-field, count: 10000}", "{level: never-read.tmx, routes: 10000}"})
    void aJobOfTooManyScenariosIsRefusedBeforeAnyIsMade(String entry) throws IOException {
        Files.writeString(folder.resolve("never-read.tmx"), "no map");
        Path job = Files.writeString(
                folder.resolve("job.yaml"), "scenarios:\n  train:\n" + ("    - " + entry + "\n").repeat(50));
        Cli tuned = Cli.run("tune", job, "--out", folder.resolve("run"));
        assertThat(tuned.err())
                .contains("job.yaml:13: scenarios.train[10] brings the job to more than 100000 scenarios");
        assertThat(tuned.exit()).isEqualTo(2);
    }

    @Test
    void badInputWritesNothing() {
        Cli radius = Cli.run("import", DUNGEON, "--out", folder, "--radius", "-1");
        assertThat(radius.err()).contains("--radius is -1; give a number above 0");
        Cli layer = Cli.run("import", DUNGEON, "--out", folder, "--collision", "Lava");
        assertThat(layer.err()).contains("no layer is called 'Lava'", "tile layer 'Walls'");
        assertThat(List.of(radius.exit(), layer.exit())).containsOnly(2);
        assertThat(folder).isEmptyDirectory();
    }

    @Test
    void tuningOnSomeRoutesOfTheRoomsCarriesOverToOthers() throws IOException {
        Cli.run("import", Cli.sharedData("movingai").resolve("room-64-64-8-even-1.scen"), "--out", folder);
        Cli.run("tune", folder.resolve("job.yaml"), "--episodes", 2000, "--out", folder.resolve("run"));
        assertThat(simulate(scenarios("test"), folder.resolve("run/params.json")))
                .hasSize(100)
                .filteredOn(line -> line.contains("\"success\":true"))
                .hasSizeGreaterThanOrEqualTo(95);
    }

    private List<Path> scenarios(String prefix) throws IOException {
        try (Stream<Path> files = Files.list(folder.resolve("scenarios"))) {
            return files.filter(file -> file.getFileName().toString().startsWith(prefix))
                    .toList();
        }
    }

    private static List<String> simulate(List<Path> scenarios, Path parameters) {
        List<Object> words = new ArrayList<>(List.of("simulate", "--json", "--params", parameters));
        words.addAll(scenarios);
        return Cli.run(words.toArray()).out().lines().toList();
    }
}
