package dev.steertune.optimizer.internal.search;

import io.jenetics.Alterer;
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
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Random;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * One step of the Jenetics engine. Fitness is a candidate's place in its generation's race, as candidates that met
 * other trials cannot be compared by any number.
 *
 * @param breed gives the genes of one child for each selected parent
 * @param admit makes a candidate of genes, unless it has been tried
 * @param race gets the survivors and the children, and gives those that go on, the best first
 */
record Generation(
        int survivors,
        Selector<DoubleGene, Generation.Place> survivorSelector,
        int children,
        Selector<DoubleGene, Generation.Place> parentSelector,
        Function<List<Candidate>, List<double[]>> breed,
        Function<double[], Optional<Candidate>> admit,
        UnaryOperator<List<Candidate>> race) {

    /** Lower is better. Whoever dropped out has no candidate. */
    record Place(int rank, @Nullable Candidate candidate) implements Comparable<Place> {
        private static final Place OUT = new Place(Integer.MAX_VALUE, null);

        @Override
        public int compareTo(Place other) {
            return Integer.compare(rank, other.rank);
        }
    }

    /** From one population to the next, both with the best first. */
    List<Candidate> after(List<Candidate> population, long number, Random random) {
        ISeq<Phenotype<DoubleGene, Place>> start = placed(population, number);
        Engine<DoubleGene, Place> engine = new Engine.Builder<DoubleGene, Place>(
                        all -> evaluate(all, number), start.get(0).genotype())
                .optimize(Optimize.MINIMUM)
                .populationSize(survivors + children)
                .survivorsSize(survivors)
                .survivorsSelector(survivorSelector)
                .offspringSelector(parentSelector)
                .alterers(alterer())
                .maximalPhenotypeAge(Long.MAX_VALUE)
                // Episodes run in parallel inside the race; a pool here would make the order of random draws vary.
                .executor(Runnable::run)
                .build();
        return RandomRegistry.with(random, ignored -> engine.evolve(EvolutionStart.of(start, number)))
                .population()
                .stream()
                .map(Phenotype::fitness)
                .sorted(Comparator.naturalOrder())
                .map(Place::candidate)
                .filter(Objects::nonNull)
                .toList();
    }

    static Candidate candidateOf(Phenotype<DoubleGene, Place> phenotype) {
        return Objects.requireNonNull(phenotype.fitness().candidate());
    }

    private Alterer<DoubleGene, Place> alterer() {
        return (parents, number) -> {
            ISeq<Phenotype<DoubleGene, Place>> offspring =
                    breed.apply(parents.map(Generation::candidateOf).asList()).stream()
                            .map(genes -> Phenotype.<DoubleGene, Place>of(genotype(genes), number))
                            .collect(ISeq.toISeq());
            return new AltererResult<>(offspring, offspring.size());
        };
    }

    private ISeq<Phenotype<DoubleGene, Place>> evaluate(Seq<Phenotype<DoubleGene, Place>> all, long number) {
        if (all.forAll(Phenotype::isEvaluated)) {
            return all.asISeq();
        }
        List<Candidate> field = new ArrayList<>();
        for (Phenotype<DoubleGene, Place> phenotype : all) {
            if (phenotype.isEvaluated()) {
                field.add(candidateOf(phenotype));
            } else {
                double[] genes = phenotype
                        .genotype()
                        .chromosome()
                        .as(DoubleChromosome.class)
                        .toArray();
                admit.apply(genes).ifPresent(field::add);
            }
        }
        ISeq<Phenotype<DoubleGene, Place>> placed = placed(race.apply(field), number);
        return placed.append(all.subSeq(placed.size()).map(phenotype -> phenotype.withFitness(Place.OUT)));
    }

    private static ISeq<Phenotype<DoubleGene, Place>> placed(List<Candidate> ranked, long number) {
        return IntStream.range(0, ranked.size())
                .mapToObj(rank ->
                        Phenotype.of(genotype(ranked.get(rank).genes()), number, new Place(rank, ranked.get(rank))))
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
