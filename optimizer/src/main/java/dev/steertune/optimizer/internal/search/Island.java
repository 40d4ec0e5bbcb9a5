package dev.steertune.optimizer.internal.search;

import dev.steertune.optimizer.spi.job.ParameterEncoding;
import io.jenetics.DoubleGene;
import io.jenetics.Genotype;
import io.jenetics.TournamentSelector;
import io.jenetics.TruncationSelector;
import io.jenetics.engine.Engine;
import io.jenetics.engine.EvolutionResult;
import io.jenetics.engine.EvolutionStart;
import io.jenetics.engine.EvolutionStream;
import io.jenetics.util.RandomRegistry;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.LongSupplier;
import java.util.stream.Stream;

/** One combiner's population, with the Jenetics engines and evolution streams that improve it. */
final class Island {
    private static final int SURVIVORS = 2;
    private static final int CHALLENGERS = 3;

    /** The size of a first generation, as a multiple of a later one's children. */
    private static final int FIRST_GENERATION = 3;

    /** The episodes of evolution between two intensifications, as a multiple of the training instances. */
    private static final int INTENSIFY_EVERY = 6;

    final Candidate start;
    private final SearchSpaceCodec codec;
    private final RaceRunner runner;
    private final CandidateBloomFilter tried;
    private final InstanceSampler sampler;
    private final EliteArchive elite;
    private final Map<GenerationSize, Engine<DoubleGene, RaceRank>> engines = new HashMap<>();
    private final DistributionAlterer distribution;
    private List<Candidate> population = List.of();
    private GenerationSize size;
    private long intensifiedAt;
    private boolean exhausted;

    Island(Candidate start, RaceRunner runner, CandidateBloomFilter tried) {
        this.start = start;
        this.codec = new SearchSpaceCodec(new ParameterEncoding(start.space().dimensions()));
        this.runner = runner;
        this.tried = tried;
        this.sampler = new InstanceSampler(runner.columns, runner.baseline(), runner.size());
        this.elite = new EliteArchive(runner);
        this.distribution = new DistributionAlterer(codec.genes());
        this.size = GenerationSize.of(0, runner.size());
        tried.add(start.space().name(), start.values());
        offerStart();
    }

    /** Has no effect until the start has played every training instance. */
    void offerStart() {
        elite.offer(List.of(start));
    }

    /** The winner first; empty until a candidate has played every training instance. */
    List<Candidate> elite() {
        return elite.members();
    }

    long episodes() {
        return runner.spentOn(start.space());
    }

    /** Whether every point of its space has been tried. */
    boolean isExhausted() {
        return exhausted;
    }

    /**
     * Evolves by estimating the distribution of good candidates, and ends with an intensification.
     *
     * @param plan the episodes that this island will have had in the end, which sets the size of a generation
     * @param proceed asked after each generation
     */
    void evolve(LongSupplier plan, BooleanSupplier proceed) {
        do {
            size = GenerationSize.of(plan.getAsLong(), runner.size());
            restartIfConverged();
            if (!population.isEmpty() && canBreed() && proceed.getAsBoolean()) {
                EvolutionStream.ofAdjustableEvolution(() -> startFrom(population), next -> engineFor(plan.getAsLong()))
                        .takeWhile(result -> advance(result) && proceed.getAsBoolean())
                        .forEach(result -> {});
            }
        } while (canBreed() && proceed.getAsBoolean());
        intensify();
    }

    /** Evolves the elite by crossover and mutation, for a better winner or a wider front. */
    void refine(RaceGoal goal, long plan, BooleanSupplier proceed) {
        size = GenerationSize.of(plan, runner.size());
        RacingEvaluator evaluator = new RacingEvaluator(this::admit, entrants -> {
            challenge(entrants, goal, 2 * size.instances());
            return rankedElite(goal);
        });
        int children = goal == RaceGoal.FRONT ? Math.max(size.children(), elite.capacity() / 2) : size.children();
        Engine<DoubleGene, RaceRank> engine = evaluator
                .engine(codec, elite.capacity(), children)
                .offspringSelector(goal == RaceGoal.FRONT ? new TournamentSelector<>(2) : new TruncationSelector<>(2))
                .alterers(new SbxCrossover(codec.genes().dimensions()), new PolynomialMutator(codec))
                .build();
        EvolutionStream.ofEvolution(() -> startFrom(rankedElite(goal)), engine)
                .takeWhile(result -> proceed.getAsBoolean())
                .forEach(result -> {});
    }

