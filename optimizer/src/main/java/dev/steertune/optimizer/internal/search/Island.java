package dev.steertune.optimizer.internal.search;

import dev.steertune.optimizer.spi.job.ParameterEncoding;
import dev.steertune.simulator.spi.engine.SearchSpace;
import io.jenetics.TournamentSelector;
import io.jenetics.TruncationSelector;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The population of one combiner, and the steps that evolve it. */
final class Island {
    private static final int SURVIVORS = 2;
    /** The first sample, in generations' worth of children. */
    private static final int SAMPLE = 3;
    /** The episodes of evolution between two challenges, in whole instance sets. */
    private static final int INTENSIFY_EVERY = 6;

    private static final int CHALLENGERS = 3;

    final SearchSpace space;
    final Candidate start;

    private final ParameterEncoding encoding;
    private final int[] originals;
    private final RaceRunner runner;
    private final CandidateBloomFilter tried;
    private final InstanceSampler sampler;
    private final EliteArchive elite;

    private SearchDistribution distribution;
    private List<Candidate> population = List.of();
    /** The latest generation's best, which outlast a collapse of the model. */
    private List<Candidate> promising = List.of();

    private long plan;
    private GenerationSize generationSize;
    private long intensifiedAt;
    private boolean isFresh = true;
    private boolean exhausted;

    Island(Candidate start, int[] originals, RaceRunner runner, InstanceSampler sampler, CandidateBloomFilter tried) {
        this.space = start.space();
        this.start = start;
        this.encoding = new ParameterEncoding(space.dimensions());
        this.originals = originals;
        this.runner = runner;
        this.sampler = sampler;
        this.tried = tried;
        this.elite = new EliteArchive(runner);
        this.distribution = new SearchDistribution(encoding);
        this.generationSize = GenerationSize.of(0, runner.size());
        tried.add(space.name(), start.values());
        elite.offer(List.of(start));
    }

    /** The winner first; empty until it has had the budget for one whole instance set. */
    List<Candidate> elite() {
        return elite.members();
    }

    long episodes() {
        return runner.spentOn(space);
    }

    /** Whether every point of its space has been tried. */
    boolean isExhausted() {
        return exhausted;
    }

    /** Sizes its generations for so many episodes in all. */
    void planFor(long episodes) {
        plan = episodes;
        generationSize = GenerationSize.of(episodes, runner.size());
    }

    boolean wantsMore() {
        return !exhausted && episodes() < plan;
    }

    /** About what a generation and a challenge after it take. */
    long generationCost() {
        return runner.size() + 2L * generationSize.children() * generationSize.instances();
    }

    /** Whether it needs a first sample, as at its start and after its model has collapsed. */
    boolean isEmpty() {
        return population.isEmpty();
    }

    boolean isDueForIntensification() {
        return episodes() - intensifiedAt >= (long) INTENSIFY_EVERY * runner.size();
    }

    /** Races the start, points around it, and a Latin hypercube over the whole space. */
    Race firstSample(Random random) {
        distribution = new SearchDistribution(encoding);
        int count = SAMPLE * generationSize.children();
        List<Candidate> candidates = new ArrayList<>(isFresh ? List.of(start) : List.of());
        isFresh = false;
        if (encoding.size() > 0) {
            Stream.concat(
                            Stream.generate(() -> distribution.sample(random)).limit(count / 2),
                            hypercube(count / 2, random))
                    .forEachOrdered(genes -> admit(genes).ifPresent(candidates::add));
        }
        exhausted = candidates.isEmpty();
        // If few are new the space must be nearly spent, and none should fall to a noisy heat.
        int instances = candidates.size() < count / 4 ? runner.size() : generationSize.instances();
        return new SuccessiveHalving(runner, sampler, candidates, instances, GenerationSize.RUNGS + 1, random);
    }

    /** The next generation towards a better winner. Its parents act through the model, which has learnt from them. */
    Subpopulation nextGeneration(Random random) {
        return new Subpopulation(
                population,
                SURVIVORS,
                new DiversitySelector(encoding, distribution.spread()),
                generationSize.children(),
                new TruncationSelector<>(),
                parents -> admit(Stream.generate(() -> distribution.sample(random))
                        .limit(parents.size())
                        .toList()),
                candidates -> new SuccessiveHalving(
                        runner, sampler, candidates, generationSize.instances(), GenerationSize.RUNGS, random));
    }

    /** Takes the result of a first sample or a generation. */
    void evolveFrom(List<Candidate> ranked) {
        elite.offer(ranked);
        promising = ranked.subList(0, Math.min(ranked.size(), CHALLENGERS));
        if (population.containsAll(ranked) || encoding.size() == 0 || distribution.hasCollapsed()) {
            population = List.of();
        } else {
            population = ranked.subList(0, Math.min(ranked.size(), generationSize.children() + SURVIVORS));
            distribution.learn(population);
        }
    }

    /** Lets the model's centre and the last generation's best try for the elite. */
    Race intensify(Random random) {
        intensifiedAt = episodes();
        Stream<Candidate> centre = isEmpty() ? Stream.of() : admit(distribution.centre()).stream();
        List<Candidate> challengers = Stream.concat(centre, promising.stream())
                .filter(candidate -> runner.missingEpisodes(candidate) > 0)
                .toList();
        return new Intensification(
                runner, challengers, elite(), RaceGoal.WINNER, sampler.draw(random), 4 * generationSize.instances());
    }

    /** A generation of children close to the elite, which race against it. */
    Subpopulation refinement(RaceGoal goal, Random random) {
        List<Candidate> parents = goal.ranked(runner.fitnesses(elite()));
        return new Subpopulation(
                parents,
                0,
                new TruncationSelector<>(),
                goal == RaceGoal.FRONT
                        ? Math.max(generationSize.children(), parents.size())
                        : generationSize.children(),
                goal == RaceGoal.FRONT ? new TournamentSelector<>(2) : new TruncationSelector<>(2),
                selected -> admit(CrossoverAndMutation.children(selected, random)),
                candidates -> new Intensification(
                        runner, candidates, elite(), goal, sampler.draw(random), 2 * generationSize.instances()));
    }

    /** Takes the result of a challenge or a refinement. */
    void promote(List<Candidate> finishers) {
        elite.offer(finishers);
        sampler.learn(finishers, IntStream.range(0, runner.size()).toArray());
    }

    private Stream<double[]> hypercube(int count, Random random) {
        double[][] points = new double[count][encoding.size()];
        List<Integer> strata = new ArrayList<>(IntStream.range(0, count).boxed().toList());
        for (int i = 0; i < encoding.size(); i++) {
            Collections.shuffle(strata, random);
            for (int point = 0; point < count; point++) {
                points[point][i] = ParameterEncoding.clamp((strata.get(point) + random.nextDouble()) / count);
            }
        }
        return Stream.of(points);
    }

    private Optional<Candidate> admit(double[] genes) {
        double[] values = encoding.decode(genes);
        return tried.add(space.name(), values)
                ? Optional.of(new Candidate(space, genes, values, originals))
                : Optional.empty();
    }

    private List<Candidate> admit(List<double[]> children) {
        return children.stream().flatMap(genes -> admit(genes).stream()).toList();
    }
}
