package dev.steertune.optimizer.internal.analysis;

import dev.steertune.optimizer.internal.episodes.Measures;
import dev.steertune.optimizer.internal.episodes.Panel;
import dev.steertune.optimizer.internal.stored.Figures;
import dev.steertune.optimizer.internal.stored.Figures.Estimate;
import dev.steertune.optimizer.internal.stored.Summary.Failure;
import dev.steertune.simulator.spi.document.Json;
import dev.steertune.simulator.spi.engine.Outcome;
import dev.steertune.simulator.spi.engine.Scenario;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** One parameter file's outcome for each trial of a panel. Trials that are the same episode share their outcome. */
record Sample(Measures measures, Panel panel, List<Outcome> outcomes) {
    /**
     * From this many scenarios on, an interval says how the mean would vary with other scenarios. With fewer it says
     * only how it would vary with other seeds.
     */
    private static final int SCENARIOS_TO_GENERALISE = 5;

    Figures figures() {
        int[] episodes = episodes();
        return new Figures(
                (int) IntStream.of(episodes).distinct().count(),
                byMetric(metric -> Statistics.estimate(
                        values(trial -> value(trial, metric)), groups(episodes), measures.isShare(metric))));
    }

    /** This sample minus another of the same panel, over the trials in which both have a value. */
    Map<String, Estimate> minus(Sample other) {
        int[] mine = episodes();
        int[] theirs = other.episodes();
        int[] episodes = IntStream.range(0, mine.length)
                .map(trial -> Math.max(mine[trial], theirs[trial]))
                .toArray();
        return byMetric(metric -> Statistics.difference(
                values(trial -> value(trial, metric) - other.value(trial, metric)), groups(episodes)));
    }

    /** NaN if the metric applied to no trial. */
    double mean(int metric) {
        return Statistics.mean(values(trial -> value(trial, metric)));
    }

    /** For each trial, the first that has its very outcome. */
    int[] episodes() {
        IdentityHashMap<Outcome, Integer> first = new IdentityHashMap<>();
        return IntStream.range(0, outcomes.size())
                .map(trial -> first.computeIfAbsent(outcomes.get(trial), outcome -> trial))
                .toArray();
    }

    /** The episodes that did not succeed, by scenario. */
    List<Failure> failures(String set) {
        return IntStream.of(episodes())
                .distinct()
                .filter(trial -> !measures.isSuccess(outcomes.get(trial)))
                .mapToObj(trial -> failure(set, trial))
                .sorted(Comparator.comparing(Failure::scenario))
                .toList();
    }

    private Failure failure(String set, int trial) {
        Outcome outcome = outcomes.get(trial);
        Map<String, Double> metrics = new LinkedHashMap<>();
        for (int i = 0; i < outcome.size(); i++) {
            if (Double.isFinite(outcome.value(i))) {
                metrics.put(measures.metrics().get(i).name(), outcome.value(i));
            }
        }
        Scenario stage = panel.stage(trial);
        return new Failure(set, stage.name(), Json.hash(stage.json()), panel.seed(trial), outcome.ending(), metrics);
    }

    private int[] groups(int[] episodes) {
        return panel.stages().size() < SCENARIOS_TO_GENERALISE
                ? episodes
                : IntStream.range(0, outcomes.size()).map(panel::stageIndex).toArray();
    }

    private double value(int trial, int metric) {
        return measures.value(outcomes.get(trial), metric);
    }

    private double[] values(IntToDoubleFunction ofTrial) {
        return IntStream.range(0, outcomes.size()).mapToDouble(ofTrial).toArray();
    }

    private Map<String, Estimate> byMetric(IntFunction<Optional<Estimate>> estimate) {
        Map<String, Estimate> estimates = new LinkedHashMap<>();
        for (int metric = 0; metric < measures.metrics().size(); metric++) {
            String name = measures.metrics().get(metric).name();
            estimate.apply(metric).ifPresent(value -> estimates.put(name, value));
        }
        return estimates;
    }
}
