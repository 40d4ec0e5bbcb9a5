package dev.steertune.optimizer.internal.search;

import dev.steertune.optimizer.internal.job.Objectives;
import dev.steertune.optimizer.internal.job.Objectives.Goal;
import dev.steertune.optimizer.internal.job.Objectives.Limit;
import dev.steertune.simulator.spi.engine.Metric;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;

/** Turns a job's objectives into the standings of a field of candidates. */
final class Judge {
    /**
     * A candidate is in the running if it completes this share of what the field's best does. Some slack is needed:
     * with none, one lucky episode would outweigh every limit and leave a front of one point.
     */
    private static final double ENOUGH_COMPLETION = 0.9;

    private final Criteria criteria;
    private final Objectives objectives;
    private final int[] goals;
    private final int pickups;
    private final int score;
    private double startSuccess;

    Judge(Criteria criteria, Objectives objectives) {
        this.criteria = criteria;
        this.objectives = objectives;
        this.goals = objectives.goals().stream()
                .mapToInt(goal -> criteria.column(goal.metric()))
                .toArray();
        this.pickups = criteria.column(Metric.PICKUPS);
        this.score = criteria.column(Metric.SCORE);
    }

    /** In the field's own order. */
    List<Standing> standings(List<Candidate> field, Function<Candidate, double[]> meansOf) {
        List<double[]> means = field.stream().map(meansOf).toList();
        double enough = ENOUGH_COMPLETION * headwayToMatch(means);
        List<Standing> standings = new ArrayList<>();
        for (int i = 0; i < field.size(); i++) {
            double[] mean = means.get(i);
            double shortfall = Math.max(0, enough - mean[Criteria.HEADWAY]);
            double[] gate = {mean[Criteria.BROKEN], shortfall, excess(mean)};
            standings.add(new Standing(field.get(i), gate, key(mean), point(mean)));
        }
        if (objectives.kind() == Objectives.Kind.FRONT) {
            Pareto.addDistanceFromIdeal(standings, goals.length);
        }
        return standings;
    }

    /**
     * Standings by which to steer evolution. On a few hard trials most children succeed in none, and completion or
     * pick-ups would then breed agents that ram their way through. The score weighs all three.
     */
    List<Standing> prospects(List<Candidate> field, Function<Candidate, double[]> meansOf) {
        if (objectives.kind() != Objectives.Kind.SCORE || !objectives.limits().isEmpty()) {
            return standings(field, meansOf);
        }
        List<Standing> standings = new ArrayList<>();
        for (Candidate candidate : field) {
            double[] means = meansOf.apply(candidate);
            double[] key = {cost(means, Criteria.SUCCESS), cost(means, score)};
            standings.add(new Standing(candidate, new double[] {means[Criteria.BROKEN]}, key, key));
        }
        return standings;
    }

    /**
     * That of the field's best. Where successes decide, the best is not one that merely completes most, as by ramming
     * through everything: it is the best scorer among those that succeed as often as the start.
     */
    private double headwayToMatch(List<double[]> field) {
        Comparator<double[]> worstFirst = Comparator.comparingDouble(means -> means[Criteria.HEADWAY]);
        if (objectives.kind() == Objectives.Kind.SCORE) {
            worstFirst = Comparator.<double[]>comparingDouble(means -> -cost(means, score))
                    .thenComparing(worstFirst);
        }
        if (objectives.kind() != Objectives.Kind.WEIGHTED) {
            worstFirst = Comparator.<double[], Boolean>comparing(means -> means[Criteria.SUCCESS] >= startSuccess)
                    .thenComparing(worstFirst);
        }
        return field.stream()
                .max(worstFirst)
                .map(means -> means[Criteria.HEADWAY])
                .orElse(0.0);
    }

    /** Says how the start did on the whole panel. */
    void startsFrom(double[] means) {
        startSuccess = means[Criteria.SUCCESS];
    }

    /** By how much the means break the job's limits; a metric that never applied breaks none. */
    double excess(double[] means) {
        double excess = 0;
        for (Limit limit : objectives.limits()) {
            excess += limit.excess(means[criteria.column(limit.metric())]);
        }
        return excess;
    }

    /** A mean as a cost. No value at all is the worst. */
    double cost(double[] means, int column) {
        double mean = means[column];
        return Double.isNaN(mean) ? Double.POSITIVE_INFINITY : 0.0 + (criteria.higherIsBetter(column) ? -mean : mean);
    }

    private double[] key(double[] means) {
        return switch (objectives.kind()) {
            case SCORE -> new double[] {cost(means, Criteria.SUCCESS), cost(means, pickups), cost(means, score)};
            case WEIGHTED -> new double[] {cost(means, Criteria.COMPLETED), weightedSum(means)};
            case FRONT -> {
                boolean collects = Arrays.stream(goals).anyMatch(goal -> goal == pickups);
                yield new double[] {cost(means, Criteria.SUCCESS), collects ? cost(means, pickups) : 0, 0};
            }
        };
    }

    /** The goals, and then completion: a point that completes more is never dominated by one that completes less. */
    private double[] point(double[] means) {
        double[] point = new double[goals.length + 1];
        for (int i = 0; i < goals.length; i++) {
            point[i] = cost(means, goals[i]);
        }
        point[goals.length] = cost(means, Criteria.COMPLETED);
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
