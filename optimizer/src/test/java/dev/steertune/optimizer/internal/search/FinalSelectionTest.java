package dev.steertune.optimizer.internal.search;

import static org.assertj.core.api.Assertions.assertThat;

import dev.steertune.optimizer.spi.Reproduction;
import dev.steertune.optimizer.spi.evaluation.Cancellation;
import dev.steertune.optimizer.spi.evaluation.RunOptions;
import dev.steertune.optimizer.spi.job.Job;
import dev.steertune.optimizer.spi.stored.RunFolder;
import dev.steertune.optimizer.spi.stored.Solution;
import dev.steertune.optimizer.spi.stored.Summary;
import dev.steertune.optimizer.spi.stored.Summary.Selection;
import dev.steertune.optimizer.toy.Jobs;
import dev.steertune.simulator.spi.document.Documents;
import dev.steertune.simulator.spi.document.Node;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FinalSelectionTest {
    /** Variations have a safe speed from 3 to 5, which {@code plain} halves. */
    private static final String DRIFTING = "scenarios: {train: [{name: a, safe: 4, drift: 1}]}";

    @TempDir
    Path folder;

    private Summary run(String... lines) {
        return Jobs.run(job(lines), folder.resolve("run"));
    }

    private static Job job(String... lines) {
        return Jobs.of("engine: course", "combiners: [plain]", String.join("\n", lines));
    }

    private String start(double speed) throws IOException {
        return "start: '" + Files.writeString(folder.resolve("start.yaml"), "speed: " + speed) + "'";
    }

    private static double speed(Solution solution) {
        return solution.parameters().get("speed").asDouble();
    }

    @Test
    void variationsLeaveAMarginUnlessTheJobTurnsThemOff() {
        Summary varied = run(DRIFTING, "budget: {episodes: 6000}");
        Summary asWritten = Jobs.run(job(DRIFTING, "budget: {episodes: 6000}", "vary: false"), folder.resolve("other"));

        assertThat(speed(varied.winner())).isBetween(1.3, 1.55);
        assertThat(varied.selection().basis()).isEqualTo(Selection.Basis.VARIATIONS);
        assertThat(speed(asWritten.winner())).isBetween(1.95, 2.0);
        assertThat(asWritten.selection().basis()).isEqualTo(Selection.Basis.TRAINING);
    }

    @Test
    void theWinnerIsChosenOnVariationsThatTheSearchNeverPlayedAndTheTestIsAsWritten() {
        List<String> played = new ArrayList<>();
        Job job = job(
                "scenarios: {train: [{name: a, safe: 4, drift: 1}], test: [{name: exam, safe: 4, drift: 1}]}",
                "budget: {episodes: 3000}");

        Summary summary = Jobs.run(
                job,
                folder,
                Jobs.watched(
                        new Cancellation(),
                        batch -> batch.forEach(
                                episode -> played.add(episode.scenario().json()))));

        int end = (int) summary.effort().episodes();
        List<String> unseen = played.subList(end - summary.selection().episodes(), end);
        assertThat(unseen)
                .hasSizeGreaterThan(30)
                .doesNotHaveDuplicates()
                .doesNotContainAnyElementsOf(played.subList(0, end * 4 / 5));
        assertThat(played.subList(0, end)).noneMatch(json -> json.contains("exam"));
        assertThat(played.stream().filter(json -> json.contains("exam")).distinct())
                .containsExactly("{\"name\":\"exam\",\"safe\":4,\"drift\":1}");
    }

    @Test
    void aWinnerThatWasOnlyLuckyRarelyReplacesTheStart() throws IOException {
        Job job = job(
                "scenarios: {train: [{name: a, safe: 99, noise: 1, luck: 0.2}]}",
                "budget: {episodes: 1500}",
                "limits: {jitter: 99}",
                start(10));

        List<Summary> runs = IntStream.range(0, 10)
                .mapToObj(seed -> Jobs.run(job.withSeed(seed), folder.resolve("run" + seed)))
                .toList();

        // The start has the best expected score, so every lead in training is luck.
        assertThat(runs.stream().filter(summary -> summary.history().size() > 1))
                .hasSizeGreaterThan(5);
        assertThat(runs.stream().filter(summary -> summary.selection().keptStart()))
                .hasSizeGreaterThanOrEqualTo(9)
                .allSatisfy(summary -> {
                    assertThat(summary.winner()).isEqualTo(summary.start());
                    assertThat(summary.warnings()).anyMatch(warning -> warning.contains("so they were kept"));
                });
    }

    @Test
    void aHigherScoreDoesNotBuyMoreJitterUnlessTheJobAllowsIt() throws IOException {
        Summary guarded = run(DRIFTING, "budget: {episodes: 3000}", start(1.1));
        Summary allowed = Jobs.run(
                job(DRIFTING, "budget: {episodes: 3000}", start(1.1), "limits: {jitter: 3}"), folder.resolve("other"));

        assertThat(guarded.selection().keptStart()).isTrue();
        assertThat(speed(guarded.winner())).isEqualTo(1.1);
        assertThat(speed(allowed.winner())).isGreaterThan(1.3);
    }

    @Test
    void aCandidateThatLostOnlyForItsJitterIsNamed() throws IOException {
        Summary summary = run(
                "scenarios: {train: [{name: a, safe: 4}, {name: steep, safe: 4, slowest: 1.2}]}",
                "budget: {episodes: 1000}",
                start(0.7));

        String warning = summary.warnings().stream()
                .filter(text -> text.contains("--pick"))
                .findFirst()
                .orElseThrow();
        assertThat(summary.winner().train().mean("jitter")).isLessThan(1);
        assertThat(summary.pick(warning.replaceAll(".* |\\.$", ""))
                        .orElseThrow()
                        .train()
                        .mean("success"))
                .isEqualTo(1);
    }

    @Test
    void cautiousIsTheSafestOnTheUnseenVariations() {
        Summary summary = run(DRIFTING, "budget: {episodes: 6000}");

        double cautious = summary.pick("cautious").orElseThrow().validation().mean("collisions");
        assertThat(summary.front().stream().filter(point -> point.validation() != null))
                .hasSizeGreaterThan(1)
                .allMatch(point -> point.validation().mean("collisions") >= cautious);
        assertThat(summary.picks().get("fast")).isNotEqualTo(summary.picks().get("balanced"));
    }

    @Test
    void withNoBudgetACrowdIsRacedThinnedAndChosenAtFullSize() {
        List<Integer> agents = new ArrayList<>();
        Job job = job("scenarios: {train: [{name: a, safe: 4, drift: 1, agents: 2000}]}");

        Summary summary = Jobs.run(
                job,
                folder,
                Jobs.watched(
                        new Cancellation(),
                        batch -> batch.forEach(episode -> agents.add(
                                Documents.parseJson(episode.scenario().json(), "")
                                        .get("agents")
                                        .or(0.0, Node::number)
                                        .intValue()))));

        int end = (int) summary.effort().episodes();
        assertThat(end).isBetween(200, 5000);
        assertThat(agents.subList(0, end / 2)).containsOnly(200);
        assertThat(agents.subList(end - summary.selection().episodes(), end))
                .isNotEmpty()
                .containsOnly(2000);
        assertThat(summary.selection().thinned()).isTrue();
        assertThat(Reproduction.differences(RunFolder.open(folder), RunOptions.local(2)))
                .isEmpty();
    }

    @Test
    void withNoBudgetItStopsOnceNothingGains() {
        Summary summary = run(DRIFTING);

        assertThat(summary.effort().stoppedBy()).isEqualTo("patience");
        assertThat(summary.effort().episodes()).isLessThan(9_000);
        assertThat(speed(summary.winner())).isBetween(1.3, 1.55);
    }

    @Test
    void withNoBudgetItStopsAfterTheFirstRoundIfTheScoreIsNearTheTop() {
        Summary summary = Jobs.run(
                Jobs.of(
                        "engine: course",
                        "combiners: [plain, clever, switch, fixed]",
                        "scenarios: {train: [{name: a, safe: 30, drift: 1, calm: 1}]}"),
                folder.resolve("run"));

        assertThat(summary.leaderboard()).hasSize(4);
        assertThat(summary.effort().episodes()).isLessThan(5_000);
        assertThat(speed(summary.winner())).isGreaterThan(9.3);
    }

    @Test
    void aTinyBudgetStillTriesEveryCombinersStart() {
        Summary summary = Jobs.run(
                Jobs.of(
                        "engine: course",
                        "combiners: [plain, clever, switch, fixed]",
                        DRIFTING,
                        "budget: {episodes: 100}"),
                folder.resolve("run"));

        assertThat(summary.leaderboard()).hasSize(4);
    }
}
