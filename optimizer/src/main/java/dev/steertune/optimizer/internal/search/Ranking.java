package dev.steertune.optimizer.internal.search;

import dev.steertune.optimizer.spi.job.Objectives;
import dev.steertune.optimizer.spi.job.Objectives.Goal;
import dev.steertune.optimizer.spi.job.Objectives.Limit;
import dev.steertune.simulator.spi.engine.Metric;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;

/** Computes the fitness of each candidate in a group from the job's objectives and limits. */
final class Ranking {
    /**
     * A candidate is in the running if it completes this share of what the field's best does. Some slack is needed:
     * with none, one lucky episode would outweigh every limit and leave a front of one point.
     */
    private static final double ENOUGH_COMPLETION = 0.9;

    private final MetricColumns columns;
    private final Objectives objectives;
    private final int[] goals;
    private final int pickups;
    private final int score;
    private double startSuccess;

    Ranking(MetricColumns columns, Objectives objectives) {
        this.columns = columns;
        this.objectives = objectives;
        this.goals = objectives.goals().stream()
                .mapToInt(goal -> columns.column(goal.metric()))
                .toArray();
        this.pickups = columns.column(Metric.PICKUPS);
        this.score = columns.column(Metric.SCORE);
    }

    /** In the field's own order. */
    List<Fitness> fitnesses(List<Candidate> candidates, Function<Candidate, double[]> meansOf) {
        List<double[]> means = candidates.stream().map(meansOf).toList();
        double enough = ENOUGH_COMPLETION * completionToMatch(means);
        List<Fitness> fitnesses = new ArrayList<>();
        for (int i = 0; i < candidates.size(); i++) {
            double[] mean = means.get(i);
            double shortfall = Math.max(0, enough - mean[MetricColumns.COMPLETION]);
            double[] constraints = {mean[MetricColumns.BROKEN], shortfall, excess(mean)};
            fitnesses.add(new Fitness(candidates.get(i), constraints, key(mean), point(mean)));
        }
        if (objectives.kind() == Objectives.Kind.FRONT) {
            ParetoSorting.addDistanceFromIdeal(fitnesses, goals.length);
        }
        return fitnesses;
    }

    /**
     * Fitnesses by which to steer evolution. On a few hard instances most children succeed in none, and completion or
     * pick-ups would then breed agents that ram their way through. The score weighs all three.
     */
    List<Fitness> evolutionFitnesses(List<Candidate> candidates, Function<Candidate, double[]> meansOf) {
        if (objectives.kind() != Objectives.Kind.SCORE || !objectives.limits().isEmpty()) {
            return fitnesses(candidates, meansOf);
        }
        List<Fitness> fitnesses = new ArrayList<>();
        for (Candidate candidate : candidates) {
            double[] means = meansOf.apply(candidate);
            double[] key = {cost(means, MetricColumns.SUCCESS), cost(means, score)};
            fitnesses.add(new Fitness(candidate, new double[] {means[MetricColumns.BROKEN]}, key, key));
        }
        return fitnesses;
    }

    /**
     * That of the field's best. Where successes decide, the best is not one that merely completes most, as by ramming
     * through everything: it is the best scorer among those that succeed as often as the start.
     */
    private double completionToMatch(List<double[]> candidates) {
        Comparator<double[]> worstFirst = Comparator.comparingDouble(means -> means[MetricColumns.COMPLETION]);
        if (objectives.kind() == Objectives.Kind.SCORE) {
            worstFirst = Comparator.<double[]>comparingDouble(means -> -cost(means, score))
                    .thenComparing(worstFirst);
        }
        if (objectives.kind() != Objectives.Kind.WEIGHTED) {
            worstFirst = Comparator.<double[], Boolean>comparing(means -> means[MetricColumns.SUCCESS] >= startSuccess)
                    .thenComparing(worstFirst);
        }
        return candidates.stream()
                .max(worstFirst)
                .map(means -> means[MetricColumns.COMPLETION])
                .orElse(0.0);
    }

    /** Says how the start did on the whole instance set. */
    void startsFrom(double[] means) {
        startSuccess = means[MetricColumns.SUCCESS];
    }

    /** By how much the means break the job's limits; a metric that never applied breaks none. */
    double excess(double[] means) {
        double excess = 0;
        for (Limit limit : objectives.limits()) {
            excess += limit.excess(means[columns.column(limit.metric())]);
        }
        return excess;
    }

    /** A mean as a cost. No value at all is the worst. */
    double cost(double[] means, int column) {
        double mean = means[column];
        return Double.isNaN(mean) ? Double.POSITIVE_INFINITY : 0.0 + (columns.higherIsBetter(column) ? -mean : mean);
    }

    private double[] key(double[] means) {
        return switch (objectives.kind()) {
            case SCORE -> new double[] {cost(means, MetricColumns.SUCCESS), cost(means, pickups), cost(means, score)};
            case WEIGHTED -> new double[] {cost(means, MetricColumns.COMPLETED), weightedSum(means)};
            case FRONT -> {
                boolean collects = Arrays.stream(goals).anyMatch(goal -> goal == pickups);
                yield new double[] {cost(means, MetricColumns.SUCCESS), collects ? cost(means, pickups) : 0, 0};
            }
        };
    }

    /** The goals, and then completion: a point that completes more is never dominated by one that completes less. */
    private double[] point(double[] means) {
        double[] point = new double[goals.length + 1];
        for (int i = 0; i < goals.length; i++) {
            point[i] = cost(means, goals[i]);
        }
        point[goals.length] = cost(means, MetricColumns.COMPLETED);
        return point;
    }

    private double weightedSum(double[] means) {
        double sum = 0;
        for (int i = 0; i < goals.length; i++) {
            Goal goal = objectives.goals().get(i);
            sum += Double.isNaN(means[goals[i]]) ? 0 : goal.weight() * cost(means, goals[i]);
        }
        return sum;
    }
}
