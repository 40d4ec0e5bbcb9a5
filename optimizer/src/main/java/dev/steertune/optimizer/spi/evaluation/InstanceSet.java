package dev.steertune.optimizer.spi.evaluation;

import dev.steertune.simulator.spi.engine.EpisodeRunner;
import dev.steertune.simulator.spi.engine.Scenario;
import dev.steertune.simulator.spi.engine.Seeds;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;

/**
 * Numbered instances, each a scenario with a seed, on which all candidates are compared. The instances cycle through
 * the shuffled scenarios, so any prefix is a fair sample.
 */
public record InstanceSet(List<Scenario> scenarios, int size, long seed) {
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
        return new InstanceSet(scenarios, (int) Math.min(size, Math.max(1, count)), seed);
    }

    public int scenarioIndex(int instance) {
        return instance % scenarios.size();
    }

    public Scenario scenario(int instance) {
        return scenarios.get(scenarioIndex(instance));
    }

    public long seed(int instance) {
        return Seeds.derive(seed, "trial", instance);
    }

    public EpisodeRequest episode(LazyParameterFile parameters, int instance) {
        return new EpisodeRequest(parameters, scenario(instance), seed(instance));
    }

    /** For each instance, the first that is the same episode to these runners. */
    public int[] originals(List<EpisodeRunner> runners) {
        return IntStream.range(0, size)
                .map(instance ->
                        instance < scenarios.size() || runners.stream().anyMatch(p -> p.usesSeed(scenario(instance)))
                                ? instance
                                : scenarioIndex(instance))
                .toArray();
    }
}
