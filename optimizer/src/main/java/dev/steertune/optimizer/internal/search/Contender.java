package dev.steertune.optimizer.internal.search;

import dev.steertune.simulator.internal.engine.SearchSpace;
import dev.steertune.simulator.internal.engine.Seeds;
import io.jenetics.TournamentSelector;
import io.jenetics.TruncationSelector;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The evolution of one combiner's parameters. */
final class Contender {
    private static final int SURVIVORS = 2;
    /** The first sample, in generations' worth of children. */
    private static final int SAMPLE = 4;
    /** The episodes of evolution between two challenges, in whole panels. */
    private static final int CHALLENGE_EVERY = 3;

    private static final int CHALLENGERS = 3;
    /** The spread at which a model has nothing left to find. */
    private static final double COLLAPSED = 1e-4;

    final SearchSpace space;
    final Candidate start;

    private final Coding coding;
    private final int[] originals;
    private final Referee referee;
    private final Seen seen;
    private final long seed;
    private final Race race;
    private final Elite elite;

    private Model model;
    private List<Candidate> population = List.of();
    private long generation;
    private long episodes;
    private long challengedAt;
    private boolean exhausted;

    Contender(Candidate start, int[] originals, Referee referee, Seen seen, long seed) {
        this.space = start.space();
        this.start = start;
        this.coding = new Coding(space.dimensions());
        this.originals = originals;
        this.referee = referee;
        this.seen = seen;
        this.seed = seed;
        this.race = new Race(referee);
        this.elite = new Elite(referee);
        this.model = new Model(coding);
        seen.add(space.name(), start.values());
        elite.offer(List.of(start));
        this.episodes = elite.members().isEmpty() ? 0 : referee.meter.episodes();
    }

    /** The winner first; empty until it has had the budget for one whole panel. */
    List<Candidate> elite() {
        return elite.members();
    }

    long episodes() {
        return episodes;
    }

    /** Whether every point of its space has been tried. */
    boolean isExhausted() {
        return exhausted;
    }

    /** One generation towards a better winner. */
    void explore(Pace pace) {
        step(random -> {
            population = population.isEmpty() ? firstSample(pace, random) : nextGeneration(pace, random);
            elite.offer(population);
        });
        if (episodes - challengedAt >= (long) CHALLENGE_EVERY * referee.size()) {
            challenge(pace);
        }
    }

    /** Lets the model's centre and the last generation's best try for the elite. */
    void challenge(Pace pace) {
        step(random -> {
            Stream<Candidate> centre = population.isEmpty() ? Stream.of() : admit(model.centre()).stream();
            List<Candidate> challengers = Stream.concat(
                            centre, population.stream().limit(CHALLENGERS))
                    .filter(candidate -> referee.lacks(candidate) > 0 || !elite().contains(candidate))
                    .toList();
            elite.offer(race.challenge(challengers, elite(), Aim.WINNER, 4 * pace.trials(), 1, random));
        });
        challengedAt = episodes;
    }

    /** One generation of children close to the elite, each raced against it. Returns whether any was new. */
    boolean refine(Pace pace, Aim aim) {
        long before = seen.count();
        step(random -> {
            List<Candidate> parents = aim.ranked(referee.standings(elite()));
            int children = aim == Aim.FRONT ? Math.max(pace.children(), parents.size()) : pace.children();
            Generation breeding = new Generation(
                    0,
                    new TruncationSelector<>(),
                    children,
                    aim == Aim.FRONT ? new TournamentSelector<>(2) : new TruncationSelector<>(2),
                    selected -> Crossing.children(selected, random),
                    this::admit,
                    field -> race.challenge(field, elite(), aim, 2 * pace.trials(), 1, random));
            elite.offer(breeding.after(parents, generation, random));
        });
        return seen.count() > before;
    }

    /** The start, points around it, and a Latin hypercube over the whole space. */
    private List<Candidate> firstSample(Pace pace, Random random) {
        model = new Model(coding);
        int count = SAMPLE * pace.children();
        List<Candidate> field = new ArrayList<>(generation == 1 ? List.of(start) : List.of());
        if (coding.size() > 0) {
            Stream.concat(Stream.generate(() -> model.sample(random)).limit(count / 2), hypercube(count / 2, random))
                    .forEachOrdered(genes -> admit(genes).ifPresent(field::add));
        }
        if (field.size() < count / 4) {
            // So few are new that the space must be nearly spent: none should fall to a noisy heat.
            exhausted = field.isEmpty();
            elite.offer(race.challenge(field, elite(), Aim.WINNER, 4 * pace.trials(), field.size(), random));
            return List.of();
        }
        List<Candidate> ranked = race.heats(field, pace.trials(), Pace.RUNGS + 1, random);
        elite.offer(ranked);
        return ranked.subList(0, Math.min(ranked.size(), pace.children()));
    }

    /** Empty once the model has collapsed, so that the next step starts afresh. */
    private List<Candidate> nextGeneration(Pace pace, Random random) {
        long before = seen.count();
        Generation breeding = new Generation(
                SURVIVORS,
                new KeptApart(coding, model.spread()),
                pace.children(),
                new TruncationSelector<>(),
                parents -> {
                    model.learn(parents.subList(0, Math.min(parents.size(), population.size())));
                    return Stream.generate(() -> model.sample(random))
                            .limit(parents.size())
                            .toList();
                },
                this::admit,
                field -> race.heats(field, pace.trials(), Pace.RUNGS, random));
        List<Candidate> next = breeding.after(population, generation, random);
        if (seen.count() == before || (model.spread() > 0 && model.spread() < COLLAPSED)) {
            elite.offer(race.challenge(next, elite(), Aim.WINNER, 4 * pace.trials(), 1, random));
            return List.of();
        }
        return next;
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

    /** Gives a step its own random stream, and books its episodes. {@code Random} draws alike on every JDK. */
    private void step(Consumer<Random> work) {
        long before = referee.meter.episodes();
        work.accept(new Random(Seeds.derive(seed, space.name(), ++generation)));
        episodes += referee.meter.episodes() - before;
    }
}
