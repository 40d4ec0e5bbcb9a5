package dev.steertune.optimizer.internal.search;

import static org.assertj.core.api.Assertions.assertThat;

import dev.steertune.optimizer.internal.job.Problem;
import dev.steertune.optimizer.toy.Jobs;
import dev.steertune.simulator.spi.engine.Outcome;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class DifficultyTest {
    private static final int[] TRIALS = {0, 1, 2};
    private static final int EASY = 0;
    private static final int TELLING = 1;
    private static final int HOPELESS = 2;

    @Test
    void drawsWhatTheStartFailsUntilATrialProvesHopeless() {
        try (Problem problem = Problem.open(Jobs.course())) {
            Candidate start = scoring(problem, 1, 0, 0);
            Criteria criteria = new Criteria(problem.engine().metrics(), problem.objectives());
            Difficulty difficulty = new Difficulty(criteria, start, TRIALS.length);

            int[] atFirst = timesFirstIn1000(difficulty);
            for (int race = 0; race < 40; race++) {
                difficulty.learn(List.of(start, scoring(problem, 1, 1, 0)), TRIALS);
            }
            int[] later = timesFirstIn1000(difficulty);

            assertThat(atFirst[EASY]).isBetween(1, 100);
            assertThat(atFirst[HOPELESS]).isBetween(400, 600);
            assertThat(later[TELLING]).isGreaterThan(900);
            assertThat(later[HOPELESS]).isPositive();
        }
    }

    private static int[] timesFirstIn1000(Difficulty difficulty) {
        Random random = new Random(1);
        int[] times = new int[TRIALS.length];
        for (int draw = 0; draw < 1000; draw++) {
            times[difficulty.draw(random)[0]]++;
        }
        return times;
    }

    private static Candidate scoring(Problem problem, double... scores) {
        Candidate candidate = new Candidate(problem.spaces().get(0), new double[1], new double[1], TRIALS);
        for (int trial : TRIALS) {
            candidate.record(trial, new Outcome(new double[] {scores[trial], 0, 1, 0, 1, 1}, "completed"));
        }
        return candidate;
    }
}
