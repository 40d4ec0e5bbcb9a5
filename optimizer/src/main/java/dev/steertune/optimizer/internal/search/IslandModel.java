package dev.steertune.optimizer.internal.search;

import dev.steertune.simulator.spi.engine.Seeds;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.Stream;

/** Advances all islands together, so that the evaluator gets few and large batches. */
final class IslandModel {
    private final RaceRunner runner;
    private final long seed;
    private long step;

    IslandModel(RaceRunner runner, long seed) {
        this.runner = runner;
        this.seed = seed;
    }

    /** One generation of each towards a better winner. The challenges that are due share its batches. */
    void explore(List<Island> islands) {
        Random random = nextStep();
        List<Island> breeding = islands.stream().filter(each -> !each.isEmpty()).toList();
        Map<Island, Race> samples = races(islands.stream().filter(Island::isEmpty), each -> each.firstSample(random));
        Map<Island, Race> intensifications =
                races(breeding.stream().filter(Island::isDueForIntensification), each -> each.intensify(random));
        List<Race> others = Stream.concat(samples.values().stream(), intensifications.values().stream())
                .toList();
        if (!breeding.isEmpty()) {
            List<Subpopulation> subpopulations =
                    breeding.stream().map(each -> each.nextGeneration(random)).toList();
            List<List<Candidate>> next = new GenerationStep(
                            subpopulations,
                            step,
                            halvings -> runner.run(Stream.concat(others.stream(), halvings.stream())
                                    .toList()))
                    .evolve(random);
            for (int i = 0; i < breeding.size(); i++) {
                breeding.get(i).evolveFrom(next.get(i));
            }
        }
        // They are over by now, unless there was no child to race.
        runner.run(others);
        samples.forEach((island, race) -> island.evolveFrom(race.result()));
        intensifications.forEach((island, race) -> island.promote(race.result()));
    }

    /** Brings each one's elite up to date with its evolution. */
    void intensify(List<Island> islands) {
        Random random = nextStep();
        Map<Island, Race> intensifications = races(islands.stream(), each -> each.intensify(random));
        runner.run(List.copyOf(intensifications.values()));
        intensifications.forEach((island, race) -> island.promote(race.result()));
    }

    /** One generation close to an island's elite. */
    void refine(Island island, RaceGoal goal) {
        Random random = nextStep();
        GenerationStep generation = new GenerationStep(List.of(island.refinement(goal, random)), step, runner::run);
        island.promote(generation.evolve(random).get(0));
    }

    private static Map<Island, Race> races(Stream<Island> islands, Function<Island, Race> race) {
        Map<Island, Race> races = new LinkedHashMap<>();
        islands.forEachOrdered(island -> races.put(island, race.apply(island)));
        return races;
    }

    /** Each step has its own stream. {@code Random} draws alike on every JDK. */
    private Random nextStep() {
        return new Random(Seeds.derive(seed, "search", ++step));
    }
}
