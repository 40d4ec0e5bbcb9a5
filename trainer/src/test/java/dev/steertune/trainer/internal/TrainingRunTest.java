package dev.steertune.trainer.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.steertune.optimizer.spi.Reproduction;
import dev.steertune.optimizer.spi.Run;
import dev.steertune.optimizer.spi.evaluation.Cancellation;
import dev.steertune.optimizer.spi.evaluation.Evaluator;
import dev.steertune.optimizer.spi.evaluation.RunOptions;
import dev.steertune.optimizer.spi.job.Job;
import dev.steertune.optimizer.spi.stored.FinishedRun;
import dev.steertune.optimizer.spi.stored.RunEvent;
import dev.steertune.optimizer.spi.stored.RunFolder;
import dev.steertune.optimizer.spi.stored.RunListener;
import dev.steertune.optimizer.spi.stored.Summary;
import dev.steertune.optimizer.spi.stored.TrainingSummary;
import dev.steertune.optimizer.spi.stored.TrainingSummary.Point;
import dev.steertune.simulator.spi.document.Documents;
import dev.steertune.simulator.spi.document.Json;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TrainingRunTest {
    private static final String JOB = """
            scenarios:
              train: [{generate: obstacle-field, count: 5, difficulty: 0.2}, {generate: chase, count: 5, difficulty: 0}]
              test: [{generate: obstacle-field, count: 3, seed: %d}]
            combiners: [blend, dither]
            budget: {episodes: 300}
            policy: {episodes: 200}
            """;

    @TempDir
    static Path folders;

    private static RunFolder straight;

    private static RunFolder train(String name, String job, Optional<FinishedRun> from, RunOptions options) {
        Job read = Job.of(Documents.parse(job, "job.yaml", folders));
        try (Run run = Run.createTraining(read, from, id -> folders.resolve(name))) {
            run.execute(options);
            return run.folder();
        }
    }

    @BeforeAll
    static void trainOnce() {
        straight = train("straight", JOB.formatted(2), Optional.empty(), RunOptions.local(1));
    }

    @Test
    void theSummaryTheEventsAndTheFilesAgree() {
        Summary summary = straight.summary();
        TrainingSummary learning = summary.learning();
        List<Point> curve = learning.curve();

        assertThat(curve.get(0).episodes()).isZero();
        assertThat(curve.get(curve.size() - 1).episodes()).isEqualTo(200);
        assertThat(points(straight)).isEqualTo(curve);
        assertThat(learning.members())
                .extracting(TrainingSummary.Member::role)
                .startsWith("baseline")
                .contains("wary", "detour at 110");
        assertThat(learning.members().stream()
                        .mapToDouble(TrainingSummary.Member::share)
                        .sum())
                .isCloseTo(1, within(1e-9));
        assertThat(learning.oracle().mean("completed"))
                .isGreaterThanOrEqualTo(summary.start().test().mean("completed"));
        // The baseline is the first member, and its safety filter follows the whole policy.
        JsonNode policy = summary.winner().parameters().at("/controllers/default");
        ObjectNode baseline =
                summary.start().parameters().at("/controllers/default").deepCopy();
        assertThat(policy.get("safety")).isNotNull().isEqualTo(baseline.remove("safety"));
        assertThat(policy.at("/combiner/controllers/0")).isEqualTo(baseline);
        assertThat(straight.baselineFile())
                .hasContent(Json.pretty(summary.start().parameters()));
        assertThat(straight.learningFile()).doesNotExist();
    }

    @Test
    void neitherTheThreadsNorTheTestScenariosChangeThePolicy() {
        RunFolder other = train("other", JOB.formatted(3), Optional.empty(), RunOptions.local(3));
        assertThat(other.paramsFile()).hasSameBinaryContentAs(straight.paramsFile());
        assertThat(points(other)).isEqualTo(points(straight));
    }

    @Test
    void aRunThatIsStoppedInEachStageEndsTheSame() {
        assertThatThrownBy(() -> train("stopped", JOB.formatted(2), Optional.empty(), stoppingAt(0.1)))
                .isInstanceOf(CancellationException.class);
        try (Run run = Run.open(folders.resolve("stopped"))) {
            for (double spent : new double[] {0.3, 0.7}) {
                assertThatThrownBy(() -> run.execute(stoppingAt(spent))).isInstanceOf(CancellationException.class);
            }
            assertThat(run.folder().learningFile()).exists();
            run.execute(RunOptions.local(2));
            assertThat(run.folder().paramsFile()).hasSameBinaryContentAs(straight.paramsFile());
            assertThat(points(run.folder())).isEqualTo(points(straight));
            assertThat(Reproduction.differences(run.folder(), RunOptions.local(2)))
                    .isEmpty();
        }
    }

    @Test
    void combinersCanComeFromAnotherRun() {
        RunFolder again = train("from", JOB.formatted(2), Optional.of(straight.record()), RunOptions.local(2));
        assertThat(again.baselineFile()).hasSameBinaryContentAs(straight.baselineFile());
        assertThat(again.events()).noneMatch(event -> event.type() == RunEvent.Type.GENERATION);
    }

    @Test
    void withNothingToGainTheBaselineIsRecommended() {
        String pinned = """
                scenarios: {train: [{generate: obstacle-field, count: 2}]}
                controllers: {default: {combiner: blend, behaviours: [seek], fixed: true}}
                policy: {episodes: 20}
                """;
        Summary summary =
                train("pinned", pinned, Optional.empty(), RunOptions.local(1)).summary();
        assertThat(summary.learning().beatsBaseline()).isFalse();
        assertThat(summary.warnings()).anyMatch(warning -> warning.contains("Ship baseline.json"));
    }

    private static List<Point> points(RunFolder folder) {
        return folder.events().stream()
                .filter(event -> event.type() == RunEvent.Type.LEARNT)
                .map(event -> ((RunEvent.Learnt) event.payload()).point())
                .toList();
    }

    private static RunOptions stoppingAt(double share) {
        Cancellation cancellation = new Cancellation();
        RunListener stopper = new RunListener() {
            @Override
            public void on(RunEvent event) {}

            @Override
            public void progress(long episodes, double spent) {
                if (spent >= share) {
                    cancellation.request();
                }
            }
        };
        return new RunOptions(Evaluator.local(2), List.of(stopper), cancellation);
    }
}
