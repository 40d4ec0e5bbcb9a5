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
 * Numbered instances, each a scenario with a seed, which all candidates meet alike. They go through the shuffled
 * scenarios round after round, so the first so many are always a fair sample.
 */
public record InstanceSet(List<Scenario> stages, int size, long seed) {
    /** One round of the scenarios. Another purpose gives other seeds. */
    public static InstanceSet of(List<Scenario> stages, long runSeed, String purpose) {
        long seed = Seeds.derive(runSeed, purpose, 0);
        List<Scenario> shuffled = new ArrayList<>(stages);
        Collections.shuffle(shuffled, new Random(seed));
        return new InstanceSet(List.copyOf(shuffled), shuffled.size(), seed);
    }

    /**
     * As many rounds as the job asks for, or else as it takes to have about so many instances; one round if the seed
     * matters to none of the players.
     */
    public InstanceSet repeated(int jobSeeds, long instances, List<EpisodeRunner> players) {
        boolean seeded = players.stream().anyMatch(player -> stages.stream().anyMatch(player::usesSeed));
        long rounds = jobSeeds > 0 ? jobSeeds : Math.max(1, Math.round((double) instances / stages.size()));
        return seeded ? new InstanceSet(stages, Math.toIntExact(rounds * stages.size()), seed) : this;
    }

    /** The first instances, and at least one. */
    public InstanceSet first(long count) {
        return new InstanceSet(stages, (int) Math.min(size, Math.max(1, count)), seed);
    }

    public int stageIndex(int instance) {
        return instance % stages.size();
    }

    public Scenario stage(int instance) {
        return stages.get(stageIndex(instance));
    }

    public long seed(int instance) {
        return Seeds.derive(seed, "trial", instance);
    }

    public EpisodeRequest episode(LazyParameterFile parameters, int instance) {
        return new EpisodeRequest(parameters, stage(instance), seed(instance));
    }

    /** For each instance, the first that is the same episode to these players. */
    public int[] originals(List<EpisodeRunner> players) {
        return IntStream.range(0, size)
                .map(instance -> instance < stages.size() || players.stream().anyMatch(p -> p.usesSeed(stage(instance)))
                        ? instance
                        : stageIndex(instance))
                .toArray();
    }
}
