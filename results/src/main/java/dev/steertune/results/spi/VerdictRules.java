package dev.steertune.results.spi;

import dev.steertune.optimizer.spi.job.Objectives;
import dev.steertune.optimizer.spi.stored.Summary;
import dev.steertune.optimizer.spi.stored.TrainingSummary;
import dev.steertune.results.spi.MetricChange.Judgement;
import dev.steertune.results.spi.Verdict.Kind;
import dev.steertune.simulator.spi.engine.Metric;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Decides a {@link Verdict}. The rules are tried in order, so a loss of success comes before any gain. */
final class VerdictRules {
    /** With less success than this, the task is not solved. */
    private static final double SOLVED = 0.5;
    /** With less, the failures need a look before shipping. */
    private static final double RELIABLE = 0.9;
    /** A loss of success this large is called worse even if chance could explain it. */
    private static final double LARGE_LOSS = 0.05;
    /** A player does not see a change of less than this share of a figure. */
    private static final double VISIBLE = 0.02;
    /** Clean episodes all score near 1, so a smaller change of the score counts. */
    private static final double VISIBLE_SCORE = 0.003;

    private final Summary summary;
    private final String start;
    private final List<MetricChange> changes;
    /** NaN if the engine does not measure success. */
    private final double success;

    VerdictRules(Summary summary, String start) {
        this.summary = summary;
        this.start = start;
        changes = MetricChange.listFor(summary);
        success = find(Metric.SUCCESS).map(MetricChange::after).orElse(Double.NaN);
    }

    Verdict verdict() {
        return unfinished()
                .or(this::largeLossOfSuccess)
                .or(this::notSolved)
                .or(this::startKept)
                .or(this::smallLossOfSuccess)
                .or(this::clearChange)
                .orElseGet(() -> noBetter(
                        "no goal improved visibly and beyond chance" + stillFails(),
                        "To look further, raise the budget or widen the ranges."));
    }

    private Optional<Verdict> unfinished() {
        return when(
                FinishedRunFactory.isStopped(summary),
                () -> new Verdict(
                        Kind.UNFINISHED,
                        "Not finished",
                        "this is the best so far, and it has not been tested",
                        "Resume the run to learn whether it is better than " + start + "."));
    }

    private Optional<Verdict> largeLossOfSuccess() {
        return find(Metric.SUCCESS)
                .filter(change ->
                        change.judgement() == Judgement.WORSE || change.before() - change.after() >= LARGE_LOSS - 1e-9)
                .map(change -> worse(change.clause()
                        + (change.judgement() == Judgement.UNCLEAR ? ", though chance could explain that" : "")));
    }

    private Optional<Verdict> notSolved() {
        if (success < SOLVED) {
            MetricChange change = find(Metric.SUCCESS).orElseThrow();
            String share = success == 0 ? "no episode succeeds" : "only " + percent(success) + " of episodes succeed";
            String before = isStartKept() || change.before() == success
                    ? ""
                    : " (" + percent(change.before()) + " with " + start + ")";
            String collisions = find(Metric.COLLISIONS)
                    .filter(each -> each.judgement() == Judgement.WORSE)
                    .map(each -> ", and " + each.clause())
                    .orElse("");
            return Optional.of(new Verdict(
                    Kind.NOT_SOLVED,
                    "The task is not solved",
                    share + before + collisions,
                    "Do not ship this. " + remedy()));
        }
        return when(
                !summary.limitsMet(),
                () -> new Verdict(
                        Kind.NOT_SOLVED,
                        "The task is not solved",
                        "no candidate kept to the job's limits",
                        "Loosen the limits, widen the ranges or raise the budget."));
    }

    private Optional<Verdict> startKept() {
        TrainingSummary learning = summary.learning();
        if (learning != null && !learning.beatsBaseline()) {
            return Optional.of(noBetter(
                    "the policy did not beat it on the validation scenarios",
                    "A policy gains most where the scenarios differ in kind."));
        }
        return when(
                isStartKept(),
                () -> noBetter(
                        "no candidate beat them clearly" + stillFails(),
                        success < RELIABLE ? remedy() : "To look further, raise the budget or widen the ranges."));
    }

    private Optional<Verdict> smallLossOfSuccess() {
        return find(Metric.SUCCESS)
                .filter(change -> change.after() < change.before() - 1e-9)
                .map(change -> new Verdict(
                        Kind.NO_BETTER,
                        "No better than " + start,
                        change.clause() + ", which chance could explain" + also("; in return, ", Judgement.BETTER),
                        "Add test scenarios to learn whether the loss is real, and keep " + start + " until then."));
    }

