package dev.steertune.optimizer.internal.analysis;

import dev.steertune.optimizer.internal.search.SearchResult;
import dev.steertune.optimizer.spi.job.Objectives.Limit;
import dev.steertune.optimizer.spi.job.TuningProblem;
import dev.steertune.optimizer.spi.stored.MetricEstimates;
import dev.steertune.optimizer.spi.stored.MetricEstimates.Estimate;
import dev.steertune.optimizer.spi.stored.Solution;
import dev.steertune.optimizer.spi.stored.Summary;
import dev.steertune.optimizer.spi.stored.Summary.Variation;
import dev.steertune.simulator.spi.document.Json;
import dev.steertune.simulator.spi.engine.Metric;
import dev.steertune.simulator.spi.engine.Scenario;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Writes the warnings of a summary: broken limits, overfitting, no gain, a fragile winner or too small a budget. */
record ResultWarnings(
        TuningProblem problem,
        SearchResult result,
        String headline,
        Solution winner,
        List<Solution> front,
        Map<String, Estimate> gain,
        List<Variation> robustness) {
    /** A loss is worth a warning from this share of the figure on, if chance does not explain it. */
    private static final double MUCH = 0.1;

    List<String> all() {
        return Stream.of(
                        limits(),
                        nothingCompletes(),
                        overfitting(),
                        noGain(),
                        passedOver(),
                        fragility(),
                        leak(),
                        smallBudget())
                .flatMap(warnings -> warnings)
                .toList();
    }

    private Stream<String> limits() {
        return problem.objectives().limits().stream().flatMap(limit -> {
            double train = winner.train().mean(limit.metric());
            double test = winner.test() == null ? Double.NaN : winner.test().mean(limit.metric());
            if (Double.isNaN(train)) {
                return Stream.of("No episode measured " + limit.metric() + ", so its limit had no effect.");
            }
            if (limit.excess(train) > 0) {
                return Stream.of("No candidate that completes the task met the limits. The nearest has "
                        + breach(limit, train) + ".");
            }
            return when(limit.excess(test) > 0, () -> "In the test the winner has " + breach(limit, test) + ".");
        });
    }

    private Stream<String> nothingCompletes() {
        return when(
                winner.train().mean(Metric.COMPLETED) == 0,
                () -> "No candidate completed any scenario. Check that they can be done within their time limit, or"
                        + " widen the ranges.");
    }

    private Stream<String> overfitting() {
        MetricEstimates test = winner.test();
        return test == null
                ? Stream.of()
                : losses(winner.train(), test)
                        .map(loss -> "The test is much worse than training: " + loss
                                + ". Train on more scenarios, and on ones like those of the test.");
    }

    private Stream<String> noGain() {
        if (result.winner().equals(result.start())) {
            boolean tunable = problem.spaces().stream()
                    .anyMatch(space -> !space.dimensions().isEmpty());
            return Stream.of(
                    tunable
                            ? "Nothing beat the starting parameters, so they were kept. " + reasonToKeepStart()
                            : "The job pins every value, so there was nothing to tune.");
        }
        boolean shown = Stream.concat(
                        Stream.of(Metric.SUCCESS, Metric.COMPLETED, headline),
                        problem.objectives().goals().stream().map(goal -> goal.metric()))
                .anyMatch(this::hasGained);
        return when(
                winner.test() != null && !shown && problem.objectives().limits().isEmpty(),
                () -> "The test does not show the winner to be better than the starting parameters beyond chance.");
    }

    /** Names a point of the front that succeeds much more often, and lost for its jitter. */
    private Stream<String> passedOver() {
        double success = winner.train().mean(Metric.SUCCESS);
        return front.stream()
                .filter(point -> problem.objectives().leftToScore()
                        && point.train().mean(Metric.SUCCESS) > success + MUCH
                        && point.train().mean(Metric.JITTER) > winner.train().mean(Metric.JITTER))
                .max(Comparator.comparingDouble(point -> point.train().mean(Metric.SUCCESS)))
                .stream()
                .map(point -> "Another candidate succeeds in "
                        + shown(Metric.SUCCESS, point.train().mean(Metric.SUCCESS))
                        + " of the training, against " + shown(Metric.SUCCESS, success) + ", but its jitter is "
                        + shown("", point.train().mean(Metric.JITTER)) + ". To use it anyway, export with --pick "
                        + point.id() + ".");
    }

    private String reasonToKeepStart() {
        Summary.Selection selection = result.selection();
        String best = switch (selection.basis()) {
            case VALIDATION -> "On the validation scenarios, the best candidate ";
            case VARIATIONS -> "On variations that the search had not seen, the best candidate ";
            case SEEDS -> "On seeds that the search had not used, the best candidate ";
            case TRAINING -> "The best candidate ";
        };
        return best
                + switch (selection.verdict()) {
                    case BETTER, NOT_BETTER -> "was no better. Try a larger budget or wider ranges.";
                    case WITHIN_CHANCE -> "was better by no more than chance explains. Try a larger budget.";
                    case FAILS_MORE -> "failed more often. Try a larger budget, or more training scenarios.";
                    case JITTERS_MORE -> "jittered more. To accept that, set a limit such as 'limits: {jitter: 3}'.";
                    case SLOWER -> "was slower, and succeeded no more often. To accept that, set a limit on time.";
                };
    }

    private Stream<String> fragility() {
        return robustness.stream()
                .skip(1)
                .flatMap(variation -> losses(robustness.get(0).figures(), variation.figures())
                        .map(loss -> "With " + variation.label() + ", " + loss + "."
                                + (variation.kind().equals("values")
                                        ? " Copy the values exactly."
                                        : " Run the steering at the time step that it was tuned for.")));
    }

    private Stream<String> leak() {
        Set<String> trained =
                problem.scenarios().train().stream().map(Scenario::json).collect(Collectors.toSet());
        long shared = problem.scenarios().test().stream()
                .filter(scenario -> trained.contains(scenario.json()))
                .count();
        return when(
                shared > 0,
                () -> shared + " of the test scenarios are also in training, so the test results may be too good.");
    }

    private Stream<String> smallBudget() {
        int listed = problem.scenarios().train().size();
        int unranked = problem.spaces().size() - result.leaderboard().size();
        return Stream.concat(
                when(
                        result.training().size() < listed,
                        () -> "The budget had room for only "
                                + result.training().size() + " of the " + listed
                                + " training scenarios. Raise it to use them all."),
                when(
                        unranked > 0,
                        () -> "The budget ran out before " + unranked
                                + " of the combiners were tried. Raise it, or name fewer."));
    }

    /** The first of success and the headline metric that is much worse afterwards, in words. */
    private Stream<String> losses(MetricEstimates before, MetricEstimates after) {
        return Stream.of(Metric.SUCCESS, headline)
                .filter(metric -> isMuchWorse(metric, before.mean(metric), after))
                .limit(1)
                .map(metric -> metric + " goes from " + shown(metric, before.mean(metric)) + " to "
                        + shown(metric, after.mean(metric)));
    }

    private boolean isMuchWorse(String metric, double before, MetricEstimates after) {
        Estimate estimate = after.metrics().get(metric);
        if (estimate == null) {
            return false;
        }
        Double atBest = sign(metric) > 0 ? estimate.high() : estimate.low();
        return sign(metric) * (before - estimate.mean()) > MUCH * Math.abs(before)
                && (atBest == null || sign(metric) * (before - atBest) > 0);
    }

    private boolean hasGained(String metric) {
        Estimate estimate = gain.get(metric);
        if (estimate == null) {
            return false;
        }
        Double atWorst = sign(metric) > 0 ? estimate.low() : estimate.high();
        return sign(metric) * (atWorst == null ? estimate.mean() : atWorst) > 0;
    }

    private int sign(String name) {
        return problem.engine().metrics().stream()
                        .anyMatch(metric -> metric.name().equals(name) && metric.higherIsBetter())
                ? 1
                : -1;
    }

    private static String breach(Limit limit, double mean) {
        Double max = limit.max();
        Double min = limit.min();
        String bound = max != null && mean > max
                ? "at most " + Json.digits(max)
                : "at least " + Json.digits(min == null ? mean : min);
        return limit.metric() + " " + shown("", mean) + ", where the limit is " + bound;
    }

    private static String shown(String metric, double value) {
        return metric.equals(Metric.SUCCESS)
                ? Math.round(100 * value) + "%"
                : new BigDecimal(value, new MathContext(3)).stripTrailingZeros().toPlainString();
    }

    private static Stream<String> when(boolean holds, Supplier<String> warning) {
        return holds ? Stream.of(warning.get()) : Stream.of();
    }
}
