package dev.steertune.optimizer.spi.evaluation;

import dev.steertune.optimizer.spi.stored.MetricEstimates;
import dev.steertune.optimizer.spi.stored.MetricEstimates.Estimate;
import dev.steertune.optimizer.spi.stored.Summary.Failure;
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

/** One parameter file's outcome for each instance of an instance set. Trials that are the same episode share their outcome. */
public record OutcomeSample(OutcomeMetricReader reader, InstanceSet instanceSet, List<Outcome> outcomes) {
    /**
     * From this many scenarios on, an interval says how the mean would vary with other scenarios. With fewer it says
     * only how it would vary with other seeds.
     */
    private static final int SCENARIOS_TO_GENERALISE = 5;

    public MetricEstimates figures() {
        int[] episodes = episodes();
        return new MetricEstimates(
                (int) IntStream.of(episodes).distinct().count(),
                byMetric(metric -> ConfidenceIntervals.estimate(
                        values(instance -> value(instance, metric)), groups(episodes), reader.isShare(metric))));
    }

    /** This sample minus another of the same instance set, over the instances in which both have a value. */
    public Map<String, Estimate> minus(OutcomeSample other) {
        int[] mine = episodes();
        int[] theirs = other.episodes();
        int[] episodes = IntStream.range(0, mine.length)
                .map(instance -> Math.max(mine[instance], theirs[instance]))
                .toArray();
        return byMetric(metric -> ConfidenceIntervals.difference(
                values(instance -> value(instance, metric) - other.value(instance, metric)), groups(episodes)));
    }

    /** NaN if the metric applied to no instance. */
    public double mean(int metric) {
        return ConfidenceIntervals.mean(values(instance -> value(instance, metric)));
    }

    /** For each instance, the first that has its very outcome. */
    int[] episodes() {
        IdentityHashMap<Outcome, Integer> first = new IdentityHashMap<>();
        return IntStream.range(0, outcomes.size())
                .map(instance -> first.computeIfAbsent(outcomes.get(instance), outcome -> instance))
                .toArray();
    }

    /** The episodes that did not succeed, by scenario. Variations are left out, as a run does not store them. */
    public List<Failure> failures(String set) {
        return IntStream.of(episodes())
                .distinct()
                .filter(instance -> instanceSet.isAsWritten(instance) && !reader.isSuccess(outcomes.get(instance)))
                .mapToObj(instance -> failure(set, instance))
                .sorted(Comparator.comparing(Failure::scenario))
                .toList();
    }

    private Failure failure(String set, int instance) {
        Outcome outcome = outcomes.get(instance);
        Map<String, Double> metrics = new LinkedHashMap<>();
        for (int i = 0; i < outcome.size(); i++) {
            if (Double.isFinite(outcome.value(i))) {
                metrics.put(reader.metrics().get(i).name(), outcome.value(i));
            }
        }
        Scenario scenario = instanceSet.scenario(instance);
        return new Failure(
                set,
                scenario.name(),
                Json.hash(scenario.json()),
                instanceSet.seed(instance),
                outcome.ending(),
                metrics);
    }

    private int[] groups(int[] episodes) {
        return instanceSet.scenarios().size() < SCENARIOS_TO_GENERALISE
                ? episodes
                : IntStream.range(0, outcomes.size())
                        .map(instanceSet::scenarioIndex)
                        .toArray();
    }

    private double value(int instance, int metric) {
        return reader.value(outcomes.get(instance), metric);
    }

    private double[] values(IntToDoubleFunction ofInstance) {
        return IntStream.range(0, outcomes.size()).mapToDouble(ofInstance).toArray();
    }

    private Map<String, Estimate> byMetric(IntFunction<Optional<Estimate>> estimate) {
        Map<String, Estimate> estimates = new LinkedHashMap<>();
        for (int metric = 0; metric < reader.metrics().size(); metric++) {
            String name = reader.metrics().get(metric).name();
            estimate.apply(metric).ifPresent(value -> estimates.put(name, value));
        }
        return estimates;
    }
}
