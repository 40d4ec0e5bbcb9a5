package dev.steertune.app.internal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import dev.steertune.optimizer.spi.stored.RunFolder;
import dev.steertune.optimizer.spi.stored.StoredJson;
import dev.steertune.optimizer.spi.stored.Summary;
import dev.steertune.simulator.spi.document.Json;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** {@code tune}, {@code resume}, {@code reproduce} and {@code evaluate} on the real simulator. */
@Timeout(300)
class TuneCommandTest {
    private static final String JOB = """
            name: fields
            combiners: [context, dither]
            budget: {episodes: 3000}
            scenarios:
              train: [{generate: obstacle-field, count: 12, seed: 1, difficulty: 0.9}]
              test: [{generate: obstacle-field, count: 6, seed: 2}]
            """;

    @TempDir
    static Path temp;

    private static Path job;
    private static RunFolder alone;
    private static Cli tuned;

    @BeforeAll
    static void tune() throws IOException {
        job = Files.writeString(temp.resolve("job.yaml"), JOB);
        alone = new RunFolder(temp.resolve("alone"));
        tuned = Cli.run("tune", job, "--out", alone.path(), "--threads", 2);
    }

    @Test
    void printsDefaultsAgainstTunedAndWhereTheFilesAre() {
        Summary summary = alone.summary();

        assertThat(tuned.exit()).as(tuned.err()).isZero();
        assertThat(summary.winner().train().mean("score"))
                .isGreaterThan(summary.start().train().mean("score"));
        assertThat(tuned.out())
                .containsPattern("defaults +tuned +change \\(95% interval\\)")
                .containsPattern("success +\\d+% +\\d+% +[-+]?\\d+")
                .contains(
                        "balanced",
                        "cautious",
                        "fast",
                        "half the frame rate",
                        alone.paramsFile().toString());
        assertThat(tuned.err()).startsWith("Tuning fields on 12 scenarios").doesNotContain("\r");
    }

    @Test
    void testScenariosDoNotChangeTheParameters() throws IOException {
        Path other = Files.writeString(
                temp.resolve("other.yaml"), JOB.replace("obstacle-field, count: 6", "pickup-course, count: 2"));

        Cli.run("tune", other, "--out", temp.resolve("other"));

        assertThat(RunFolder.open(temp.resolve("other")).manifest().scenarios().test())
                .hasSize(2);
        assertThat(temp.resolve("other/params.json")).hasSameBinaryContentAs(alone.paramsFile());
    }

    @Test
    void aKilledRunOnOneThreadAndTheScalarKernelResumesToTheSameBytes() throws Exception {
        RunFolder folder = new RunFolder(temp.resolve("killed"));
        try (Child first = start("tune", job, "--out", folder.path(), "--threads", 1, "--kernel", "scalar")) {
            awaitCheckpoint(folder, first);
        }
        assertThat(folder.isFinished()).isFalse();
        assertThat(folder.isRunning()).isFalse();

        start("resume", folder.path(), "--threads", 1, "--kernel", "scalar").succeeds();

        assertThat(folder.paramsFile()).hasSameBinaryContentAs(alone.paramsFile());
    }

    @Test
    @DisabledOnOs(value = OS.WINDOWS, disabledReason = "it cannot send a signal that a process may handle")
    void aSignalKeepsTheBestSoFarAndPrintsHowToGoOn() throws Exception {
        RunFolder folder = new RunFolder(temp.resolve("my run"));
        try (Child run = start("tune", job, "--out", folder.path(), "--episodes", 10_000_000)) {
            awaitCheckpoint(folder, run);
            run.process().destroy();

            assertThat(run.process().waitFor()).isEqualTo(1);
            assertThat(run.output()).contains("steertune resume '" + folder.path() + "'");
            assertThat(folder.paramsFile()).content().contains("\"controllers\"");
        }
    }

    @Test
    void reproduceExitsWithOneOnceAnythingDiffers() throws IOException {
        RunFolder folder = new RunFolder(temp.resolve("small"));
        Cli.run("tune", job, "--out", folder.path(), "--episodes", 200, "--seed", 5);
        assertThat(Cli.run("reproduce", folder.path()).exit()).isZero();

        Files.writeString(
                folder.summaryFile(), Files.readString(folder.summaryFile()).replace("\"seed\": 5,", "\"seed\": 6,"));
        Cli edited = Cli.run("reproduce", folder.path());

        assertThat(edited.exit()).isEqualTo(1);
        assertThat(edited.out()).contains("summary.json: seed was 6 and is now 5");
    }

    @Test
    void evaluateGivesTheWinnerItsTrainingScoreAndGoesOnAfterABadLine() {
        InputStream stdin = System.in;
        String requests = "{\"combiner\": \"contxt\"}\n\n{\"parameters\": "
                + Json.line(alone.summary().winner().parameters()) + "}\n";
        System.setIn(new ByteArrayInputStream(requests.getBytes(UTF_8)));
        Cli cli;
        try {
            cli = Cli.run("evaluate", job);
        } finally {
            System.setIn(stdin);
        }

        List<JsonNode> lines =
                cli.out().lines().map(line -> StoredJson.parse(line, "answer")).toList();
        assertThat(cli.exit()).isEqualTo(2);
        assertThat(lines).hasSize(3);
        assertThat(lines.get(0).at("/spaces/1/combiner").asText()).isEqualTo("dither");
        assertThat(lines.get(1).get("error").asText()).contains("did you mean 'context'?");
        assertThat(lines.get(2).get("score").asDouble())
                .isCloseTo(alone.summary().winner().train().mean("score"), within(1e-12));
    }

    @ParameterizedTest
    @CsvSource({
        "--episodes, 0, give a whole number of 1 or more",
        "--threads, 0, give a whole number from 1",
        "--kernel, gpu, --kernel",
        "--seed, one, --seed"
    })
    void aBadFlagExitsWithTwoAndLeavesNoFolder(String flag, String value, String complaint) {
        Cli cli = Cli.run("tune", job, "--out", temp.resolve("never"), flag, value);

        assertThat(cli.exit()).isEqualTo(2);
        assertThat(cli.err()).contains(complaint);
        assertThat(temp.resolve("never")).doesNotExist();
    }

    @Test
    void refusesToOverwriteARunOrToResumeWhatIsNone() {
        assertThat(Cli.run("tune", job, "--out", alone.path()))
                .returns(2, Cli::exit)
                .extracting(Cli::err)
                .asString()
                .contains("already holds a run");
        assertThat(Cli.run("resume", temp).exit()).isEqualTo(2);
    }

    /** Until the baseline and some candidates have played. */
    private static void awaitCheckpoint(RunFolder folder, Child run) {
        Child.await(() -> folder.checkpointFile().toFile().length() > 5_000, run::output);
    }

    private static Child start(Object... args) {
        return Child.steertune(
                temp,
                Stream.concat(Stream.of(args), Stream.of("--store", "none")).toArray());
    }
}
