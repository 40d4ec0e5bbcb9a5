package dev.steertune.optimizer.internal.episodes;

import dev.steertune.simulator.spi.engine.EpisodeRunner;
import dev.steertune.simulator.spi.engine.Scenario;
import dev.steertune.simulator.spi.engine.Seeds;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;

/**
 * Numbered trials, each a scenario with a seed, which all candidates meet alike. They go through the shuffled
 * scenarios round after round, so the first so many are always a fair sample.
 */
public record Panel(List<Scenario> stages, int size, long seed) {
    /** One round of the scenarios. Another purpose gives other seeds. */
    public static Panel of(List<Scenario> stages, long runSeed, String purpose) {
        long seed = Seeds.derive(runSeed, purpose, 0);
        List<Scenario> shuffled = new ArrayList<>(stages);
        Collections.shuffle(shuffled, new Random(seed));
        return new Panel(List.copyOf(shuffled), shuffled.size(), seed);
    }

    /**
     * As many rounds as the job asks for, or else as it takes to have about so many trials; one round if the seed
     * matters to none of the players.
     */
    public Panel repeated(int jobSeeds, long trials, List<EpisodeRunner> players) {
        boolean seeded = players.stream().anyMatch(player -> stages.stream().anyMatch(player::usesSeed));
        long rounds = jobSeeds > 0 ? jobSeeds : Math.max(1, Math.round((double) trials / stages.size()));
        return seeded ? new Panel(stages, Math.toIntExact(rounds * stages.size()), seed) : this;
    }

    /** The first trials, and at least one. */
    public Panel first(long count) {
        return new Panel(stages, (int) Math.min(size, Math.max(1, count)), seed);
    }

    public int stageIndex(int trial) {
        return trial % stages.size();
    }

    public Scenario stage(int trial) {
        return stages.get(stageIndex(trial));
    }

    public long seed(int trial) {
        return Seeds.derive(seed, "trial", trial);
    }

    public Episode episode(ParameterFile parameters, int trial) {
        return new Episode(parameters, stage(trial), seed(trial));
    }

    /** For each trial, the first that is the same episode to these players. */
    public int[] originals(List<EpisodeRunner> players) {
        return IntStream.range(0, size)
                .map(trial -> trial < stages.size() || players.stream().anyMatch(p -> p.usesSeed(stage(trial)))
                        ? trial
                        : stageIndex(trial))
                .toArray();
    }
}
