package dev.steertune.results.spi;

import dev.steertune.optimizer.spi.stored.FinishedRun;
import dev.steertune.optimizer.spi.stored.Summary;
import dev.steertune.simulator.spi.engine.Metric;

/**
 * Whether to ship a run's winner. The terminal and the page both show this.
 *
 * @param reason a clause that follows the {@link #answer}
 * @param next a sentence on what to do now
 */
public record Verdict(Kind kind, String answer, String reason, String next) {
    public enum Kind {
        BETTER,
        NO_BETTER,
        WORSE,
        NOT_SOLVED,
        /** The run was stopped, and its best so far has not been tested. */
        UNFINISHED
    }

    public static Verdict of(FinishedRun run) {
        return new VerdictRules(run.summary(), startName(run)).verdict();
    }

    /** Such as "Better than the defaults: success rose from 62% to 98%.". */
    public String sentence() {
        return answer + ": " + reason + ".";
    }

    /** What the winner is compared with. */
    public static String startName(FinishedRun run) {
        return run.summary().learning() != null
                ? "the best single combiner"
                : run.manifest().start() != null ? "your starting values" : "the defaults";
    }

    /** Where the figures of {@link MetricChange} come from, such as "90 test scenarios that tuning never saw". */
    public static String measuredOn(FinishedRun run) {
        Summary summary = run.summary();
        int tests = run.manifest().scenarios().test().size();
        if (summary.test() == Summary.Test.SCENARIOS) {
            return tests + (tests == 1 ? " test scenario" : " test scenarios") + " that tuning never saw";
        }
        if (summary.test() == Summary.Test.SEEDS) {
            return "the training scenarios, with seeds that tuning never saw";
        }
        return MetricChange.judged(summary, summary.winner())
                        .equals(summary.winner().validation())
                ? "the episodes that chose the winner, which may flatter it"
                : "the training scenarios, which may flatter the winner";
    }

    /** A line on what the score is; empty if the engine has none. */
    public static String scoreMeaning(Summary summary) {
        return summary.metrics().stream()
                .filter(metric ->
                        metric.name().equals(Metric.SCORE) && !metric.meaning().isEmpty())
                .map(metric -> metric.meaning() + " Success ranks first.")
                .findFirst()
                .orElse("");
    }
}
