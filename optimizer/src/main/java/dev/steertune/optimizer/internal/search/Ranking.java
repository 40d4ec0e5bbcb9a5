package dev.steertune.optimizer.internal.search;

import dev.steertune.optimizer.spi.job.Objectives;
import dev.steertune.optimizer.spi.job.Objectives.Goal;
import dev.steertune.optimizer.spi.job.Objectives.Limit;
import dev.steertune.simulator.spi.engine.Metric;
import dev.steertune.simulator.spi.engine.Outcome;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Computes the fitness of each candidate in a group from the job's objectives and limits. */
final class Ranking {
    /**
     * A candidate can win only if it completes this share of what the group's best does. Some slack is needed:
     * with none, one lucky episode would outweigh every limit and leave a front of one point.
     */
    static final double ENOUGH_COMPLETION = 0.9;

    /** A success rate this near the best is mostly luck, so the score decides, which charges for each failure too. */
    private static final double SUCCESS_TIE = 0.005;

    /** The score that doubling a decision's cost must gain. It is small, so that cost only breaks near ties. */
    private static final double SCORE_PER_DOUBLED_COST = 0.001;

    /** What evolution takes off success plus score for a regression of 100% or more. */
    private static final double REGRESSION_PENALTY = 0.3;

    private final MetricColumns columns;
    private final Objectives objectives;
    private final int[] goals;
    private final int pickups;
    private final int score;
    private final int decisionCost;
    private final int recoveredShare;
    private final RegressionGuard trainingGuard;

    Ranking(MetricColumns columns, Objectives objectives) {
        this.columns = columns;
        this.objectives = objectives;
        this.goals = objectives.goals().stream()
                .mapToInt(goal -> columns.column(goal.metric()))
                .toArray();
        this.pickups = columns.column(Metric.PICKUPS);
        this.score = columns.column(Metric.SCORE);
        this.decisionCost = columns.column(Metric.COST);
        this.recoveredShare = columns.column(Metric.RECOVERED);
        this.trainingGuard = new RegressionGuard(columns, objectives, RegressionGuard.TRAINING_MARGIN);
    }

    List<Fitness> fitnesses(List<Candidate> candidates, Function<Candidate, double[]> meansOf, double[] start) {
        return fitnesses(candidates, meansOf, start, trainingGuard);
    }

    /** In the candidates' order, given the start's means on the same instances. */
    List<Fitness> fitnesses(
            List<Candidate> candidates, Function<Candidate, double[]> meansOf, double[] start, RegressionGuard guard) {
        List<double[]> means = candidates.stream().map(meansOf).toList();
        double enough = ENOUGH_COMPLETION * completionToMatch(means, start, guard);
        double tied = means.stream()
                        .mapToDouble(mean -> mean[MetricColumns.SUCCESS])
                        .max()
                        .orElse(0)
                - SUCCESS_TIE;
        List<Fitness> fitnesses = new ArrayList<>();
        for (int i = 0; i < candidates.size(); i++) {
            double[] mean = means.get(i);
            double shortfall = Math.max(0, enough - mean[MetricColumns.COMPLETION]);
            double[] constraints = {mean[MetricColumns.BROKEN], shortfall, excess(mean)};
            fitnesses.add(
                    new Fitness(candidates.get(i), constraints, key(mean, guard.of(mean, start), tied), point(mean)));
        }
        if (objectives.kind() == Objectives.Kind.FRONT) {
            ParetoSorting.addDistanceFromIdeal(fitnesses, goals.length);
        }
        return fitnesses;
    }

    /**
     * Fitnesses by which to steer evolution. On a few hard instances most children succeed in none, and ranking by
     * completion would breed agents that ram their way through. A regression is too noisy there to come first.
     */
    List<Fitness> evolutionFitnesses(
            List<Candidate> candidates, Function<Candidate, double[]> meansOf, double[] start) {
        if (!steersByScore()) {
            return fitnesses(candidates, meansOf, start);
        }
        List<Fitness> fitnesses = new ArrayList<>();
        for (Candidate candidate : candidates) {
            double[] means = meansOf.apply(candidate);
            double regression = Math.min(1, trainingGuard.jitter(means, start) + trainingGuard.slowness(means, start));
            double recovered = Double.isNaN(means[recoveredShare]) ? 0 : means[recoveredShare];
            double[] key = {
                REGRESSION_PENALTY * regression
                        + MetricColumns.RECOVERY_PENALTY * recovered
                        - means[MetricColumns.SUCCESS]
                        - scoreLessCost(means)
            };
            fitnesses.add(new Fitness(candidate, new double[] {means[MetricColumns.BROKEN]}, key, key));
        }
        return fitnesses;
    }

    boolean steersByScore() {
        return objectives.leftToScore();
    }

    /**
     * The completion of the group's best. Where successes decide, the best is not one that merely completes most, as by ramming
     * through everything: it is the best scorer among those that are no worse than the start.
     */
    private double completionToMatch(List<double[]> candidates, double[] start, RegressionGuard guard) {
        Comparator<double[]> worstFirst = Comparator.comparingDouble(means -> means[MetricColumns.COMPLETION]);
        if (objectives.kind() == Objectives.Kind.SCORE) {
            worstFirst = Comparator.<double[]>comparingDouble(means -> -cost(means, score))
                    .thenComparing(worstFirst);
        }
        if (objectives.kind() != Objectives.Kind.WEIGHTED) {
            worstFirst = Comparator.<double[], Boolean>comparing(means ->
                            means[MetricColumns.SUCCESS] >= start[MetricColumns.SUCCESS] && guard.of(means, start) == 0)
                    .thenComparing(worstFirst);
        }
        return candidates.stream()
                .max(worstFirst)
                .map(means -> means[MetricColumns.COMPLETION])
                .orElse(0.0);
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

    /** The costs of an episode, in one of which a winner must beat the start beyond chance. */
    List<ToDoubleFunction<Outcome>> criteria() {
        Stream<ToDoubleFunction<Outcome>> own = switch (objectives.kind()) {
            case SCORE -> Stream.of(costIn(MetricColumns.SUCCESS), costIn(score));
            case FRONT ->
                IntStream.concat(IntStream.of(MetricColumns.SUCCESS), Arrays.stream(goals))
                        .mapToObj(this::costIn);
            case WEIGHTED ->
                Stream.of(outcome -> weightedSum(IntStream.range(0, columns.columns())
                        .mapToDouble(column -> columns.value(outcome, column))
                        .toArray()));
        };
        return Stream.concat(Stream.of(costIn(MetricColumns.COMPLETED)), own).toList();
    }

    private ToDoubleFunction<Outcome> costIn(int column) {
        return outcome -> (columns.higherIsBetter(column) ? -1 : 1) * columns.value(outcome, column);
    }

    private double scoreLessCost(double[] means) {
        double doublings = means[decisionCost] > 0 ? StrictMath.log(means[decisionCost]) / StrictMath.log(2) : 0;
        return -cost(means, score) - SCORE_PER_DOUBLED_COST * doublings;
    }

    private double[] key(double[] means, double regression, double tied) {
        return switch (objectives.kind()) {
            case SCORE ->
                new double[] {regression, Math.max(-tied, cost(means, MetricColumns.SUCCESS)), -scoreLessCost(means)};
            case WEIGHTED ->
                new double[] {cost(means, MetricColumns.COMPLETED), weightedSum(means), cost(means, decisionCost)};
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
