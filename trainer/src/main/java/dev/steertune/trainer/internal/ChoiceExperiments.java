package dev.steertune.trainer.internal;

import dev.steertune.optimizer.spi.evaluation.InstanceSet;
import dev.steertune.simulator.spi.engine.Outcome;
import dev.steertune.simulator.spi.simulation.Episode;
import dev.steertune.simulator.spi.simulation.PreparedScenario;
import dev.steertune.steering.Network;
import dev.steertune.steering.spi.policy.Chooser;
import dev.steertune.steering.spi.policy.NetworkChooser;
import dev.steertune.trainer.internal.learning.ParallelTasks;
import dev.steertune.trainer.internal.learning.PolicyWrapper;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.BiFunction;
import java.util.stream.IntStream;

/** Plays a policy's controllers in ways that no parameter file can: counting the choices, and choosing at random. */
record ChoiceExperiments(PolicyWrapper wrapper, int members, ParallelTasks tasks) {
    /** For each instance, how often each member was chosen. */
    List<long[]> counts(InstanceSet instanceSet) {
        return tasks.map(instanceSet.size(), instance -> {
            long[] counts = new long[members];
            play(instanceSet, instance, (network, seed) -> {
                Chooser best = new NetworkChooser(network);
                return features -> {
                    int choice = best.choose(features);
                    counts[choice]++;
                    return choice;
                };
            });
            return counts;
        });
    }

    List<Outcome> atRandom(InstanceSet instanceSet) {
        return tasks.map(
                instanceSet.size(),
                instance -> play(instanceSet, instance, (network, seed) -> {
                    SplittableRandom random = new SplittableRandom(seed);
                    return features -> random.nextInt(members);
                }));
    }

    /** Each member's share of some instances' choices. */
    List<Double> shares(List<long[]> counts) {
        double all = Math.max(1, counts.stream().flatMapToLong(Arrays::stream).sum());
        return IntStream.range(0, members)
                .mapToObj(member ->
                        counts.stream().mapToLong(each -> each[member]).sum() / all)
                .toList();
    }

    private Outcome play(InstanceSet instanceSet, int instance, BiFunction<Network, Integer, Chooser> choosers) {
        return Episode.play(
                (PreparedScenario) instanceSet.scenario(instance),
                wrapper.steeringFactory(choosers),
                instanceSet.seed(instance));
    }
}
