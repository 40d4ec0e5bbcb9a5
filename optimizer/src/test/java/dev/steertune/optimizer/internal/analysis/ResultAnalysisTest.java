package dev.steertune.optimizer.internal.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import dev.steertune.optimizer.spi.stored.MetricEstimates.Estimate;
import dev.steertune.optimizer.spi.stored.Summary;
import dev.steertune.optimizer.toy.Jobs;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ResultAnalysisTest {
    @TempDir
    Path folder;

    @Test
    void pairsTheWinnerWithTheStartAndWarnsOfNothingWhenAllIsWell() {
        Summary summary = run(Jobs.TRAIN, Jobs.scenes("test", 12, 2.2));

        // The start collides everywhere and scores 0.3, so every pair differs by the same.
        Estimate gain = summary.gain().get("score");
        assertThat(gain.mean()).isCloseTo(0.4 + 0.03 * speed(summary), within(1e-9));
        assertThat(gain.high() - gain.low()).isCloseTo(0, within(1e-9));
        assertThat(summary.failures()).isEmpty();
        assertThat(summary.warnings()).isEmpty();
    }

    @Test
    void saysWhichScenariosFailAndThatTheTestIsMuchWorse() {
        Summary summary = run(Jobs.TRAIN, Jobs.scenes("test", 4, 1.35));

        assertThat(summary.failures())
                .extracting(
                        Summary.Failure::set,
                        Summary.Failure::scenario,
                        each -> each.metrics().get("collisions"))
                .containsExactly(tuple("test", "test0", 1.0), tuple("test", "test1", 1.0), tuple("test", "test2", 1.0));
        assertThat(summary.warnings())
                .anyMatch(text -> text.contains("worse than training: success goes from 100% to 25%"));
    }

    @Test
    void aParameterThatNothingReadsHasNoImportance() {
        Summary summary = run(Jobs.TRAIN, "[]");

        assertThat(summary.parameters()).hasSize(4).first().returns("speed", Summary.Parameter::name);
        assertThat(summary.parameters())
                .last()
                .returns("colour", Summary.Parameter::name)
                .returns(0.0, Summary.Parameter::effect);
        assertThat(summary.parameters().stream()
                        .mapToDouble(Summary.Parameter::importance)
                        .sum())
                .isCloseTo(1, within(1e-9));
        assertThat(summary.test()).isEqualTo(Summary.Test.NONE);
    }

    @Test
    void showsThatAWinnerOnTheEdgeFailsAtHalfTheFrameRateOrWithItsValuesMoved() {
        Summary summary = run("[{name: edge, safe: 2, timeStep: 1}]", "[]");

        assertThat(summary.robustness())
                .extracting(Summary.Variation::factor, row -> row.figures().mean("success") == 1)
                .containsExactly(tuple(1.0, true), tuple(0.5, true), tuple(2.0, false), tuple(0.05, false));
        assertThat(summary.warnings()).anyMatch(text -> text.startsWith("With half the frame rate, success goes"));
    }

    @Test
    void noticesTestScenariosThatWereTrainedOn() {
        assertThat(run(Jobs.TRAIN, Jobs.scenes("train", 2, 2)).warnings())
                .anyMatch(text -> text.startsWith("2 of the test scenarios are also in training"));
    }

    private Summary run(String train, String test) {
        return Jobs.run(
                Jobs.of(
                        "engine: course",
                        "budget: {episodes: 8000}",
                        "scenarios: {train: " + train + ", test: " + test + "}"),
                folder);
    }

    private static double speed(Summary summary) {
        return summary.winner().parameters().get("speed").asDouble();
    }
}
