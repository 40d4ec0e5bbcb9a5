package dev.steertune.optimizer.internal.search;

import dev.steertune.optimizer.spi.job.ParameterEncoding;
import io.jenetics.DoubleChromosome;
import io.jenetics.DoubleGene;
import io.jenetics.Genotype;
import io.jenetics.engine.InvertibleCodec;
import io.jenetics.util.Factory;
import java.util.Arrays;
import java.util.function.Function;

/** The Jenetics codec of a search space: one chromosome, with a gene in [0, 1) for each dimension. */
record SearchSpaceCodec(ParameterEncoding genes) implements InvertibleCodec<double[], DoubleGene> {
    @Override
    public Factory<Genotype<DoubleGene>> encoding() {
        return encode(genes.start());
    }

    @Override
    public Function<Genotype<DoubleGene>, double[]> decoder() {
        return genotype -> genes.decode(Arrays.copyOf(genesOf(genotype), genes.size()));
    }

    @Override
    public Function<double[], Genotype<DoubleGene>> encoder() {
        return values -> genotype(genes.encode(values));
    }

    /** Clamps the genes. A chromosome cannot be empty, so a space with no dimensions gets one unused gene. */
    static Genotype<DoubleGene> genotype(double[] genes) {
        return Genotype.of(DoubleChromosome.of(Arrays.stream(genes.length == 0 ? new double[1] : genes)
                .mapToObj(gene -> DoubleGene.of(ParameterEncoding.clamp(gene), 0, 1))
                .toList()));
    }

    static double[] genesOf(Genotype<DoubleGene> genotype) {
        return genotype.chromosome().as(DoubleChromosome.class).toArray();
    }
}
