package dev.steertune.optimizer.internal.search;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;

/** Ranks candidates with few episodes: after each rung, the better half continues on twice as many instances. */
final class SuccessiveHalving extends Race {
    private final RaceRunner runner;
    private final InstanceSampler sampler;
    private final List<Candidate> order = new ArrayList<>();
    private int rungsLeft;

    SuccessiveHalving(
            RaceRunner runner,
            InstanceSampler sampler,
            List<Candidate> candidates,
            int firstInstances,
            int rungs,
            Random random) {
        super(candidates, sampler.draw(random), firstInstances);
        this.runner = runner;
        this.sampler = sampler;
        this.rungsLeft = rungs;
    }

    @Override
    List<Candidate> survivorsOf(List<Candidate> played, int[] instances) {
        List<Candidate> ranked = RaceGoal.WINNER.ranked(runner.evolutionFitnesses(played, instances));
        sampler.learn(ranked, instances);
        order.removeAll(ranked);
        order.addAll(0, ranked);
        boolean isOver = --rungsLeft == 0 || instances.length == runner.size();
        return isOver ? List.of() : ranked.subList(0, (ranked.size() + 1) / 2);
    }

    @Override
    List<Candidate> result() {
        return order;
    }
}
