package dev.steertune.optimizer.internal.search;

import dev.steertune.optimizer.spi.evaluation.LazyParameterFile;
import dev.steertune.simulator.spi.engine.Outcome;
import dev.steertune.simulator.spi.engine.SearchSpace;
import io.jenetics.DoubleGene;
import io.jenetics.Genotype;
import java.util.BitSet;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** One point of a search space, with the training instances that it has played. */
public final class Candidate {
    private final SearchSpace space;
    private final Genotype<DoubleGene> genotype;
    private final double[] values;
    private final LazyParameterFile file;
    private final int[] originals;
    private final Outcome[] outcomes;
    private final BitSet played = new BitSet();
    private double @Nullable [] means;

    /** Takes over the arrays; {@code originals} is as {@code Panel.originals} gives it. */
    Candidate(SearchSpace space, Genotype<DoubleGene> genotype, double[] values, int[] originals) {
        this.space = space;
        this.genotype = genotype;
        this.values = values;
        this.file = new LazyParameterFile(() -> space.parameterFile(values));
        this.originals = originals;
        this.outcomes = new Outcome[originals.length];
    }

    public SearchSpace space() {
        return space;
    }

    public double[] values() {
        return values.clone();
    }

    public LazyParameterFile file() {
        return file;
    }

    /** Of an instance that it has played. */
    public Outcome outcome(int instance) {
        return outcomes[originals[instance]];
    }

    Genotype<DoubleGene> genotype() {
        return genotype;
    }

    /** Another candidate of the same space, for the same instances. */
    Candidate sibling(Genotype<DoubleGene> otherGenotype, double[] otherValues) {
        return new Candidate(space, otherGenotype, otherValues, originals);
    }

    /** The first instance that is the same episode as this one. */
    int originalOf(int instance) {
        return originals[instance];
    }

    double gene(int dimension) {
        return genotype.chromosome().get(dimension).doubleValue();
    }

    double value(int dimension) {
        return values[dimension];
    }

    boolean isActive(int dimension) {
        return space.dimensions().get(dimension).isActive(values);
    }

    /** What it must still play in order to have met these instances. */
    BitSet missing(int[] instances) {
        BitSet missing = new BitSet();
        for (int instance : instances) {
            missing.set(originals[instance]);
        }
        missing.andNot(played);
        return missing;
    }

    void record(int instance, Outcome outcome) {
        outcomes[instance] = outcome;
        played.set(instance);
    }

    /** Its means over the whole instance set, which are worked out once. */
    double[] means(Function<Candidate, double[]> workOut) {
        if (means == null) {
            means = workOut.apply(this);
        }
        return means;
    }
}
