package dev.steertune.app.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.steertune.optimizer.spi.stored.RunFolder;
import dev.steertune.results.spi.RunRestorer;
import dev.steertune.results.spi.RunStore;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TrainCommandTest {
    private static final String JOB = """
            scenarios: {train: [{generate: obstacle-field, count: 5, difficulty: 0.2}]}
            combiners: [blend, priority]
            budget: {episodes: 200}
            """;

    @TempDir
    Path folder;

    private Cli train(String more, Object... args) throws IOException {
        Path job = Files.writeString(folder.resolve("job.yaml"), JOB + more);
        return Cli.run(Stream.concat(Stream.of("train", job, "--out", folder.resolve("run")), Stream.of(args))
                .toArray());
    }

    @Test
    void aPolicyIsSimulatedReportedAndStoredLikeAnyOtherResult() throws IOException {
        assumeTrue(Cli.HAS_TRAINER, "these tests get the trainer only with -Pchecks");
        Path store = folder.resolve("store.db");
        Cli trained = train("policy: {episodes: 100}", "--store", store);
        Path run = folder.resolve("run");

        assertThat(trained.exit()).as(trained.err()).isZero();
        assertThat(trained.out())
                .contains("the best single combiner", "baseline.json")
                .containsOnlyOnce("(recommended)");
        assertThat(run.resolve("report.html")).exists();
        Path scenario = Cli.ROOT.resolve("configs/scenarios/tasks/route.yaml");
        assertThat(Cli.run("simulate", scenario, "--params", run.resolve("params.json"), "--json")
                        .out())
                .contains("\"success\"");
        assertThat(Cli.run("export", run, "--target", "java", "--out", folder.resolve("export"))
                        .exit())
                .isZero();
        try (RunStore stored = RunStore.at(store.toString())) {
            RunFolder restored =
                    RunRestorer.restore(stored, new RunFolder(run).manifest().id(), folder.resolve("restored"));
            assertThat(restored.paramsFile()).hasSameBinaryContentAs(run.resolve("params.json"));
            assertThat(restored.baselineFile()).hasSameBinaryContentAs(run.resolve("baseline.json"));
        }
        Cli tuned = Cli.run("tune", Files.writeString(folder.resolve("again.yaml"), JOB + "start: run/params.json"));
        assertThat(tuned.err()).contains("holds a policy", "baseline.json");
    }

    @Test
    void aBadBudgetLeavesNothingBehind() throws IOException {
        Cli refused = train("policy: {episodes: 0}");
        assertThat(refused.exit()).isEqualTo(2);
        assertThat(refused.err()).contains("job.yaml:4", "policy.episodes");
        assertThat(folder.resolve("run")).doesNotExist();
    }

    @Test
    void withNoTrainerItSaysHowToGetOne() throws IOException {
        Files.writeString(folder.resolve("job.yaml"), JOB);
        String withoutTrainer = Stream.of(System.getProperty("java.class.path").split(File.pathSeparator, -1))
                .filter(entry -> !Path.of(entry).startsWith(Cli.ROOT.resolve("trainer")))
                .filter(entry -> !entry.matches(".*steertune-trainer[-0-9.]*jar"))
                .collect(Collectors.joining(File.pathSeparator));
        // Of two class paths, Java takes the last.
        try (Child train =
                Child.java(folder, "-cp", withoutTrainer, Main.class.getName(), "train", "job.yaml", "--out", "run")) {
            train.says("-Ptrainer");
            assertThat(train.process().onExit().join().exitValue()).isEqualTo(2);
        }
        assertThat(folder.resolve("run")).doesNotExist();
    }
}
