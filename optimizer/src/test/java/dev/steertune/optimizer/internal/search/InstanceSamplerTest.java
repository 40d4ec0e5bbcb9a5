package dev.steertune.optimizer.internal.search;

import static org.assertj.core.api.Assertions.assertThat;

import dev.steertune.optimizer.spi.job.TuningProblem;
import dev.steertune.optimizer.toy.Jobs;
import dev.steertune.simulator.spi.engine.Outcome;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class InstanceSamplerTest {
    private static final int[] INSTANCES = {0, 1, 2};
    private static final int EASY = 0;
    private static final int TELLING = 1;
    private static final int HOPELESS = 2;

    @Test
    void drawsWhatTheStartFailsUntilATrialProvesHopeless() {
        try (TuningProblem problem = TuningProblem.open(Jobs.course())) {
            Candidate start = scoring(problem, 1, 0, 0);
            MetricColumns columns = new MetricColumns(problem.engine().metrics(), problem.objectives());
            InstanceSampler sampler = new InstanceSampler(columns, start, INSTANCES.length);

            int[] atFirst = timesFirstIn1000(sampler);
            for (int race = 0; race < 40; race++) {
                sampler.learn(List.of(start, scoring(problem, 1, 1, 0)), INSTANCES);
            }
            int[] later = timesFirstIn1000(sampler);

            assertThat(atFirst[EASY]).isBetween(1, 100);
            assertThat(atFirst[HOPELESS]).isBetween(400, 600);
            assertThat(later[TELLING]).isGreaterThan(900);
            assertThat(later[HOPELESS]).isPositive();
        }
    }

    private static int[] timesFirstIn1000(InstanceSampler sampler) {
        Random random = new Random(1);
        int[] times = new int[INSTANCES.length];
        for (int draw = 0; draw < 1000; draw++) {
            times[sampler.draw(random)[0]]++;
        }
        return times;
    }

    private static Candidate scoring(TuningProblem problem, double... scores) {
        Candidate candidate = new Candidate(
                problem.spaces().get(0), SearchSpaceCodec.genotype(new double[1]), new double[1], INSTANCES);
        for (int instance : INSTANCES) {
            candidate.record(instance, new Outcome(new double[] {scores[instance], 0, 1, 0, 1, 1}, "completed"));
        }
        return candidate;
    }
}
