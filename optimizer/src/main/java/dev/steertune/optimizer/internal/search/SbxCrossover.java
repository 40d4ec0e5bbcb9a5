package dev.steertune.optimizer.internal.search;

import dev.steertune.simulator.spi.engine.Dimension;
import io.jenetics.Alterer;
import io.jenetics.AltererResult;
import io.jenetics.DoubleGene;
import io.jenetics.Phenotype;
import io.jenetics.util.ISeq;
import io.jenetics.util.RandomRegistry;
import io.jenetics.util.Seq;
import java.util.ArrayList;
import java.util.List;
import java.util.random.RandomGenerator;

/**
 * Simulated binary crossover of each parent with the next. Jenetics 7.2's own centres a child on half the parents'
 * difference, which pulls every gene towards 0.
 */
record SbxCrossover(List<Dimension> dimensions) implements Alterer<DoubleGene, RaceRank> {
    /** The higher, the closer a child is to its parent. */
    static final double DISTRIBUTION_INDEX = 15;

    @Override
    public AltererResult<DoubleGene, RaceRank> alter(Seq<Phenotype<DoubleGene, RaceRank>> parents, long generation) {
        RandomGenerator random = RandomRegistry.random();
        List<Phenotype<DoubleGene, RaceRank>> children = new ArrayList<>();
        for (int parent = 0; parent < parents.size(); parent++) {
            double[] genes = SearchSpaceCodec.genesOf(parents.get(parent).genotype());
            double[] other = SearchSpaceCodec.genesOf(
                    parents.get((parent + 1) % parents.size()).genotype());
            for (int i = 0; i < genes.length; i++) {
                if (random.nextBoolean()) {
                    genes[i] = dimensions.get(i).scale() == Dimension.Scale.CHOICE
                            ? other[i]
                            : crossed(genes[i], other[i], random);
                }
            }
            children.add(Phenotype.of(SearchSpaceCodec.genotype(genes), generation));
        }
        return new AltererResult<>(ISeq.of(children), children.size());
    }

    static double crossed(double a, double b, RandomGenerator random) {
        double u = random.nextDouble();
        double spread = StrictMath.pow(u <= 0.5 ? 2 * u : 1 / (2 - 2 * u), 1 / (DISTRIBUTION_INDEX + 1));
        return (a + b) / 2 + (random.nextBoolean() ? spread : -spread) * (a - b) / 2;
    }
}
