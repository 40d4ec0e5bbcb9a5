package dev.steertune.optimizer.internal.search;

import io.jenetics.DoubleGene;
import io.jenetics.Genotype;
import io.jenetics.Phenotype;
import io.jenetics.TruncationSelector;
import io.jenetics.engine.Engine;
import io.jenetics.engine.Evaluator;
import io.jenetics.engine.EvolutionInterceptor;
import io.jenetics.engine.EvolutionStart;
import io.jenetics.util.ISeq;
import io.jenetics.util.Seq;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;

/**
 * The Jenetics evaluator: races a generation's survivors and children, and gives each its rank as its fitness.
 *
 * @param admit makes a child's candidate, unless the same values were tried before
 * @param race returns the candidates that it could rank, the best first
 */
record RacingEvaluator(Function<Genotype<DoubleGene>, Optional<Candidate>> admit, UnaryOperator<List<Candidate>> race)
        implements Evaluator<DoubleGene, RaceRank> {
    @Override
    public ISeq<Phenotype<DoubleGene, RaceRank>> eval(Seq<Phenotype<DoubleGene, RaceRank>> population) {
        if (population.forAll(Phenotype::isEvaluated)) {
            return population.asISeq();
        }
        List<Candidate> entrants = new ArrayList<>(RaceRank.candidates(population));
        population.stream()
                .filter(Phenotype::nonEvaluated)
                .forEachOrdered(child -> admit.apply(child.genotype()).ifPresent(entrants::add));
        ISeq<Phenotype<DoubleGene, RaceRank>> ranked = RaceRank.population(
                race.apply(entrants).stream().limit(population.size()).toList());
        // Jenetics wants as many phenotypes back as it gave.
        return ranked.append(population.subSeq(ranked.size()).map(unranked -> unranked.withFitness(RaceRank.NONE)));
    }

    /** An engine with this evaluator, whose selectors see only ranked candidates. */
    Engine.Builder<DoubleGene, RaceRank> engine(SearchSpaceCodec codec, int survivors, int children) {
        return new Engine.Builder<>(this, codec.encoding())
                .minimizing()
                .populationSize(survivors + children)
                .survivorsSize(survivors)
                .selector(new TruncationSelector<>())
                .interceptor(EvolutionInterceptor.ofBefore(start -> EvolutionStart.of(
                        RaceRank.population(RaceRank.candidates(start.population())), start.generation())))
                .maximalPhenotypeAge(Long.MAX_VALUE)
                // Episodes run in parallel inside the race. A pool here would change the order of random draws.
                .executor(Runnable::run);
    }
}
