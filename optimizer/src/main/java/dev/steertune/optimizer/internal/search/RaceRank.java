package dev.steertune.optimizer.internal.search;

import io.jenetics.DoubleGene;
import io.jenetics.Phenotype;
import io.jenetics.util.ISeq;
import io.jenetics.util.Seq;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The fitness that Jenetics minimises: a candidate's rank in its last race. Races draw different instances, so no
 * score could be compared between them.
 */
record RaceRank(int rank, @Nullable Candidate candidate) implements Comparable<RaceRank> {
    /** Of a child that was tried before, or that its race did not rank. */
    static final RaceRank NONE = new RaceRank(Integer.MAX_VALUE, null);

    /** The distinct ranked candidates of a population, in its order. */
    static List<Candidate> candidates(Seq<Phenotype<DoubleGene, RaceRank>> population) {
        return population.stream()
                .flatMap(phenotype ->
                        Stream.ofNullable(phenotype.fitnessOptional().orElse(NONE).candidate))
                .distinct()
                .toList();
    }

    /** A population of candidates that are given the best first. */
    static ISeq<Phenotype<DoubleGene, RaceRank>> population(List<Candidate> ranked) {
        return IntStream.range(0, ranked.size())
                .mapToObj(rank -> Phenotype.of(ranked.get(rank).genotype(), 1, new RaceRank(rank, ranked.get(rank))))
                .collect(ISeq.toISeq());
    }

    @Override
    public int compareTo(RaceRank other) {
        return Integer.compare(rank, other.rank);
    }
}
