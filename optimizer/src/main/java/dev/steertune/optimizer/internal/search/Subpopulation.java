package dev.steertune.optimizer.internal.search;

import io.jenetics.DoubleGene;
import io.jenetics.Selector;
import java.util.List;
import java.util.function.Function;
import java.util.function.UnaryOperator;

/**
 * One combiner's part in a {@link GenerationStep}.
 *
 * @param population the best first, and at least one
 * @param breed gives a child for each selected parent, less those that have been tried
 * @param race is given the survivors and the children
 */
record Subpopulation(
        List<Candidate> population,
        int survivors,
        Selector<DoubleGene, GenerationStep.Place> survivorSelector,
        int children,
        Selector<DoubleGene, GenerationStep.Place> parentSelector,
        UnaryOperator<List<Candidate>> breed,
        Function<List<Candidate>, Race> race) {

    boolean includes(Candidate candidate) {
        return candidate.space().name().equals(population.get(0).space().name());
    }
}