    /** Success decides; then the limits; then what the job asked for. */
    private Optional<Verdict> clearChange() {
        if (find(Metric.SUCCESS)
                .filter(change -> change.judgement() == Judgement.BETTER)
                .isPresent()) {
            return find(Metric.SUCCESS).map(change -> better(change.clause()));
        }
        for (Objectives.Limit limit : summary.objectives().limits()) {
            Optional<MetricChange> met = find(limit.metric())
                    .filter(change -> limit.excess(change.before()) > 0 && limit.excess(change.after()) == 0);
            if (met.isPresent()) {
                return Optional.of(better(met.get().clause() + ", which keeps to the limit"));
            }
        }
        Stream<String> goals = summary.objectives().kind() == Objectives.Kind.SCORE
                ? Stream.of(summary.headline())
                : summary.objectives().goals().stream().map(Objectives.Goal::metric);
        return goals.flatMap(name -> find(name).stream())
                .filter(change -> isVisible(change, Judgement.BETTER) || isVisible(change, Judgement.WORSE))
                .min(Comparator.comparing(change -> change.judgement() != Judgement.BETTER))
                .map(change -> {
                    // The score says least to a reader, so it is named only if nothing else changed.
                    List<String> clauses = change.name().equals(Metric.SCORE) ? visible(change.judgement()) : List.of();
                    String reason = clauses.isEmpty() ? change.clause() : String.join(" and ", clauses);
                    return change.judgement() == Judgement.BETTER ? better(reason + sameSuccess()) : worse(reason);
                });
    }

    private Verdict better(String reason) {
        String next = success < RELIABLE
                ? percent(1 - success) + " of episodes still fail, so look at those before you ship it. " + remedy()
                : summary.test() == Summary.Test.NONE
                        ? "Add test scenarios to confirm this on new levels, then export it."
                        : "Watch the replay, then export it and ship it.";
        return new Verdict(Kind.BETTER, "Better than " + start, reason + also(", but ", Judgement.WORSE), next);
    }

    private Verdict noBetter(String reason, String next) {
        return new Verdict(Kind.NO_BETTER, "No better than " + start, reason, "Keep " + start + ". " + next);
    }

    private Verdict worse(String reason) {
        return new Verdict(
                Kind.WORSE,
                "Worse than " + start,
                reason,
                "Do not ship this; keep " + start + ". Train on more scenarios, and on ones like those of the test.");
    }

    /** What to try against the commonest way of failing. */
    private String remedy() {
        String ending = summary.failures().stream()
                .collect(Collectors.groupingBy(Summary.Failure::ending, TreeMap::new, Collectors.counting()))
                .entrySet()
                .stream()
                .max(Map.Entry.comparingByValue())
                .map(Map.Entry::getKey)
                .orElse("");
        boolean isOurs =
                summary.metrics().stream().anyMatch(metric -> metric.name().equals(Metric.CLEARANCE));
        return switch (isOurs ? ending : "") {
            case "stuck" ->
                "Most failures are stuck agents: give their task 'plan: true', or widen the gap where they stop.";
            case "time-limit", "unmet" ->
                "Most failures leave the task undone: check that the body is fast enough for it and for the timeLimit,"
                        + " and give the task 'plan: true' if walls are in the way.";
            case "caught" -> "Most failures are agents that get caught: check that they are fast enough to escape.";
            case "completed", "collision" ->
                "Most failures are collisions: give the agents more room or more acceleration, or set"
                        + " 'allowContact: true' if a crowd may touch.";
            default -> "Raise the budget or widen the ranges.";
        };
    }

    private String sameSuccess() {
        return Double.isNaN(success) ? "" : ", with " + percent(success) + " success";
    }

    private String stillFails() {
        return success < RELIABLE ? ", and " + percent(1 - success) + " of episodes fail" : "";
    }

    private String also(String lead, Judgement judgement) {
        List<String> clauses = visible(judgement);
        return clauses.isEmpty() ? "" : lead + String.join(" and ", clauses);
    }

    /** The first two changes that a player would see. Less clearance without more collisions is no cost. */
    private List<String> visible(Judgement judgement) {
        return changes.stream()
                .filter(change -> !Set.of(Metric.SUCCESS, Metric.SCORE, Metric.CLEARANCE, Metric.DISTANCE)
                        .contains(change.name()))
                .filter(change -> isVisible(change, judgement))
                .limit(2)
                .map(MetricChange::clause)
                .toList();
    }

    private static boolean isVisible(MetricChange change, Judgement judgement) {
        double least = (change.name().equals(Metric.SCORE) ? VISIBLE_SCORE : VISIBLE) * change.size();
        return change.judgement() == judgement
                && change.gain() != null
                && Math.abs(change.gain().mean()) >= least;
    }

    private boolean isStartKept() {
        return summary.winner().id().equals(summary.start().id());
    }

    private Optional<MetricChange> find(String metric) {
        return changes.stream().filter(change -> change.name().equals(metric)).findFirst();
    }

    private static String percent(double share) {
        return new MetricFormat(Metric.SUCCESS, 0).mean(share);
    }

    private static Optional<Verdict> when(boolean holds, Supplier<Verdict> verdict) {
        return holds ? Optional.of(verdict.get()) : Optional.empty();
    }
}
