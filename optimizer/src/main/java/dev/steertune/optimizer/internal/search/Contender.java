package dev.steertune.optimizer.internal.search;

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

/** The evolution of one combiner's parameters. */
final class Contender {
    private static final int SURVIVORS = 2;
    /** The first sample, in generations' worth of children. */
    private static final int SAMPLE = 3;
    /** The episodes of evolution between two challenges, in whole panels. */
    private static final int CHALLENGE_EVERY = 6;

    private static final int CHALLENGERS = 3;

    final SearchSpace space;
    final Candidate start;

    private final Coding coding;
    private final int[] originals;
    private final Referee referee;
    private final Seen seen;
    private final Difficulty difficulty;
    private final Elite elite;

    private Model model;
    private List<Candidate> population = List.of();
    /** The latest generation's best, which outlast a collapse of the model. */
    private List<Candidate> hopefuls = List.of();

    private long plan;
    private Pace pace;
    private long challengedAt;
    private boolean isFresh = true;
    private boolean exhausted;

    Contender(Candidate start, int[] originals, Referee referee, Difficulty difficulty, Seen seen) {
        this.space = start.space();
        this.start = start;
        this.coding = new Coding(space.dimensions());
        this.originals = originals;
        this.referee = referee;
        this.difficulty = difficulty;
        this.seen = seen;
        this.elite = new Elite(referee);
        this.model = new Model(coding);
        this.pace = Pace.of(0, referee.size());
        seen.add(space.name(), start.values());
        elite.offer(List.of(start));
    }

    /** The winner first; empty until it has had the budget for one whole panel. */
    List<Candidate> elite() {
        return elite.members();
    }

    long episodes() {
        return referee.spentOn(space);
    }

    /** Whether every point of its space has been tried. */
    boolean isExhausted() {
        return exhausted;
    }

    /** Sizes its generations for so many episodes in all. */
    void planFor(long episodes) {
        plan = episodes;
        pace = Pace.of(episodes, referee.size());
    }

    boolean wantsMore() {
        return !exhausted && episodes() < plan;
    }

    /** About what a generation and a challenge after it take. */
    long stake() {
        return referee.size() + 2L * pace.children() * pace.trials();
    }

    /** Whether it needs a first sample, as at its start and after its model has collapsed. */
    boolean isEmpty() {
        return population.isEmpty();
    }

    boolean isDueForChallenge() {
        return episodes() - challengedAt >= (long) CHALLENGE_EVERY * referee.size();
    }

    /** Races the start, points around it, and a Latin hypercube over the whole space. */
    Race firstSample(Random random) {
        model = new Model(coding);
        int count = SAMPLE * pace.children();
        List<Candidate> field = new ArrayList<>(isFresh ? List.of(start) : List.of());
        isFresh = false;
        if (coding.size() > 0) {
            Stream.concat(Stream.generate(() -> model.sample(random)).limit(count / 2), hypercube(count / 2, random))
                    .forEachOrdered(genes -> admit(genes).ifPresent(field::add));
        }
        exhausted = field.isEmpty();
        // If few are new the space must be nearly spent, and none should fall to a noisy heat.
        int trials = field.size() < count / 4 ? referee.size() : pace.trials();
        return new Heats(referee, difficulty, field, trials, Pace.RUNGS + 1, random);
    }

    /** The next generation towards a better winner. Its parents act through the model, which has learnt from them. */
    Brood nextGeneration(Random random) {
        return new Brood(
                population,
                SURVIVORS,
                new KeptApart(coding, model.spread()),
                pace.children(),
                new TruncationSelector<>(),
                parents -> admit(Stream.generate(() -> model.sample(random))
                        .limit(parents.size())
                        .toList()),
                field -> new Heats(referee, difficulty, field, pace.trials(), Pace.RUNGS, random));
    }

    /** Takes the result of a first sample or a generation. */
    void evolveFrom(List<Candidate> ranked) {
        elite.offer(ranked);
        hopefuls = ranked.subList(0, Math.min(ranked.size(), CHALLENGERS));
        if (population.containsAll(ranked) || coding.size() == 0 || model.hasCollapsed()) {
            population = List.of();
        } else {
            population = ranked.subList(0, Math.min(ranked.size(), pace.children() + SURVIVORS));
            model.learn(population);
        }
    }

    /** Lets the model's centre and the last generation's best try for the elite. */
    Race challenge(Random random) {
        challengedAt = episodes();
        Stream<Candidate> centre = isEmpty() ? Stream.of() : admit(model.centre()).stream();
        List<Candidate> challengers = Stream.concat(centre, hopefuls.stream())
                .filter(candidate -> referee.lacks(candidate) > 0)
                .toList();
        return new Challenge(referee, challengers, elite(), Aim.WINNER, difficulty.draw(random), 4 * pace.trials());
    }

    /** A generation of children close to the elite, which race against it. */
    Brood refinement(Aim aim, Random random) {
        List<Candidate> parents = aim.ranked(referee.standings(elite()));
        return new Brood(
                parents,
                0,
                new TruncationSelector<>(),
                aim == Aim.FRONT ? Math.max(pace.children(), parents.size()) : pace.children(),
                aim == Aim.FRONT ? new TournamentSelector<>(2) : new TruncationSelector<>(2),
                selected -> admit(Crossing.children(selected, random)),
                field -> new Challenge(referee, field, elite(), aim, difficulty.draw(random), 2 * pace.trials()));
    }

    /** Takes the result of a challenge or a refinement. */
    void promote(List<Candidate> finishers) {
        elite.offer(finishers);
        difficulty.learn(finishers, IntStream.range(0, referee.size()).toArray());
    }

    private Stream<double[]> hypercube(int count, Random random) {
        double[][] points = new double[count][coding.size()];
        List<Integer> strata = new ArrayList<>(IntStream.range(0, count).boxed().toList());
        for (int i = 0; i < coding.size(); i++) {
            Collections.shuffle(strata, random);
            for (int point = 0; point < count; point++) {
                points[point][i] = Coding.clamp((strata.get(point) + random.nextDouble()) / count);
            }
        }
        return Stream.of(points);
    }

    private Optional<Candidate> admit(double[] genes) {
        double[] values = coding.decode(genes);
        return seen.add(space.name(), values)
                ? Optional.of(new Candidate(space, genes, values, originals))
                : Optional.empty();
    }

    private List<Candidate> admit(List<double[]> children) {
        return children.stream().flatMap(genes -> admit(genes).stream()).toList();
    }
}
