package dev.steertune.optimizer.internal.analysis;

import dev.steertune.optimizer.internal.search.Candidate;
import dev.steertune.optimizer.spi.evaluation.CachingEvaluator;
import dev.steertune.optimizer.spi.evaluation.InstanceSet;
import dev.steertune.optimizer.spi.evaluation.LazyParameterFile;
import dev.steertune.optimizer.spi.evaluation.OutcomeSample;
import dev.steertune.optimizer.spi.job.ParameterEncoding;
import dev.steertune.optimizer.spi.stored.Summary.Variation;
import dev.steertune.simulator.spi.engine.Dimension;
import dev.steertune.simulator.spi.engine.Engine;
import dev.steertune.simulator.spi.engine.Outcome;
import dev.steertune.simulator.spi.engine.Scenario;
import dev.steertune.simulator.spi.engine.Seeds;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Stream;

/** Measures the winner at other time steps, and with its values slightly changed. */
record RobustnessCheck(Candidate winner, Engine engine, CachingEvaluator cache, InstanceSet instanceSet) {
    private static final String TIME_STEP = "timeStep";
    private static final double NUDGE = 0.05;
    private static final int NUDGED_COPIES = 4;

    List<Variation> variations() {
        List<Variation> variations = new ArrayList<>();
        variations.add(new Variation(
                "none", 1, "as tuned", cache.play(winner.file(), instanceSet).figures()));
        atTimeStep(0.5, "twice the frame rate").ifPresent(variations::add);
        atTimeStep(2, "half the frame rate").ifPresent(variations::add);
        if (winner.space().dimensions().stream().anyMatch(ParameterEncoding::isReal)) {
            variations.add(nudged());
        }
        return variations;
    }

    /** Empty if the scenarios have no time step, or do not allow this one. */
    private Optional<Variation> atTimeStep(double factor, String label) {
        List<Scenario> scenarios = instanceSet.scenarios().parallelStream()
                .flatMap(scenario -> engine.withTimeStep(scenario, factor).stream())
                .toList();
        if (scenarios.size() < instanceSet.scenarios().size()) {
            return Optional.empty();
        }
        OutcomeSample sample =
                cache.play(winner.file(), new InstanceSet(scenarios, instanceSet.size(), instanceSet.seed()));
        return Optional.of(new Variation(TIME_STEP, factor, label, sample.figures()));
    }

    /** A few copies, each with every real value moved up or down, pooled. */
    private Variation nudged() {
        Random random = new Random(Seeds.derive(instanceSet.seed(), "nudge", 0));
        List<LazyParameterFile> copies =
                Stream.generate(() -> nudgedCopy(random)).limit(NUDGED_COPIES).toList();
        // Whole rounds, so that the pooled instances still go through the scenarios in turn.
        List<Scenario> scenarios = instanceSet.scenarios();
        InstanceSet rounds = new InstanceSet(
                scenarios, instanceSet.size() / scenarios.size() * scenarios.size(), instanceSet.seed());
        List<Outcome> outcomes = cache.play(copies, rounds).stream()
                .flatMap(sample -> sample.outcomes().stream())
                .toList();
        OutcomeSample pooled = new OutcomeSample(
                cache.reader, new InstanceSet(scenarios, outcomes.size(), instanceSet.seed()), outcomes);
        return new Variation("values", NUDGE, "values moved by 5%", pooled.figures());
    }

    private LazyParameterFile nudgedCopy(Random random) {
        double[] values = winner.values();
        for (int i = 0; i < values.length; i++) {
            Dimension dimension = winner.space().dimensions().get(i);
            if (ParameterEncoding.isReal(dimension)) {
                double moved = values[i] * (random.nextBoolean() ? 1 + NUDGE : 1 - NUDGE);
                values[i] = Math.max(dimension.min(), Math.min(dimension.max(), moved));
            }
        }
        return new LazyParameterFile(() -> winner.space().parameterFile(values));
    }
}
