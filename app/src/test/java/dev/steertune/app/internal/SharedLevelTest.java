package dev.steertune.app.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.steertune.optimizer.spi.stored.FinishedRun;
import dev.steertune.optimizer.spi.stored.Manifest;
import dev.steertune.optimizer.spi.stored.RunFolder;
import dev.steertune.simulator.spi.document.Documents;
import dev.steertune.simulator.spi.simulation.PreparedScenario;
import dev.steertune.simulator.spi.simulation.ScenarioFiles;
import dev.steertune.steering.Level;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A large level is stored once, from its import to its export. */
class SharedLevelTest {
    /** The x of one pillar, which no other number is. */
    private static final String MARK = "30.125";

    @TempDir
    Path folder;

    private Path scenario;
    private Path obstacles;

    @BeforeEach
    void importPillars() throws IOException {
        Level level = new Level();
        for (int i = 0; i < 225; i++) {
            level.addCircle(i == 0 ? Double.parseDouble(MARK) : 2 * (i % 15), 2 * Math.floorDiv(i, 15), 0.25);
        }
        Path saved = Files.writeString(folder.resolve("pillars.json"), level.save());
        Cli imported = Cli.run("import", saved, "--out", folder, "--routes", 8, "--radius", 0.3);
        assertThat(imported.exit()).as(imported.err()).isZero();
        scenario = folder.resolve("scenarios/test-001.json");
        obstacles = folder.resolve("scenarios/obstacles/level-1.json");
    }

    @Test
    void theImportTheRunAndItsEventsEachHaveItOnceAndTheExportHasIt() throws IOException {
        Path run = folder.resolve("run");
        Cli tuned = Cli.run("tune", folder.resolve("job.yaml"), "--episodes", 300, "--out", run);
        assertThat(tuned.exit()).as(tuned.err()).isZero();
        assertThat(copiesIn(folder.resolve("scenarios"))).isOne();
        assertThat(copiesIn(run.resolve("inputs"))).isOne();
        assertThat(copiesIn(run.resolve("events.jsonl"))).isOne();

        RunFolder stored = RunFolder.open(run);
        String hash = stored.manifest().scenarios().test().get(0).hash();
        String whole = PreparedScenario.read(Documents.read(scenario)).json();
        assertThat(whole).contains(MARK);
        assertThat(stored.scenario(hash)).isEqualTo(whole);
        assertThat(PreparedScenario.read(Documents.read(stored.scenarioFile(hash)))
                        .json())
                .isEqualTo(whole);
        FinishedRun fromEvents = FinishedRun.of("run", stored.events());
        for (Manifest.Input input : stored.manifest().scenarios().all()) {
            assertThat(fromEvents.scenarios().apply(input.hash())).isEqualTo(stored.scenario(input.hash()));
        }

        Cli export = Cli.run("export", run, "--target", "json", "--out", folder.resolve("game"));
        assertThat(export.exit()).as(export.err()).isZero();
        Level exported = Level.load(Files.readString(folder.resolve("game/steertune-level.json")));
        assertThat(List.of(exported.isFree(30.125, 0.5, 0.3), exported.isFree(30.125, 0.6, 0.3)))
                .containsExactly(false, true);

        try (Stream<Path> files = Files.list(run.resolve("inputs"))) {
            Path list = files.filter(file -> file.getFileName().toString().startsWith("obstacles-"))
                    .findAny()
                    .orElseThrow();
            Files.writeString(list, Files.readString(list).replace(MARK, "31"));
        }
        assertThatThrownBy(() -> stored.scenario(hash)).hasMessageContaining("was edited");
    }

    @Test
    void scenariosOnTwoLevelsHaveNoLevelToExport() {
        String json = PreparedScenario.read(Documents.read(scenario)).json();
        assertThat(ScenarioFiles.commonLevel(Stream.of(json, json))).isPresent();
        assertThat(ScenarioFiles.commonLevel(Stream.of(json, json.replace(MARK, "31"))))
                .isEmpty();
    }

    @Test
    void aFaultInTheFileOfObstaclesOrItsAbsenceIsNamed() throws IOException {
        assertThat(simulate().exit()).isZero();
        Files.writeString(obstacles, Files.readString(obstacles).replace(MARK, "\"left\""));
        assertThat(simulate().err()).contains("level-1.json:1", "center", "left");
        Files.delete(obstacles);
        assertThat(simulate().err()).contains("test-001.json", "obstacles/level-1.json", "path of a file");
    }

    @Test
    void aScenarioThatIsNoFileCannotNameOne() throws IOException {
        String json = Files.readString(scenario)
                .replace("obstacles/level-1.json", obstacles.toString().replace('\\', '/'));
        assertThatThrownBy(() -> PreparedScenario.read(Documents.parseJson(json, "sent")))
                .hasMessageContaining("give a list of obstacles");
    }

    private Cli simulate() {
        return Cli.run("simulate", scenario, "--params", Cli.ROOT.resolve("configs/params/defaults.yaml"));
    }

    private static long copiesIn(Path place) throws IOException {
        long copies = 0;
        try (Stream<Path> files = Files.walk(place)) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                copies += Files.readString(file).split("\\[" + MARK + ",0]", -1).length - 1;
            }
        }
        return copies;
    }
}
