package dev.steertune.optimizer.internal.search;

import io.jenetics.DoubleGene;
import io.jenetics.Optimize;
import io.jenetics.Phenotype;
import io.jenetics.Selector;
import io.jenetics.util.ISeq;
import io.jenetics.util.Seq;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** Selects the best survivors that lie some way from each other, so that near copies of one cannot fill the places. */
record KeptApart(Coding coding, double distance) implements Selector<DoubleGene, Generation.Place> {
    @Override
    public ISeq<Phenotype<DoubleGene, Generation.Place>> select(
            Seq<Phenotype<DoubleGene, Generation.Place>> population, int count, Optimize optimize) {
        List<Phenotype<DoubleGene, Generation.Place>> kept = new ArrayList<>();
        for (Phenotype<DoubleGene, Generation.Place> next : population.stream()
                .sorted(Comparator.comparing(Phenotype::fitness, optimize.descending()))
                .toList()) {
            if (kept.size() < count && kept.stream().allMatch(other -> areApart(next, other))) {
                kept.add(next);
            }
        }
        return ISeq.of(kept);
    }

    private boolean areApart(Phenotype<DoubleGene, Generation.Place> a, Phenotype<DoubleGene, Generation.Place> b) {
        return coding.distance(Generation.candidateOf(a), Generation.candidateOf(b)) >= distance;
    }
}
