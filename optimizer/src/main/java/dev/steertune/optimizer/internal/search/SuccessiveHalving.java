package dev.steertune.optimizer.internal.search;

import io.jenetics.util.RandomRegistry;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Ranks candidates with few episodes: after each rung, the better half continues on twice as many instances. */
record SuccessiveHalving(RaceRunner runner, InstanceSampler sampler) {
    /** Returns those that the budget let play, the best first. */
    List<Candidate> race(List<Candidate> entrants, int firstInstances, int rungs) {
        int[] order = sampler.draw(RandomRegistry.random());
        List<Candidate> ranking = new ArrayList<>();
        List<Candidate> left = entrants;
        for (int rung = 0; rung < rungs && !left.isEmpty(); rung++) {
            int[] instances = Arrays.copyOf(order, Math.min(order.length, firstInstances << rung));
            List<Candidate> ranked = runner.rankForEvolution(runner.play(left, instances), instances);
            sampler.learn(ranked, instances);
            ranking.removeAll(ranked);
            ranking.addAll(0, ranked);
            left = ranked.subList(0, instances.length == order.length ? 0 : (ranked.size() + 1) / 2);
        }
        return ranking;
    }
}
