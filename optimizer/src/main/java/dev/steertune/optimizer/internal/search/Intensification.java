package dev.steertune.optimizer.internal.search;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/**
 * A race of challengers against the incumbents, as in SMAC. A challenger plays more and more instances, and stops once
 * an incumbent is clearly better.
 *
 * @param incumbents have played every instance, and their winner is first
 */
record Intensification(RaceRunner runner, List<Candidate> incumbents, RaceGoal goal) {
    /** By how many standard errors a challenger may be behind and still continue. */
    private static final double TOLERANCE = 0.75;

    /** Plays the instances in this order, and returns the challengers that finished them all. */
    List<Candidate> race(List<Candidate> challengers, int[] order, int firstInstances) {
        List<Candidate> left = challengers;
        for (int count = firstInstances; count < order.length && !left.isEmpty(); count *= 2) {
            int[] instances = Arrays.copyOf(order, count);
            List<Candidate> ranked = goal.ranked(runner.fitnesses(runner.play(left, instances), instances));
            left = affordable(notYetBeaten(ranked, instances), (ranked.size() + 1) / 2);
        }
        return runner.play(left, order);
    }

    /** The first so many, or fewer if the budget would not cover all their instances. */
    private List<Candidate> affordable(List<Candidate> candidates, int places) {
        long lacking = candidates.isEmpty() ? 1 : Math.max(1, runner.missingEpisodes(candidates.get(0)));
        return candidates.stream()
                .limit(Math.min(places, runner.tracker.remaining() / lacking))
                .toList();
    }

    /** Those that no incumbent beats, allowing for the tolerance. */
    private List<Candidate> notYetBeaten(List<Candidate> candidates, int[] instances) {
        if (incumbents.isEmpty()) {
            return candidates;
        }
        List<Fitness> fitnesses = runner.ranking.fitnesses(
                Stream.concat(candidates.stream(), incumbents.stream()).toList(),
                candidate -> incumbents.contains(candidate)
                        ? runner.means(candidate)
                        : optimisticMeans(candidate, incumbents.get(0), instances),
                runner.means(runner.baseline()));
        List<Fitness> established = fitnesses.subList(candidates.size(), fitnesses.size());
        return fitnesses.subList(0, candidates.size()).stream()
                .filter(challenger -> established.stream().noneMatch(incumbent -> goal.beats(incumbent, challenger)))
                .map(Fitness::candidate)
                .toList();
    }

    /** The incumbent's means, moved by the paired differences so far and by the tolerance. */
    private double[] optimisticMeans(Candidate challenger, Candidate incumbent, int[] instances) {
        MetricColumns columns = runner.columns;
        double[] means = runner.means(incumbent).clone();
        double unplayed = 1 - (double) instances.length / runner.size();
        for (int column = 0; column < means.length; column++) {
            double sum = 0;
            double squares = 0;
            int pairs = 0;
            for (int instance : instances) {
                double difference = columns.value(challenger.outcome(instance), column)
                        - columns.value(incumbent.outcome(instance), column);
                if (!Double.isNaN(difference)) {
                    sum += difference;
                    squares += difference * difference;
                    pairs++;
                }
            }
            if (pairs > 0) {
                double variance = pairs == 1 ? squares : Math.max(0, squares - sum * sum / pairs) / (pairs - 1);
                double tolerance = TOLERANCE * Math.sqrt(variance / pairs * unplayed);
                means[column] += sum / pairs + (columns.higherIsBetter(column) ? tolerance : -tolerance);
            }
        }
        means[MetricColumns.BROKEN] = Math.max(0, means[MetricColumns.BROKEN]);
        means[MetricColumns.COMPLETION] = Math.min(1, means[MetricColumns.COMPLETION]);
        return means;
    }
}
