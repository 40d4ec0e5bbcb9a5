package dev.steertune.optimizer.internal.search;

import io.jenetics.AltererResult;
import io.jenetics.DoubleChromosome;
import io.jenetics.DoubleGene;
import io.jenetics.Genotype;
import io.jenetics.Optimize;
import io.jenetics.Phenotype;
import io.jenetics.Selector;
import io.jenetics.engine.Engine;
import io.jenetics.engine.EvolutionStart;
import io.jenetics.util.ISeq;
import io.jenetics.util.RandomRegistry;
import io.jenetics.util.Seq;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * One step of the Jenetics engine, for several combiners at once. Each breeds only within its own subpopulation, and their
 * races share batches. Fitness is a candidate's place in its race, as candidates that met other instances cannot be
 * compared by any number.
 */
final class GenerationStep {
    /** Lower is better. Whoever dropped out has no candidate. */
    record Place(int rank, @Nullable Candidate candidate) implements Comparable<Place> {
        private static final Place OUT = new Place(Integer.MAX_VALUE, null);

        @Override
        public int compareTo(Place other) {
            return Integer.compare(rank, other.rank);
        }
    }

    private final List<Subpopulation> subpopulations;
    private final long number;
    private final Consumer<List<Race>> run;
    private final IdentityHashMap<Genotype<DoubleGene>, Candidate> children = new IdentityHashMap<>();

    /** The subpopulations are of different combiners, and {@code hold} runs their races. */
    GenerationStep(List<Subpopulation> subpopulations, long number, Consumer<List<Race>> run) {
        this.subpopulations = subpopulations;
        this.number = number;
        this.run = run;
    }

    /** Each subpopulation's next population, the best first. */
    List<List<Candidate>> evolve(Random random) {
        ISeq<Phenotype<DoubleGene, Place>> start =
                placed(subpopulations.stream().map(Subpopulation::population).toList());
        int survivors =
                subpopulations.stream().mapToInt(Subpopulation::survivors).sum();
        Engine<DoubleGene, Place> engine = new Engine.Builder<DoubleGene, Place>(
                        this::evaluate, start.get(0).genotype())
                .optimize(Optimize.MINIMUM)
                .populationSize(survivors
                        + subpopulations.stream()
                                .mapToInt(Subpopulation::children)
                                .sum())
                .survivorsSize(survivors)
                .survivorsSelector(withinSubpopulations(Subpopulation::survivorSelector, Subpopulation::survivors))
                .offspringSelector(withinSubpopulations(Subpopulation::parentSelector, Subpopulation::children))
                .alterers(this::breed)
                .maximalPhenotypeAge(Long.MAX_VALUE)
                // Episodes run in parallel inside the races; a pool here would make the order of random draws vary.
                .executor(Runnable::run)
                .build();
        ISeq<Phenotype<DoubleGene, Place>> next =
                RandomRegistry.with(random, ignored -> engine.evolve(EvolutionStart.of(start, number)))
                        .population()
                        .stream()
                        .filter(phenotype -> phenotype.fitness().candidate() != null)
                        .sorted(Comparator.comparing(Phenotype::fitness))
                        .collect(ISeq.toISeq());
        return subpopulations.stream()
                .map(subpopulation -> candidates(of(subpopulation, next)))
                .toList();
    }

    static Candidate candidateOf(Phenotype<DoubleGene, Place> phenotype) {
        return Objects.requireNonNull(phenotype.fitness().candidate());
    }

    private Selector<DoubleGene, Place> withinSubpopulations(
            Function<Subpopulation, Selector<DoubleGene, Place>> selector, ToIntFunction<Subpopulation> count) {
        return (all, total, optimize) -> subpopulations.stream()
                .flatMap(subpopulation -> selector
                        .apply(subpopulation)
                        .select(of(subpopulation, all), count.applyAsInt(subpopulation), optimize)
                        .stream())
                .collect(ISeq.toISeq());
    }

    private AltererResult<DoubleGene, Place> breed(Seq<Phenotype<DoubleGene, Place>> parents, long generation) {
        List<Phenotype<DoubleGene, Place>> offspring = new ArrayList<>();
        for (Subpopulation subpopulation : subpopulations) {
            for (Candidate child : subpopulation.breed().apply(candidates(of(subpopulation, parents)))) {
                Genotype<DoubleGene> genotype = genotype(child.genes());
                children.put(genotype, child);
                offspring.add(Phenotype.of(genotype, generation));
            }
        }
        return new AltererResult<>(ISeq.of(offspring), offspring.size());
    }

    private ISeq<Phenotype<DoubleGene, Place>> evaluate(Seq<Phenotype<DoubleGene, Place>> all) {
        if (all.forAll(Phenotype::isEvaluated)) {
            return all.asISeq();
        }
        List<Race> races = subpopulations.stream()
                .map(subpopulation -> subpopulation.race().apply(candidates(of(subpopulation, all))))
                .toList();
        run.accept(races);
        ISeq<Phenotype<DoubleGene, Place>> placed =
                placed(races.stream().map(Race::result).toList());
        return placed.append(all.subSeq(placed.size()).map(phenotype -> phenotype.withFitness(Place.OUT)));
    }

    private ISeq<Phenotype<DoubleGene, Place>> of(Subpopulation subpopulation, Seq<Phenotype<DoubleGene, Place>> all) {
        return all.stream()
                .filter(each -> subpopulation.includes(candidate(each)))
                .collect(ISeq.toISeq());
    }

    private List<Candidate> candidates(Seq<Phenotype<DoubleGene, Place>> phenotypes) {
        return phenotypes.stream().map(this::candidate).toList();
    }

    private Candidate candidate(Phenotype<DoubleGene, Place> phenotype) {
        return phenotype.isEvaluated()
                ? candidateOf(phenotype)
                : Objects.requireNonNull(children.get(phenotype.genotype()));
    }

    private ISeq<Phenotype<DoubleGene, Place>> placed(List<List<Candidate>> rankings) {
        return rankings.stream()
                .flatMap(ranked -> IntStream.range(0, ranked.size())
                        .mapToObj(rank -> Phenotype.of(
                                genotype(ranked.get(rank).genes()), number, new Place(rank, ranked.get(rank)))))
                .collect(ISeq.toISeq());
    }

    private static Genotype<DoubleGene> genotype(double[] genes) {
        DoubleGene[] chromosome = new DoubleGene[genes.length];
        for (int i = 0; i < genes.length; i++) {
            chromosome[i] = DoubleGene.of(genes[i], 0, 1);
        }
        return Genotype.of(DoubleChromosome.of(chromosome));
    }
}
