package dev.steertune.optimizer.internal.search;

import dev.steertune.optimizer.spi.job.ParameterEncoding;
import dev.steertune.simulator.spi.engine.Dimension;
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
record DiversitySelector(ParameterEncoding encoding, double distance)
        implements Selector<DoubleGene, GenerationStep.Place> {
    @Override
    public ISeq<Phenotype<DoubleGene, GenerationStep.Place>> select(
            Seq<Phenotype<DoubleGene, GenerationStep.Place>> population, int count, Optimize optimize) {
        List<Phenotype<DoubleGene, GenerationStep.Place>> kept = new ArrayList<>();
        for (Phenotype<DoubleGene, GenerationStep.Place> next : population.stream()
                .sorted(Comparator.comparing(Phenotype::fitness, optimize.descending()))
                .toList()) {
            if (kept.size() < count && kept.stream().allMatch(other -> areApart(next, other))) {
                kept.add(next);
            }
        }
        return ISeq.of(kept);
    }

    private boolean areApart(
            Phenotype<DoubleGene, GenerationStep.Place> a, Phenotype<DoubleGene, GenerationStep.Place> b) {
        return distanceBetween(GenerationStep.candidateOf(a), GenerationStep.candidateOf(b)) >= distance;
    }

    /** The root mean square of the genes' differences, where a different choice counts as half the range. */
    private double distanceBetween(Candidate a, Candidate b) {
        double sum = 0;
        for (int i = 0; i < encoding.size(); i++) {
            if (a.value(i) != b.value(i)) {
                double difference =
                        encoding.dimensions().get(i).scale() == Dimension.Scale.CHOICE ? 0.5 : a.gene(i) - b.gene(i);
                sum += difference * difference;
            }
        }
        return Math.sqrt(sum / Math.max(1, encoding.size()));
    }
}
