package dev.steertune.optimizer.internal.search;

import static org.assertj.core.api.Assertions.assertThat;

import dev.steertune.optimizer.spi.evaluation.Cancellation;
import dev.steertune.optimizer.spi.evaluation.EpisodeRequest;
import dev.steertune.optimizer.spi.job.Job;
import dev.steertune.optimizer.spi.stored.Solution;
import dev.steertune.optimizer.spi.stored.Summary;
import dev.steertune.optimizer.toy.Jobs;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SearchTest {
    private static final String BUDGET = "budget: {episodes: 8000}";

    @TempDir
    Path folder;

    @Test
    void findsTheBestCombinerAndItsOptimumThoughItStartsNoBetter() {
        Summary summary = run(Jobs.course(BUDGET));

        assertThat(summary.start().train().mean("success")).isZero();
        assertThat(summary.winner().train().mean("success")).isEqualTo(1);
        assertThat(summary.leaderboard())
                .extracting(rank -> rank.best().combiner())
                .containsExactly("clever", "plain");
        assertThat(speed(summary.winner())).isBetween(1.85, 2.0);
        assertThat(speed(summary.leaderboard().get(1).best())).isBetween(0.9, 1.0);
        assertThat(summary.leaderboard().get(0).episodes())
                .isGreaterThan(2 * summary.leaderboard().get(1).episodes());
    }

    /** Only ramming takes {@code plain} through the steep scenarios. With three gentle ones, that even scores more. */
    @ParameterizedTest
    @CsvSource({"5, plain", "3, plain", "5, 'plain, clever'", "3, 'plain, clever'"})
    void neverTradesTheStartsSuccessesForCompletion(int gentle, String combiners) throws IOException {
        Path start = Files.writeString(folder.resolve("start.yaml"), "speed: 0.9");
        String scenes = IntStream.range(0, 10)
                .mapToObj(i -> "{name: s" + i + ", calm: true, safe: 2, slowest: " + (i < gentle ? 0.5 : 1.2) + "}")
                .collect(Collectors.joining(", "));
        Job job = Jobs.of(
                "engine: course",
                BUDGET,
                "start: '" + start + "'",
                "combiners: [" + combiners + "]",
                "scenarios: {train: [" + scenes + "]}");

        Summary summary = Jobs.run(job, folder.resolve("run"));

        assertThat(summary.start().train().mean("success")).isEqualTo(gentle / 10.0);
        assertThat(summary.leaderboard())
                .allSatisfy(rank -> assertThat(rank.best().train().mean("success"))
                        .isEqualTo(rank.best().combiner().equals("plain") ? gentle / 10.0 : 1));
    }

    @Test
    void handsTheEvaluatorFewLargeBatches() {
        List<List<EpisodeRequest>> batches = new ArrayList<>();
        Job job = Jobs.of(
                "engine: course",
                "budget: {episodes: 60000}",
                "scenarios: {train: " + Jobs.scenes("train", 150, 2) + "}");

        Jobs.run(job, folder, Jobs.watched(new Cancellation(), batches::add));

        assertThat(batches).hasSizeLessThan(500);
    }

    @Test
    void namesPicksFromAFrontOnWhichEveryPointCompletes() {
        Summary summary = run(Jobs.course(BUDGET));

        assertThat(summary.front())
                .hasSizeGreaterThan(4)
                .allMatch(point -> point.train().mean("completed") == 1);
        List<Solution> byTime = sorted(summary.front(), "time");
        assertThat(byTime.stream()
                        .map(point -> point.train().mean("collisions"))
                        .toList())
                .isSortedAccordingTo(Comparator.reverseOrder())
                .doesNotHaveDuplicates();
        assertThat(summary.pick("fast")).contains(byTime.get(0));
        assertThat(summary.pick("balanced")).contains(summary.winner());
        assertThat(summary.pick("cautious").orElseThrow().train().mean("collisions"))
                .isZero();
    }

    @Test
    void reachesTheHypervolumeOfZdt1WithItsOptimumMoved() {
        Summary summary =
                run(Jobs.of("engine: zdt1", "scenarios: {train: [{name: only}]}", "budget: {episodes: 25000}"));

        // The area that the front dominates below (1, 1); the true front's is 2/3.
        double area = 0;
        double ceiling = 1;
        for (Solution point : sorted(summary.front(), "f1")) {
            double f2 = Math.min(ceiling, point.train().mean("f2"));
            area += (1 - point.train().mean("f1")) * (ceiling - f2);
            ceiling = f2;
        }
        System.out.printf("ZDT1: hypervolume %.4f%n", area);
        assertThat(summary.effort().episodes()).isLessThanOrEqualTo(25_000);
        assertThat(area).isBetween(0.65, 2.0 / 3);
    }

    @Test
    void keepsWithinLimitsAndIsThenFastest() {
        Summary summary = run(Jobs.course(BUDGET, "limits: {collisions: 0, jitter: 1.5}", "objectives: [time]"));

        assertThat(summary.limitsMet()).isTrue();
        assertThat(summary.winner().train().mean("collisions")).isZero();
        assertThat(speed(summary.winner())).isBetween(1.45, 1.5);
    }

    @Test
    void showsTheNearestThatCompletesWhenOnlyGivingUpMeetsALimit() {
        Summary summary = run(Jobs.course(BUDGET, "limits: {jitter: 0.2}"));

        assertThat(summary.limitsMet()).isFalse();
        assertThat(speed(summary.winner())).isBetween(0.5, 0.52);
        assertThat(summary.warnings()).anyMatch(text -> text.matches("No candidate.*jitter 0.5.*at most 0.2\\."));
    }

    @Test
    void weighsMetricsInTheirOwnUnits() {
        // 10 / speed + 2.5 * speed is least at a speed of 2.
        Summary summary = run(Jobs.course(BUDGET, "combiners: [plain]", "objectives: {time: 1, jitter: 2.5}"));

        assertThat(speed(summary.winner())).isBetween(1.95, 2.05);
    }

    @ParameterizedTest
    @ValueSource(longs = {1, 2, 7, 30, 100, 333, 3000})
    void staysWithinAnyBudgetAndPlaysNoEpisodeTwice(long budget) {
        List<String> played = new ArrayList<>();
        Job job = Jobs.of(
                "engine: course",
                "scenarios: {train: " + Jobs.TRAIN + ", validation: " + Jobs.scenes("check", 5, 2.1) + "}");

        Summary summary = Jobs.run(
                job.withEpisodes(budget),
                folder,
                Jobs.watched(
                        new Cancellation(),
                        batch -> batch.forEach(episode -> played.add(
                                episode.parameters().json() + episode.scenario().json()))));

        assertThat(summary.effort().episodes()).isBetween(budget * 9 / 10 - 5, budget);
        assertThat(played)
                .hasSize((int) (summary.effort().episodes() + summary.effort().analysisEpisodes()));
        assertThat(played.subList(0, (int) summary.effort().episodes())).doesNotHaveDuplicates();
    }

    @Test
    void letsValidationScenariosChooseAmongTheFinalists() {
        Summary summary = run(Jobs.of(
                "engine: course",
                "combiners: [plain]",
                BUDGET,
                "scenarios: {train: " + Jobs.TRAIN + ", validation: " + Jobs.scenes("check", 5, 1.99) + "}"));

        // Training alone would choose a speed of 1, which fails the first validation scenario.
        assertThat(summary.winner().validation().mean("success")).isEqualTo(1);
        assertThat(speed(summary.winner())).isBetween(0.9, 0.995);
    }

    @Test
    void trainsOnManySeedsOfOneNoisyScenarioAndReportsOnOthers() {
        List<Long> seeds = new ArrayList<>();
        Job job = Jobs.of("engine: course", BUDGET, "scenarios: {train: [{name: windy, safe: 2, noise: 2}]}");

        Summary summary = Jobs.run(
                job, folder, Jobs.watched(new Cancellation(), batch -> batch.forEach(each -> seeds.add(each.seed()))));

        int searched = (int) summary.effort().episodes();
        int tested = summary.winner().test().episodes();
        assertThat(summary.test()).isEqualTo(Summary.Test.SEEDS);
        assertThat(summary.winner().train().episodes()).isGreaterThan(40);
        assertThat(seeds.subList(searched, searched + tested)).doesNotContainAnyElementsOf(seeds.subList(0, searched));
        assertThat(summary.winner().test().mean("success")).isGreaterThan(0.9);
    }

    @Test
    void stopsWhenASmallSpaceIsSpent() {
        Summary summary = run(Jobs.course(BUDGET, "combiners: [switch, fixed]"));

        assertThat(summary.effort().stoppedBy()).isEqualTo("exhaustion");
        assertThat(summary.effort().episodes()).isLessThanOrEqualTo(3 * 20);
        assertThat(summary.leaderboard()).hasSize(2);
        assertThat(summary.winner().parameters().get("style").asInt()).isEqualTo(1);
    }

    @Test
    void stopsEarlyWhenAskedAndNothingImproves() {
        Summary summary = run(Jobs.course("combiners: [plain]", "budget: {episodes: 100000, patience: 3000}"));

        assertThat(summary.effort().stoppedBy()).isEqualTo("patience");
        assertThat(summary.effort().episodes()).isBetween(3000L, 60_000L);
    }

    @Test
    void ranksACandidateThatCrashesTheGameBelowOneThatDoesNot() {
        Summary summary = run(Jobs.of(
                "engine: course",
                "budget: {episodes: 1000}",
                "objectives: [time]",
                "scenarios: {train: [{name: sound, safe: 99}, {name: frail, safe: 99, crash: 3}]}"));

        assertThat(speed(summary.winner())).isBetween(2.8, 3.0);
    }

    private Summary run(Job job) {
        return Jobs.run(job, folder);
    }

    private static double speed(Solution solution) {
        return solution.parameters().get("speed").asDouble();
    }

    private static List<Solution> sorted(List<Solution> points, String metric) {
        return points.stream()
                .sorted(Comparator.comparingDouble(point -> point.train().mean(metric)))
                .toList();
    }
}