    private Engine<DoubleGene, RaceRank> engineFor(long plan) {
        size = GenerationSize.of(plan, runner.size());
        return engines.computeIfAbsent(
                size,
                key -> new RacingEvaluator(
                                this::admit, entrants -> race(entrants, key.instances(), GenerationSize.RUNGS))
                        .engine(codec, SURVIVORS, key.children())
                        .alterers(distribution)
                        .build());
    }

    /** Takes a generation's result, and returns whether the stream should continue. */
    private boolean advance(EvolutionResult<DoubleGene, RaceRank> result) {
        List<Candidate> next = RaceRank.candidates(result.population());
        if (population.containsAll(next)) {
            distribution.converge();
            return false;
        }
        population = next;
        if (episodes() - intensifiedAt >= (long) INTENSIFY_EVERY * runner.size()) {
            intensify();
        }
        return canBreed() && !distribution.hasConverged();
    }

    /** Races a first generation: the start, points around it, and a Latin hypercube over the whole space. */
    private void restartIfConverged() {
        if (!population.isEmpty() && !distribution.hasConverged()) {
            return;
        }
        int count = FIRST_GENERATION * size.children();
        List<Candidate> entrants = new ArrayList<>(population.isEmpty() ? List.of(start) : List.of());
        distribution.restart(count).forEach(genotype -> admit(genotype).ifPresent(entrants::add));
        exhausted = entrants.stream().allMatch(start::equals);
        // If few are new, the space is nearly exhausted, and none should lose by the luck of a short race.
        List<Candidate> ranked = race(
                entrants, entrants.size() < count / 4 ? runner.size() : size.instances(), GenerationSize.RUNGS + 1);
        population = ranked.isEmpty() ? population : ranked;
    }

    private List<Candidate> race(List<Candidate> entrants, int firstInstances, int rungs) {
        List<Candidate> ranked = new SuccessiveHalving(runner, sampler).race(entrants, firstInstances, rungs);
        elite.offer(ranked);
        return ranked;
    }

    /** Lets the centre of the distribution, the last generation's best, and at first the start, challenge the elite. */
    private void intensify() {
        intensifiedAt = episodes();
        challenge(
                Stream.of(
                                admit(distribution.centre()).stream(),
                                population.stream().limit(CHALLENGERS),
                                Stream.of(start).filter(each -> elite().isEmpty()))
                        .flatMap(each -> each)
                        .distinct()
                        .toList(),
                RaceGoal.WINNER,
                4 * size.instances());
    }

    private void challenge(List<Candidate> entrants, RaceGoal goal, int firstInstances) {
        List<Candidate> challengers = entrants.stream()
                .filter(each -> runner.missingEpisodes(each) > 0)
                .toList();
        List<Candidate> finishers = new Intensification(runner, elite(), goal)
                .race(challengers, sampler.draw(RandomRegistry.random()), firstInstances);
        elite.offer(finishers);
        sampler.learn(finishers, runner.allInstances());
    }

    private boolean canBreed() {
        return !exhausted && codec.genes().size() > 0 && runner.canAfford(generationCost());
    }

    /** Roughly the episodes of a generation and of an intensification after it. */
    private long generationCost() {
        return runner.size() + 2L * size.children() * size.instances();
    }

    private List<Candidate> rankedElite(RaceGoal goal) {
        return goal.ranked(runner.fitnesses(elite()));
    }

    private Optional<Candidate> admit(Genotype<DoubleGene> genotype) {
        double[] values = codec.decode(genotype);
        return tried.add(start.space().name(), values)
                ? Optional.of(start.sibling(genotype, values))
                : Optional.empty();
    }

    private static EvolutionStart<DoubleGene, RaceRank> startFrom(List<Candidate> ranked) {
        return EvolutionStart.of(RaceRank.population(ranked), 1);
    }
}
