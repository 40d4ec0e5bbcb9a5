package dev.steertune.optimizer.internal.search;

import static org.assertj.core.api.Assertions.assertThat;

import dev.steertune.optimizer.spi.job.Objectives;
import dev.steertune.optimizer.spi.job.TuningProblem;
import dev.steertune.optimizer.toy.Jobs;
import dev.steertune.simulator.spi.engine.Metric;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RankingTest {
    private static final List<String> NAMES = List.of("score", "success", "pickups", "time", "jitter", "cost");
    private static final Objectives DEFAULTS = new Objectives(Objectives.Kind.SCORE, List.of(), List.of());
    private static final MetricColumns COLUMNS = new MetricColumns(
            NAMES.stream()
                    .map(name -> new Metric(name, "", NAMES.indexOf(name) < 3, ""))
                    .toList(),
            DEFAULTS);
    private static final double[] START = means(0.9, 0.8, 1, 10, 0.5, 100);

    private static double[] means(double... values) {
        double[] means = new double[COLUMNS.columns()];
        means[MetricColumns.COMPLETION] = values[1];
        means[MetricColumns.SUCCESS] = values[1];
        NAMES.forEach(name -> means[COLUMNS.column(name)] = values[NAMES.indexOf(name)]);
        return means;
    }

    @ParameterizedTest
    @CsvSource({
        "a higher score,                 0.92,   0.8,  1, 10, 0.5, 100, true",
        "but more failures,              0.92,   0.79, 1, 10, 0.5, 100, false",
        "but jitter above 1,             0.92,   1,    1, 10, 1.1, 100, false",
        "and more jitter below 1,        0.92,   0.8,  1, 10, 0.7, 100, true",
        "but slower,                     0.92,   0.81, 1, 12, 0.5, 100, false",
        "slower with more successes,     0.92,   1,    1, 12, 0.5, 100, true",
        "slower for pick-ups that score, 0.92,   0.8,  2, 12, 0.5, 100, true",
        "slower for stray pick-ups,      0.89,   0.8,  2, 12, 0.5, 100, false",
        "nearly a tie and cheaper,       0.8995, 0.8,  1, 10, 0.5, 50,  true",
        "nearly a tie and dearer,        0.9005, 0.8,  1, 10, 0.5, 200, false",
        "clearly worse but cheaper,      0.89,   0.8,  1, 10, 0.5, 50,  false"
    })
    void ranksAgainstTheStart(
            String what,
            double score,
            double success,
            double pickups,
            double time,
            double jitter,
            double cost,
            boolean wins) {
        try (TuningProblem problem = TuningProblem.open(Jobs.course())) {
            Candidate start = new Candidate(
                    problem.spaces().get(0), SearchSpaceCodec.genotype(new double[1]), new double[1], new int[0]);
            Candidate other = start.sibling(start.genotype(), start.values());
            double[] means = means(score, success, pickups, time, jitter, cost);

            List<Fitness> fitnesses = new Ranking(COLUMNS, DEFAULTS)
                    .fitnesses(List.of(start, other), each -> each.equals(start) ? START : means, START);

            assertThat(RaceGoal.WINNER.ranked(fitnesses).get(0)).as(what).isEqualTo(wins ? other : start);
        }
    }
}
