package dev.steertune.trainer.internal.portfolio;

import dev.steertune.optimizer.spi.evaluation.OutcomeMetricReader;
import dev.steertune.optimizer.spi.job.Objectives;
import dev.steertune.optimizer.spi.job.Objectives.Goal;
import dev.steertune.optimizer.spi.job.Objectives.Limit;
import dev.steertune.simulator.spi.engine.Metric;
import dev.steertune.simulator.spi.engine.Outcome;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.Stream;

/**
 * A job's objectives as one number for an episode, from 0 to 1: the reward at its end, and the measure by which a
 * policy is chosen. As in tuning, an unfinished episode is the worst, and one that breaks a limit loses much.
 */
public final class Reward {
    private final OutcomeMetricReader reader;
    private final Objectives objectives;
    /** For each goal, the baseline's mean: what an episode is held against. */
    private final double[] usual;

    public Reward(List<Metric> metrics, Objectives objectives, List<Outcome> baseline) {
        this.reader = new OutcomeMetricReader(metrics);
        this.objectives = objectives;
        this.usual = objectives.goals().stream()
                .mapToDouble(goal -> mean(baseline, goal.metric()).orElse(0))
                .toArray();
    }

    public double of(Outcome outcome) {
        if (!reader.isCompleted(outcome)) {
            return 0;
        }
        double reward = switch (objectives.kind()) {
            case SCORE -> value(outcome, Metric.SCORE);
            case WEIGHTED -> goals(outcome);
            case FRONT -> (reader.isSuccess(outcome) ? 1 : 0.5) * goals(outcome);
        };
        double excess = 0;
        for (Limit limit : objectives.limits()) {
            excess += limit.excess(value(outcome, limit.metric()));
        }
        return reward * (1 - 0.5 * Math.min(1, excess));
    }

    public double mean(List<Outcome> outcomes) {
        return outcomes.stream().mapToDouble(this::of).average().orElse(0);
    }

    public double standardError(List<Outcome> outcomes) {
        double mean = mean(outcomes);
        double squares = outcomes.stream()
                .mapToDouble(this::of)
                .map(each -> (each - mean) * (each - mean))
                .sum();
        return Math.sqrt(squares) / outcomes.size();
    }

    /** Whether the means keep within the job's limits. */
    public boolean meetsLimits(List<Outcome> outcomes) {
        return objectives.limits().stream()
                .allMatch(limit -> limit.excess(mean(outcomes, limit.metric()).orElse(Double.NaN)) == 0);
    }

    /** Whether these outcomes have more reward than their rival's, at no cost in what the job puts first. */
    public boolean beats(List<Outcome> outcomes, List<Outcome> rival) {
        String first = objectives.kind() == Objectives.Kind.WEIGHTED ? Metric.COMPLETED : Metric.SUCCESS;
        return mean(outcomes) > mean(rival)
                && mean(outcomes, first).orElse(0) >= mean(rival, first).orElse(0)
                && (meetsLimits(outcomes) || !meetsLimits(rival));
    }

    /** Whether a collision makes an episode worse. */
    public boolean mindsCollisions() {
        return objectives.kind() != Objectives.Kind.WEIGHTED
                || Stream.concat(
                                objectives.goals().stream().map(Goal::metric),
                                objectives.limits().stream().map(Limit::metric))
                        .anyMatch(List.of(Metric.COLLISIONS, Metric.SUCCESS, Metric.SCORE)::contains);
    }

    /** The mean of each metric that applied. */
    public Map<String, Double> means(List<Outcome> outcomes) {
        Map<String, Double> means = new LinkedHashMap<>();
        reader.metrics()
                .forEach(metric -> mean(outcomes, metric.name()).ifPresent(mean -> means.put(metric.name(), mean)));
        return means;
    }

    /** From 0.5 to 1, and 0.75 at the baseline's means. A front's goals have no weights, so each counts by its ratio. */
    private double goals(Outcome outcome) {
        double gain = 0;
        double scale = 0;
        for (int i = 0; i < usual.length; i++) {
            Goal goal = objectives.goals().get(i);
            double size = usual[i] == 0 ? 1 : Math.abs(usual[i]);
            double weight = objectives.kind() == Objectives.Kind.FRONT ? 1 / size : goal.weight();
            double change = value(outcome, goal.metric()) - usual[i];
            gain += Double.isNaN(change) ? 0 : weight * (goal.higherIsBetter() ? change : -change);
            scale += weight * size;
        }
        return 0.75 + 0.25 * gain / (scale + Math.abs(gain));
    }

    private OptionalDouble mean(List<Outcome> outcomes, String metric) {
        return outcomes.stream()
                .mapToDouble(outcome -> value(outcome, metric))
                .filter(value -> !Double.isNaN(value))
                .average();
    }

    /** In single precision, which is all that a checkpoint keeps. */
    private double value(Outcome outcome, String metric) {
        return (float) reader.value(outcome, reader.indexOf(metric));
    }
}
