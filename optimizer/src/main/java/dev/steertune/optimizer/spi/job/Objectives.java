package dev.steertune.optimizer.spi.job;

import dev.steertune.simulator.spi.document.NameMatcher;
import dev.steertune.simulator.spi.document.Node;
import dev.steertune.simulator.spi.engine.Metric;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A job's goals and limits for the means of metrics. Completing the task always comes before both. */
public record Objectives(Kind kind, List<Goal> goals, List<Limit> limits) {
    public enum Kind {
        /** The job names no goals: the engine's score leads the search, and the goals span the front. */
        SCORE,
        /** The best weighted sum of the goals wins. */
        WEIGHTED,
        /** The goals are traded against each other, and the middle of the front wins. */
        FRONT
    }

    /** A weight is per unit of its metric. */
    public record Goal(String metric, boolean higherIsBetter, double weight) {}

    /** Bounds on a metric's mean, which may equal them. */
    public record Limit(
            String metric, @Nullable Double min, @Nullable Double max) {
        /** By how much a mean breaks the limit, relative to the bound; 0 if it does not. */
        public double excess(double mean) {
            return (min == null ? 0 : beyond(min - mean, min)) + (max == null ? 0 : beyond(mean - max, max));
        }

        /** What rounding alone can cause does not count. */
        private static double beyond(double excess, double bound) {
            return excess > 1e-6 * Math.abs(bound) ? excess / (bound == 0 ? 1 : Math.abs(bound)) : 0;
        }
    }

    /** Whether the job has neither objectives nor limits, so that the engine's score leads alone. */
    public boolean leftToScore() {
        return kind == Kind.SCORE && limits.isEmpty();
    }

    static Objectives read(Node job, List<Metric> metrics) {
        List<String> names = metrics.stream().map(Metric::name).toList();
        List<Limit> limits = job.get("limits").allowKeys(names).entries().stream()
                .map(entry -> limit(entry, named(entry.key(), metrics)))
                .toList();
        Node objectives = job.get("objectives");
        if (!objectives.isPresent()) {
            return byDefault(metrics, limits);
        }
        List<Goal> goals = objectives.isMap() ? weighted(objectives.allowKeys(names), metrics) : new ArrayList<>();
        for (Node item : objectives.isMap() ? List.<Node>of() : objectives.items()) {
            Goal goal = goal(named(item.choice(names), metrics));
            if (goals.contains(goal)) {
                throw item.error("is repeated; keep one of the two");
            }
            goals.add(goal);
        }
        if (goals.isEmpty()) {
            throw objectives.invalid("name at least one metric, as in [time], or leave the key out");
        }
        return new Objectives(objectives.isMap() || goals.size() == 1 ? Kind.WEIGHTED : Kind.FRONT, goals, limits);
    }

    private static List<Goal> weighted(Node weights, List<Metric> metrics) {
        List<Goal> goals = new ArrayList<>();
        for (Node entry : weights.entries()) {
            Metric metric = named(entry.key(), metrics);
            double weight = entry.number(
                    value -> value > 0,
                    "give a weight above 0; it is known that " + (metric.higherIsBetter() ? "more" : "less")
                            + " is better");
            goals.add(new Goal(metric.name(), metric.higherIsBetter(), weight));
        }
        return goals;
    }

    private static Objectives byDefault(List<Metric> metrics, List<Limit> limits) {
        List<Goal> all = metrics.stream().map(Objectives::goal).toList();
        Goal score = new Goal(Metric.SCORE, true, 1);
        if (all.contains(score)) {
            List<Goal> usual = Stream.of(
                            Metric.COLLISIONS, Metric.PICKUPS, Metric.DISTANCE, Metric.TIME, Metric.CLEARANCE)
                    .flatMap(name -> all.stream().filter(goal -> goal.metric().equals(name)))
                    .toList();
            return new Objectives(Kind.SCORE, usual.isEmpty() ? List.of(score) : usual, limits);
        }
        List<Goal> own = all.stream()
                .filter(goal -> !List.of(Metric.SUCCESS, Metric.COMPLETED, Metric.PROGRESS)
                        .contains(goal.metric()))
                .toList();
        List<Goal> goals = own.isEmpty() ? all : own;
        return new Objectives(goals.size() == 1 ? Kind.WEIGHTED : Kind.FRONT, goals, limits);
    }

    /** A bare number bounds the metric on its bad side. */
    private static Limit limit(Node entry, Metric metric) {
        if (!entry.isMap()) {
            double bound = entry.number();
            return metric.higherIsBetter()
                    ? new Limit(metric.name(), bound, null)
                    : new Limit(metric.name(), null, bound);
        }
        Double min = entry.allowKeys(JobSchema.BOUNDS.keys())
                .get("min")
                .optional(Node::number)
                .orElse(null);
        Double max = entry.get("max").optional(Node::number).orElse(null);
        if (min == null && max == null) {
            throw entry.invalid("give a min, a max or both");
        }
        if (min != null && max != null && min > max) {
            throw entry.get("min").invalid("give a min that is not above the max");
        }
        return new Limit(metric.name(), min, max);
    }

    private static Goal goal(Metric metric) {
        return new Goal(metric.name(), metric.higherIsBetter(), 1);
    }

    private static Metric named(String typed, List<Metric> metrics) {
        List<String> names = metrics.stream().map(Metric::name).toList();
        return metrics.get(names.indexOf(NameMatcher.match(typed, names).orElseThrow()));
    }
}
