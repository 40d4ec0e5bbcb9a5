package dev.steertune.optimizer.internal.analysis;

import dev.steertune.optimizer.internal.episodes.Panel;
import dev.steertune.optimizer.internal.policy.Understudy;
import dev.steertune.optimizer.internal.policy.Workers;
import dev.steertune.simulator.spi.engine.Outcome;
import dev.steertune.simulator.spi.simulation.Episode;
import dev.steertune.simulator.spi.simulation.PreparedScenario;
import dev.steertune.steering.Network;
import dev.steertune.steering.internal.policy.Chooser;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.BiFunction;
import java.util.stream.IntStream;

/** Plays a policy's controllers in ways that no parameter file can: counting the choices, and choosing at random. */
record Choices(Understudy understudy, int members, Workers workers) {
    /** For each trial, how often each member was chosen. */
    List<long[]> counts(Panel panel) {
        return workers.map(panel.size(), trial -> {
            long[] counts = new long[members];
            play(panel, trial, (network, seed) -> {
                Chooser best = Chooser.best(network);
                return features -> {
                    int choice = best.choose(features);
                    counts[choice]++;
                    return choice;
                };
            });
            return counts;
        });
    }

    List<Outcome> atRandom(Panel panel) {
        return workers.map(
                panel.size(),
                trial -> play(panel, trial, (network, seed) -> {
                    SplittableRandom random = new SplittableRandom(seed);
                    return features -> random.nextInt(members);
                }));
    }

    /** Each member's share of some trials' choices. */
    List<Double> shares(List<long[]> counts) {
        double all = Math.max(1, counts.stream().flatMapToLong(Arrays::stream).sum());
        return IntStream.range(0, members)
                .mapToObj(member ->
                        counts.stream().mapToLong(each -> each[member]).sum() / all)
                .toList();
    }

    private Outcome play(Panel panel, int trial, BiFunction<Network, Integer, Chooser> choosers) {
        return Episode.play(
                (PreparedScenario) panel.stage(trial), understudy.steeringFactory(choosers), panel.seed(trial));
    }
}
