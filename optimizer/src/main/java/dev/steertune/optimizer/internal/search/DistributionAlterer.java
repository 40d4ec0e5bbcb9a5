package dev.steertune.optimizer.internal.search;

import dev.steertune.optimizer.spi.job.ParameterEncoding;
import dev.steertune.simulator.spi.engine.Dimension;
import dev.steertune.simulator.spi.engine.Dimension.Scale;
import io.jenetics.Alterer;
import io.jenetics.AltererResult;
import io.jenetics.DoubleGene;
import io.jenetics.Genotype;
import io.jenetics.Phenotype;
import io.jenetics.util.RandomRegistry;
import io.jenetics.util.Seq;
import java.util.Arrays;
import java.util.List;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;

/**
 * A Jenetics alterer that estimates the distribution of the selected parents, and samples their children from it: a
 * normal distribution for each number, and probabilities for each choice.
 *
 * <p>As in separable CMA-ES, it moves towards a weighted mean of each generation's best, which averages
 * out the noise of single races.
 */
final class DistributionAlterer implements Alterer<DoubleGene, RaceRank> {
    private static final double FIRST_SPREAD = 0.25;
    private static final double WIDEST_SPREAD = 0.35;
    /** How far the spreads and the probabilities move towards a generation, and both towards the much larger first sample. */
    private static final double SPREAD_RATE = 0.1;

    private static final double PROBABILITY_RATE = 0.2;
    private static final double FIRST_RATE = 0.5;
    /** The mean goes a little past a generation's best, to make up for the pull of those that were only lucky. */
    private static final double OVERSHOOT = 1.2;
    /** What is kept of each variance in a generation. Noisy ranks alone would hardly ever narrow it. */
    private static final double COOLING = 0.96;
    /** The share of a generation that it learns from. */
    private static final double SELECTED = 0.4;
    /** The chance, over all its values, that a choice ignores the probabilities. */
    private static final double EXPLORATION = 0.05;

    /** The spread at which it has nothing left to find. */
    private static final double CONVERGED = 1e-4;

    private final List<Dimension> dimensions;
    private final double[] mean;
    private final double[] variance;
    private final double[][] probabilities;
    private final double[] start;
    private boolean isNew;
    private boolean stalled;

    DistributionAlterer(ParameterEncoding encoding) {
        this.dimensions = encoding.dimensions();
        this.start = encoding.encode(encoding.start());
        this.mean = start.clone();
        this.variance = new double[mean.length];
        this.probabilities = dimensions.stream()
                .map(dimension ->
                        new double[dimension.scale() == Scale.CHOICE ? (int) ParameterEncoding.levels(dimension) : 0])
                .toArray(double[][]::new);
    }

    @Override
    public AltererResult<DoubleGene, RaceRank> alter(Seq<Phenotype<DoubleGene, RaceRank>> parents, long generation) {
        learn(RaceRank.candidates(parents));
        return new AltererResult<>(
                parents.map(parent -> Phenotype.<DoubleGene, RaceRank>of(sample(), generation))
                        .asISeq(),
                parents.size());
    }

    /** Forgets all that it has learnt. Returns a first generation: half around the start, and half a Latin hypercube. */
    List<Genotype<DoubleGene>> restart(int count) {
        System.arraycopy(start, 0, mean, 0, mean.length);
        Arrays.fill(variance, FIRST_SPREAD * FIRST_SPREAD);
        Stream.of(probabilities).forEach(choices -> Arrays.fill(choices, 1.0 / choices.length));
        isNew = true;
        stalled = false;
        return Stream.concat(Stream.generate(this::sample).limit(count / 2), latinHypercube(count / 2))
                .toList();
    }

    private Stream<Genotype<DoubleGene>> latinHypercube(int count) {
        RandomGenerator random = RandomRegistry.random();
        double[][] points = new double[count][mean.length];
        for (int i = 0; i < mean.length; i++) {
            // Each point takes the next stratum, and swaps it with that of an earlier point: a shuffle.
            for (int point = 0; point < count; point++) {
                int other = random.nextInt(point + 1);
                points[point][i] = points[other][i];
                points[other][i] = (point + random.nextDouble()) / count;
            }
        }
        return Stream.of(points).map(SearchSpaceCodec::genotype);
    }

