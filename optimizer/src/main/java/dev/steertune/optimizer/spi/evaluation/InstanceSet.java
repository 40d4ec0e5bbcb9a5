package dev.steertune.optimizer.spi.evaluation;

import dev.steertune.simulator.spi.engine.EpisodeRunner;
import dev.steertune.simulator.spi.engine.Scenario;
import dev.steertune.simulator.spi.engine.Seeds;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Random;
import java.util.function.BiFunction;
import java.util.stream.IntStream;

/**
 * Numbered instances, each a scenario with a seed, on which all candidates are compared. The instances cycle through
 * the shuffled scenarios, so any prefix is a fair sample.
 *
 * @param replacements empty, or what each instance plays: its scenario, a variation of it or a thinned copy
 */
public record InstanceSet(List<Scenario> scenarios, int size, long seed, List<Scenario> replacements) {
    public InstanceSet(List<Scenario> scenarios, int size, long seed) {
        this(scenarios, size, seed, List.of());
    }

    /** One round of the scenarios. Another purpose gives other seeds. */
    public static InstanceSet of(List<Scenario> scenarios, long runSeed, String purpose) {
        long seed = Seeds.derive(runSeed, purpose, 0);
        List<Scenario> shuffled = new ArrayList<>(scenarios);
        Collections.shuffle(shuffled, new Random(seed));
        return new InstanceSet(List.copyOf(shuffled), shuffled.size(), seed);
    }

    /**
     * As many rounds as the job asks for, or else as it takes to have about so many instances; one round if the seed
     * matters to none of the runners.
     */
    public InstanceSet repeated(int jobSeeds, long instances, List<EpisodeRunner> runners) {
        boolean seeded = runners.stream().anyMatch(runner -> scenarios.stream().anyMatch(runner::usesSeed));
        long rounds = jobSeeds > 0 ? jobSeeds : Math.max(1, Math.round((double) instances / scenarios.size()));
        return seeded ? new InstanceSet(scenarios, Math.toIntExact(rounds * scenarios.size()), seed) : this;
    }

    /** The first instances, and at least one. */
    public InstanceSet first(long count) {
        return new InstanceSet(scenarios, (int) Math.min(size, Math.max(1, count)), seed, replacements);
    }

    /** With this many instances. Any replacements must cover them. */
    public InstanceSet sized(long count) {
        return new InstanceSet(scenarios, scenarios.isEmpty() ? 0 : Math.toIntExact(count), seed, replacements);
    }

    /** With each instance's scenario replaced. The function is called on several threads. */
    public InstanceSet replacing(BiFunction<Integer, Scenario, Scenario> replace) {
        return new InstanceSet(
                scenarios,
                size,
                seed,
                IntStream.range(0, size)
                        .parallel()
                        .mapToObj(instance -> replace.apply(instance, scenario(instance)))
                        .toList());
    }

    public boolean hasReplacements() {
        return !IntStream.range(0, size).allMatch(this::isAsWritten);
    }

    /** Whether the instance plays its scenario as the job gives it. */
    public boolean isAsWritten(int instance) {
        return scenario(instance).equals(scenarios.get(scenarioIndex(instance)));
    }

    public int scenarioIndex(int instance) {
        return instance % scenarios.size();
    }

    public Scenario scenario(int instance) {
        return replacements.isEmpty() ? scenarios.get(scenarioIndex(instance)) : replacements.get(instance);
    }

    public long seed(int instance) {
        return Seeds.derive(seed, "trial", instance);
    }

    public EpisodeRequest episode(LazyParameterFile parameters, int instance) {
        return new EpisodeRequest(parameters, scenario(instance), seed(instance));
    }

    /** For each instance, the first that is the same episode to these runners. */
    public int[] originals(List<EpisodeRunner> runners) {
        IdentityHashMap<Scenario, Integer> first = new IdentityHashMap<>();
        return IntStream.range(0, size)
                .map(instance -> {
                    int earliest = first.computeIfAbsent(scenario(instance), unused -> instance);
                    return earliest < instance
                                    && runners.stream().anyMatch(runner -> runner.usesSeed(scenario(instance)))
                            ? instance
                            : earliest;
                })
                .toArray();
    }
}
