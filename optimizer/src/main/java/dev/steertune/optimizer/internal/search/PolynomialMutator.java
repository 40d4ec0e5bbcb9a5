package dev.steertune.optimizer.internal.search;

import dev.steertune.optimizer.spi.job.ParameterEncoding;
import dev.steertune.simulator.spi.engine.Dimension;
import io.jenetics.Alterer;
import io.jenetics.AltererResult;
import io.jenetics.DoubleGene;
import io.jenetics.Genotype;
import io.jenetics.Phenotype;
import io.jenetics.util.RandomRegistry;
import io.jenetics.util.Seq;
import java.util.List;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;

/** Polynomial mutation of one gene in a child on average, among those that have an effect. A choice is drawn again. */
record PolynomialMutator(SearchSpaceCodec codec) implements Alterer<DoubleGene, RaceRank> {
    @Override
    public AltererResult<DoubleGene, RaceRank> alter(Seq<Phenotype<DoubleGene, RaceRank>> children, long generation) {
        return new AltererResult<>(
                children.map(child -> Phenotype.<DoubleGene, RaceRank>of(mutate(child.genotype()), generation))
                        .asISeq(),
                children.size());
    }

    private Genotype<DoubleGene> mutate(Genotype<DoubleGene> genotype) {
        RandomGenerator random = RandomRegistry.random();
        List<Dimension> dimensions = codec.genes().dimensions();
        double[] values = codec.decode(genotype);
        double[] genes = SearchSpaceCodec.genesOf(genotype);
        int[] active = IntStream.range(0, values.length)
                .filter(i -> dimensions.get(i).isActive(values))
                .toArray();
        for (int i : active) {
            if (random.nextInt(active.length) == 0) {
                Dimension dimension = dimensions.get(i);
                genes[i] = dimension.scale() == Dimension.Scale.CHOICE
                        ? random.nextDouble()
                        : genes[i] + step(dimension, random);
            }
        }
        return SearchSpaceCodec.genotype(genes);
    }

    private static double step(Dimension dimension, RandomGenerator random) {
        double size = 1 - StrictMath.pow(random.nextDouble(), 1 / (SbxCrossover.DISTRIBUTION_INDEX + 1));
        double least = ParameterEncoding.isReal(dimension) ? 0 : 1 / ParameterEncoding.levels(dimension);
        return Math.max(least, size) * (random.nextBoolean() ? 1 : -1);
    }
}
