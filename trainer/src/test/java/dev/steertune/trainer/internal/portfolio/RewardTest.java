package dev.steertune.trainer.internal.portfolio;

import static org.assertj.core.api.Assertions.assertThat;

import dev.steertune.optimizer.spi.job.Objectives;
import dev.steertune.optimizer.spi.job.Objectives.Goal;
import dev.steertune.optimizer.spi.job.Objectives.Kind;
import dev.steertune.optimizer.spi.job.Objectives.Limit;
import dev.steertune.simulator.spi.engine.Metric;
import dev.steertune.simulator.spi.engine.Outcome;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class RewardTest {
    private static final List<Metric> METRICS = Stream.of("score", "completed", "success", "time", "jitter")
            .map(name -> new Metric(name, "", !name.equals("time") && !name.equals("jitter"), ""))
            .toList();
    private static final Outcome USUAL = outcome(0.9, 1, 1, 10, 1);
    private static final Outcome QUICK_AND_ROUGH = outcome(0.5, 1, 0, 5, 3);
    private static final Outcome GAVE_UP = outcome(0.25, 0, 0, 1, 0);

    private static Outcome outcome(double... values) {
        return new Outcome(values, "");
    }

    private static Reward reward(Kind kind, Limit... limits) {
        return new Reward(
                METRICS, new Objectives(kind, List.of(new Goal("time", false, 1)), List.of(limits)), List.of(USUAL));
    }

    @Test
    void givingUpIsWorseThanAnyFinishedEpisode() {
        for (Kind kind : Kind.values()) {
            Reward reward = reward(kind, new Limit("jitter", null, 0.1));
            assertThat(reward.of(GAVE_UP)).isLessThan(reward.of(outcome(0.3, 1, 0, 1e6, 1e6)));
        }
    }

    @Test
    void aCollisionCountsUnlessTheJobWeighsOnlyOtherThings() {
        for (Kind kind : Kind.values()) {
            assertThat(reward(kind).beats(List.of(QUICK_AND_ROUGH), List.of(USUAL)))
                    .isEqualTo(kind == Kind.WEIGHTED);
            assertThat(reward(kind).mindsCollisions()).isEqualTo(kind != Kind.WEIGHTED);
        }
    }

    @Test
    void breakingALimitOutweighsAGoal() {
        Reward reward = reward(Kind.WEIGHTED, new Limit("jitter", null, 2.0));
        assertThat(reward.of(QUICK_AND_ROUGH)).isLessThan(reward.of(USUAL));
        assertThat(reward.meetsLimits(List.of(QUICK_AND_ROUGH))).isFalse();
        assertThat(reward.meetsLimits(List.of(QUICK_AND_ROUGH, USUAL))).isTrue();
    }
}
