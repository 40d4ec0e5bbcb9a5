package dev.steertune.app.internal;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.steertune.optimizer.spi.job.Budget;
import dev.steertune.optimizer.spi.job.Job;
import dev.steertune.optimizer.spi.job.TuningProblem;
import dev.steertune.optimizer.spi.stored.RunEvent;
import dev.steertune.optimizer.spi.stored.RunFolder;
import dev.steertune.results.spi.RunStore;
import dev.steertune.simulator.Parameters;
import dev.steertune.simulator.spi.document.Documents;
import dev.steertune.simulator.spi.scenario.ScenarioSpec;
import dev.steertune.simulator.spi.simulation.ScenarioFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What a release stored must open in every later one, so never write these files again: add a folder for a new format. */
class FormatsTest {
    private final Path folder;
    private final Path old;

    FormatsTest(@TempDir Path folder) {
        this.folder = folder;
        this.old = Samples.copyTo(folder);
    }

    private static String succeeds(Object... words) {
        Cli cli = Cli.run(words);
        assertThat(cli.exit()).as(cli.err()).isZero();
        return cli.out();
    }

    @Test
    void aJob() {
        try (TuningProblem problem = TuningProblem.open(Job.read(old.resolve("job.yaml")))) {
            assertThat(problem.job().budget()).isEqualTo(new Budget(60L, 600.0, 1000L));
            assertThat(List.of(
                            problem.scenarios().train().size(),
                            problem.scenarios().validation().size(),
                            problem.scenarios().test().size()))
                    .containsExactly(3, 1, 2);
            assertThat(problem.spaces()).extracting("name").containsExactly("context", "blend");
            assertThat(problem.objectives().limits()).hasSize(2);
        }
        succeeds("tune", old.resolve("job.yaml"), "--out", folder.resolve("new"), "--store", "none");
    }

    @ParameterizedTest
    @CsvSource({"external-job.yaml, gain", "gdx-ai-job.yaml, priority.threshold"})
    void aJobForAnotherEngine(String name, String firstDimension) {
        try (TuningProblem problem = TuningProblem.open(Job.read(old.resolve(name)))) {
            assertThat(problem.spaces().get(0).dimensions().get(0).name()).isEqualTo(firstDimension);
        }
    }

    @Test
    void aScenario() {
        ScenarioSpec scenario = ScenarioFiles.parse(Documents.read(old.resolve("scenario.yaml")));
        assertThat(scenario.agentCount()).isEqualTo(11);
        assertThat(scenario.stepsPerDecision()).isEqualTo(2);
        assertThat(scenario.movingObstacles()).hasSize(1);
        assertThat(scenario.agentSpecs())
                .extracting(agentSpec -> agentSpec.task().getClass().getSimpleName())
                .containsExactly("Route", "Survive", "Catch", "Escort", "Rest", "Collect", "Tag", "Flock");
        assertThat(scenario.agentSpecs().get(1).body().maxAcceleration()).isEqualTo(4);
    }

    @ParameterizedTest
    @CsvSource({"parameters.yaml, context", "run/params.json, blend", "training/params.json, policy"})
    void aParameterFileStillSteers(String name, String combiner) throws IOException {
        assertThat(Parameters.load(old.resolve(name))
                        .controller("default")
                        .combiner()
                        .type())
                .isEqualTo(combiner);
        Path field = Samples.filesIn(old.resolve("run/inputs")).get(0);
        JsonNode episode = Documents.parseJson(
                        succeeds("simulate", field, "--params", old.resolve(name), "--json"), "episode")
                .toJson();
        assertThat(episode.path("progress").asDouble()).isGreaterThan(0.2);
    }

    @ParameterizedTest
    @ValueSource(strings = {"run", "training"})
    void aRunFolderReportsAndExports(String name) throws IOException {
        Path run = old.resolve(name);
        assertThat(RunFolder.open(run).events()).allMatch(event -> event.payload() != null);
        succeeds("report", run);
        assertThat(run.resolve("report.html")).content().contains("field");
        succeeds("export", run, "--target", "json", "--out", folder.resolve("game"));
        assertThat(json(folder.resolve("game/params.json")).get("controllers"))
                .isEqualTo(json(run.resolve("params.json")).get("controllers"));
        assertThat(succeeds("resume", run, "--store", "none")).contains("field: ");
    }

    @Test
    void aDatabaseHoldsItsRunsEventsAndTakesMore() throws IOException {
        RunFolder run = RunFolder.open(old.resolve("run"));
        try (RunStore store = RunStore.at(old.resolve("store.db").toString())) {
            assertThat(store.events(run.manifest().id()).stream().map(RunEvent::payload))
                    .containsExactlyElementsOf(
                            run.events().stream().map(RunEvent::payload).toList());
            assertThat(store.record(run.manifest().id()).summary()).isEqualTo(run.summary());
        }
        Path job = Files.writeString(folder.resolve("job.yaml"), SmallJobs.GENERATED);
        succeeds("tune", job, "--out", folder.resolve("new"), "--store", old.resolve("store.db"));
        assertThat(succeeds("runs", "compare", run.path(), folder.resolve("new"), "--store", old.resolve("store.db")))
                .contains("field", "fields");
    }

    @ParameterizedTest
    @CsvSource({
        "job.yaml, tune job.yaml",
        "scenario.yaml, simulate scenario.yaml --params parameters.yaml",
        "parameters.yaml, simulate scenario.yaml --params parameters.yaml",
        "run/run.json, resume run",
        "run/summary.json, report run",
        "run/events.jsonl, resume run"
    })
    void aNewerFormatIsRefusedAndLeftAsItIs(String name, String command) throws IOException {
        Path file = old.resolve(name);
        String newer = Files.readString(file).replaceFirst("(format\"?: ?)1", "$199");
        Files.writeString(file, newer);
        Cli cli = Cli.run(List.of(command.split(" ", -1)).stream()
                .map(word -> Files.exists(old.resolve(word)) ? old.resolve(word) : word)
                .toArray());
        assertThat(cli.exit()).isEqualTo(2);
        assertThat(cli.err()).contains(file.toString(), "99", "upgrade it");
        assertThat(file).hasContent(newer);
    }

    @Test
    void aNewerOrDamagedDatabaseIsRefusedAndLeftAsItIs() throws IOException, SQLException {
        Path store = old.resolve("store.db");
        byte[] whole = Files.readAllBytes(store);
        try (Connection connection = DriverManager.getConnection("jdbc:sqlite:" + store);
                Statement statement = connection.createStatement()) {
            statement.execute("update flyway_schema_history set version = '99'");
        }
        refusesToWrite(store, "upgrade it");
        Files.write(store, Arrays.copyOf(whole, whole.length / 2));
        refusesToWrite(store, "damaged");
    }

    private void refusesToWrite(Path store, String why) throws IOException {
        byte[] before = Files.readAllBytes(store);
        Cli cli = Cli.run("send", old.resolve("run"), "--store", store);
        assertThat(cli.exit()).isEqualTo(2);
        assertThat(cli.err()).contains(store.toString(), why);
        assertThat(store).hasBinaryContent(before);
    }

    private static JsonNode json(Path file) {
        return Documents.read(file).toJson();
    }
}