    /** Learns from a generation, the best first; each dimension only from those in which it had an effect. */
    private void learn(List<Candidate> parents) {
        double[] weights = weights(parents.size());
        double spreadRate = isNew ? FIRST_RATE : SPREAD_RATE;
        double probabilityRate = isNew ? FIRST_RATE : PROBABILITY_RATE;
        double stride = isNew ? 1 : OVERSHOOT;
        // Subtracting the plain mean removes sampling noise from the step, and lets the worse ones repel it.
        double plain = isNew ? 0 : 1.0 / parents.size();
        isNew = false;
        for (int i = 0; i < mean.length; i++) {
            double share = 0;
            double step = 0;
            double squares = 0;
            double[] votes = new double[probabilities[i].length];
            for (int rank = 0; rank < weights.length; rank++) {
                Candidate parent = parents.get(rank);
                if (parent.isActive(i)) {
                    double offset = parent.gene(i) - mean[i];
                    share += weights[rank];
                    step += (weights[rank] - plain) * offset;
                    squares += weights[rank] * offset * offset;
                    if (votes.length > 0) {
                        votes[(int) (parent.value(i) - dimensions.get(i).min())] += weights[rank];
                    }
                }
            }
            mean[i] = ParameterEncoding.clamp(mean[i] + stride * step);
            variance[i] = COOLING * (variance[i] + spreadRate * (squares - share * variance[i]));
            for (int choice = 0; choice < votes.length; choice++) {
                probabilities[i][choice] += probabilityRate * (votes[choice] - share * probabilities[i][choice]);
            }
        }
    }

    private Genotype<DoubleGene> sample() {
        RandomGenerator random = RandomRegistry.random();
        double[] genes = new double[mean.length];
        for (int i = 0; i < genes.length; i++) {
            genes[i] = probabilities[i].length > 0
                    ? (drawChoice(probabilities[i], random) + 0.5) / probabilities[i].length
                    : ParameterEncoding.clamp(mean[i] + spread(i) * random.nextGaussian());
        }
        return SearchSpaceCodec.genotype(genes);
    }

    /** The likeliest genes, which tend to do better than any sample. */
    Genotype<DoubleGene> centre() {
        double[] genes = new double[mean.length];
        for (int i = 0; i < genes.length; i++) {
            int likeliest = 0;
            for (int choice = 1; choice < probabilities[i].length; choice++) {
                likeliest = probabilities[i][choice] > probabilities[i][likeliest] ? choice : likeliest;
            }
            genes[i] = probabilities[i].length > 0 ? (likeliest + 0.5) / probabilities[i].length : mean[i];
        }
        return SearchSpaceCodec.genotype(genes);
    }

    /** The root mean square of the real numbers' spreads, in genes; 0 if there are none. */
    private double spread() {
        double sum = 0;
        for (int i = 0; i < mean.length; i++) {
            sum += ParameterEncoding.isReal(dimensions.get(i)) ? variance[i] : 0;
        }
        return Math.sqrt(sum / mean.length);
    }

    /** Records that a generation brought nothing new. */
    void converge() {
        stalled = true;
    }

    boolean hasConverged() {
        return stalled || (spread() > 0 && spread() < CONVERGED);
    }

    /** A whole number always keeps a chance of its neighbours. */
    private double spread(int i) {
        double least =
                ParameterEncoding.isReal(dimensions.get(i)) ? 0 : 0.3 / ParameterEncoding.levels(dimensions.get(i));
        return Math.max(least, Math.min(WIDEST_SPREAD, Math.sqrt(variance[i])));
    }

    private static int drawChoice(double[] probabilities, RandomGenerator random) {
        if (random.nextDouble() < EXPLORATION) {
            return random.nextInt(probabilities.length);
        }
        double left = random.nextDouble();
        int choice = 0;
        while (choice < probabilities.length - 1 && left >= probabilities[choice]) {
            left -= probabilities[choice++];
        }
        return choice;
    }

    /** CMA-ES's weights, which fall with the logarithm of the rank to 0 past the selected, and sum to 1. */
    private static double[] weights(int parents) {
        double[] weights = new double[parents];
        double sum = 0;
        for (int rank = 0; rank < parents; rank++) {
            weights[rank] = Math.max(0, StrictMath.log((parents * SELECTED + 1) / (rank + 1)));
            sum += weights[rank];
        }
        for (int rank = 0; rank < parents; rank++) {
            weights[rank] /= sum;
        }
        return weights;
    }
}
