package dev.steertune.trainer.internal.learning;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.ObjectMapper;
import dev.steertune.optimizer.spi.evaluation.Cancellation;
import dev.steertune.optimizer.spi.job.Objectives;
import dev.steertune.optimizer.spi.stored.Manifest.Tuned;
import dev.steertune.simulator.spi.document.Documents;
import dev.steertune.simulator.spi.engine.Outcome;
import dev.steertune.simulator.spi.simulation.BuiltinEngine;
import dev.steertune.simulator.spi.simulation.PreparedScenario;
import dev.steertune.steering.Network;
import dev.steertune.steering.spi.Policies;
import dev.steertune.trainer.internal.portfolio.Portfolio;
import dev.steertune.trainer.internal.portfolio.Reward;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class TrainingLoopTest {
    private static final int ROUNDS = 6;
    private static final String SCENARIO = """
            name: open
            timeStep: 0.1
            timeLimit: 1
            agents:
              - count: %d
                spawn: {min: [0, 0], max: [9, 9]}
                body: {radius: 0.25, maxSpeed: 2, maxAcceleration: 6}
                route: {waypoints: [[20, 0]], tolerance: 1}
            """;

    /** All that it learns is how many rounds it has had. */
    private static final class Counter implements Learner {
        byte rounds;

        @Override
        public Network policy() {
            return Network.of(new float[Policies.inputs(2)][2], new float[2]);
        }

        @Override
        public void imitate(List<Trajectory> experience) {
            rounds++;
        }

        @Override
        public void learn(List<Trajectory> experience, int round, double spent) {
            rounds++;
        }

        @Override
        public byte[] save() {
            return new byte[] {rounds};
        }

        @Override
        public void restore(byte[] saved) {
            rounds = saved[0];
        }
    }

    private final Counter learner = new Counter();

    @Test
    void theLastPointBeforeACollapseIsChosen() throws Exception {
        assertThat(collapseAfterThreeRounds(1).chosen()).isEqualTo(3);
        assertThat(learner.rounds).isEqualTo((byte) ROUNDS);
    }

    @Test
    void withACrowdTheLearningAlsoGoesBackToIt() throws Exception {
        assertThat(collapseAfterThreeRounds(2).chosen()).isEqualTo(3);
        assertThat(learner.rounds).isEqualTo((byte) 3);
    }

    private TrainingCheckpoint collapseAfterThreeRounds(int agents) throws Exception {
        Portfolio portfolio = new Portfolio(List.of(member("blend"), member("priority")));
        Reward reward = new Reward(
                new BuiltinEngine().metrics(), new Objectives(Objectives.Kind.SCORE, List.of(), List.of()), List.of());
        Rollouts rollouts = new Rollouts(
                new PolicyWrapper(portfolio.file(learner.policy())),
                List.of(PreparedScenario.read(Documents.parse(SCENARIO.formatted(agents), "open.yaml", Path.of(".")))),
                new double[1],
                new int[1],
                reward,
                1);
        return new TrainingLoop(
                        portfolio,
                        learner,
                        rollouts,
                        new ParallelTasks(1, new Cancellation()),
                        file -> List.of(everyMetric(learner.rounds <= 3 ? 1 : 0)),
                        reward,
                        ROUNDS)
                .run(Optional.empty(), episodes -> {}, checkpoint -> {});
    }

    private static Outcome everyMetric(double value) {
        double[] values = new double[new BuiltinEngine().metrics().size()];
        Arrays.fill(values, value);
        return new Outcome(values, "");
    }

    private static Portfolio.Member member(String combiner) throws Exception {
        String file = """
                {"tunedFor": {"timeStep": 0.1, "body": {"radius": 0.25, "maxSpeed": 2, "maxAcceleration": 6}},
                 "controllers": {"default": {"combiner": {"type": "%s"}, "behaviours": [{"type": "seek"}]}}}
                """;
        return new Portfolio.Member(
                new Tuned(combiner, new ObjectMapper().readTree(file.formatted(combiner))), combiner);
    }
}
