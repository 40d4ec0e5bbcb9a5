package dev.steertune.optimizer.internal.search;

import dev.steertune.optimizer.spi.job.ParameterEncoding;
import dev.steertune.simulator.spi.engine.Dimension;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;

/**
 * Children close to their parents, by simulated binary crossover and polynomial mutation. Jenetics' own crossover of
 * that name centres children on half the parents' difference, which pulls every gene towards 0.
 */
final class CrossoverAndMutation {
    /** The distribution index of both operators: the higher, the closer a child is to its parent. */
    private static final double DISTRIBUTION_INDEX = 15;

    private CrossoverAndMutation() {}

    /** One child of each parent and the next. */
    static List<double[]> children(List<Candidate> parents, Random random) {
        List<double[]> children = new ArrayList<>();
        for (int i = 0; i < parents.size(); i++) {
            children.add(child(parents.get(i), parents.get((i + 1) % parents.size()), random));
        }
        return children;
    }

    private static double[] child(Candidate first, Candidate second, Random random) {
        List<Dimension> dimensions = first.space().dimensions();
        double[] genes = first.genes();
        int[] active = IntStream.range(0, genes.length).filter(first::isActive).toArray();
        int surely = first.equals(second) ? random.nextInt(Math.max(1, active.length)) : -1;
        for (int k = 0; k < active.length; k++) {
            int i = active[k];
            boolean isChoice = dimensions.get(i).scale() == Dimension.Scale.CHOICE;
            if (random.nextBoolean()) {
                genes[i] = isChoice ? second.gene(i) : crossed(genes[i], second.gene(i), random);
            }
            if (k == surely || random.nextInt(active.length) == 0) {
                genes[i] = isChoice ? random.nextDouble() : genes[i] + step(dimensions.get(i), random);
            }
            genes[i] = ParameterEncoding.clamp(genes[i]);
        }
        return genes;
    }

    static double crossed(double a, double b, Random random) {
        double u = random.nextDouble();
        double spread = StrictMath.pow(u <= 0.5 ? 2 * u : 1 / (2 - 2 * u), 1 / (DISTRIBUTION_INDEX + 1));
        return (a + b) / 2 + (random.nextBoolean() ? spread : -spread) * (a - b) / 2;
    }

    private static double step(Dimension dimension, Random random) {
        double size = 1 - StrictMath.pow(random.nextDouble(), 1 / (DISTRIBUTION_INDEX + 1));
        double least = ParameterEncoding.isReal(dimension) ? 0 : 1 / ParameterEncoding.levels(dimension);
        return Math.max(least, size) * (random.nextBoolean() ? 1 : -1);
    }
}
