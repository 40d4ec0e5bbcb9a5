package dev.steertune.results.spi;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.steertune.optimizer.spi.job.Objectives;
import dev.steertune.optimizer.spi.stored.MetricEstimates;
import dev.steertune.optimizer.spi.stored.MetricEstimates.Estimate;
import dev.steertune.optimizer.spi.stored.Solution;
import dev.steertune.optimizer.spi.stored.Summary;
import dev.steertune.simulator.spi.document.Json;
import dev.steertune.simulator.spi.engine.Metric;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One metric of a run's start and of its winner, on the episodes by which the run is judged.
 *
 * @param gain the winner minus the start, paired by episode
 * @param isOverFewer whether the gain counts only the episodes that both finished
 */
public record MetricChange(
        Metric metric,
        double before,
        double after,
        @Nullable Estimate gain,
        boolean isOverFewer) {
    /** How the winner compares with the start. */
    public enum Judgement {
        BETTER,
        WORSE,
        /** Chance could explain the change. */
        UNCLEAR,
        SAME,
        UNKNOWN
    }

    /** The figures on the test; else where the winner was chosen; else in training. */
    public static MetricEstimates judged(Summary summary, Solution solution) {
        MetricEstimates unseen = summary.winner().test() != null
                ? solution.test()
                : summary.winner().validation() != null && summary.start().validation() != null
                        ? solution.validation()
                        : null;
        return Objects.requireNonNullElse(unseen, solution.train());
    }

    /** Success, the job's own metrics, and those that a player sees. */
    public static List<MetricChange> listFor(Summary summary) {
        Objectives objectives = summary.objectives();
        return Stream.of(
                        Stream.of(Metric.SUCCESS, summary.headline()),
                        objectives.goals().stream().map(Objectives.Goal::metric),
                        objectives.limits().stream().map(Objectives.Limit::metric),
                        Stream.of(Metric.COLLISIONS, Metric.TIME, Metric.JITTER, Metric.CLEARANCE))
                .flatMap(names -> names)
                .distinct()
                .flatMap(name -> summary.metrics().stream()
                        .filter(metric -> metric.name().equals(name)))
                .map(metric -> of(summary, metric))
                .filter(MetricChange::applies)
                .toList();
    }

    private static MetricChange of(Summary summary, Metric metric) {
        MetricEstimates start = judged(summary, summary.start());
        MetricEstimates winner = judged(summary, summary.winner());
        boolean isOverFewer = Set.of(Metric.TIME, Metric.DISTANCE).contains(metric.name())
                && (start.mean(Metric.COMPLETED) < 1 || winner.mean(Metric.COMPLETED) < 1);
        return new MetricChange(
                metric,
                start.mean(metric.name()),
                winner.mean(metric.name()),
                summary.gain().get(metric.name()),
                isOverFewer);
    }

    /** Scenarios with no pick-ups count 0 of them. */
    private boolean applies() {
        return DoubleStream.of(before, after)
                .anyMatch(mean -> name().equals(Metric.PICKUPS) ? mean > 0 : !Double.isNaN(mean));
    }

    public String name() {
        return metric.name();
    }

    public MetricFormat format() {
        return MetricFormat.of(name(), size(), gain);
    }

    /** The larger of the two means. */
    double size() {
        return DoubleStream.of(before, after)
                .filter(Double::isFinite)
                .map(Math::abs)
                .max()
                .orElse(0);
    }

    /** A single value has no interval, so its sign decides. */
    public Judgement judgement() {
        if (gain == null) {
            return Judgement.UNKNOWN;
        }
        double low = Objects.requireNonNullElse(gain.low(), gain.mean());
        double high = Objects.requireNonNullElse(gain.high(), gain.mean());
        if (format().change(low).equals("0") && format().change(high).equals("0")) {
            return Judgement.SAME;
        }
        if (low * high <= 0) {
            return Judgement.UNCLEAR;
        }
        return (gain.mean() > 0) == metric.higherIsBetter() ? Judgement.BETTER : Judgement.WORSE;
    }

    /** Such as "+12 points (+8 to +16)". */
    public String change() {
        if (gain == null) {
            return "-";
        }
        String change = format().change(gain.mean());
        String interval = format().changeInterval(gain);
        return change
                + (!MetricFormat.isShare(name()) || change.equals("0")
                        ? ""
                        : change.matches(".1") ? " point" : " points")
                + (interval.isEmpty() ? "" : " (" + interval + ")");
    }

    /** Such as "success rose from 62% to 98%". */
    String clause() {
        MetricFormat format = format();
        double change = gain == null ? after - before : gain.mean();
        String unit = metric.unit().equals("s") ? " s" : "";
        String verb = (name().equals(Metric.PICKUPS) ? "pick-ups" : name()) + (change > 0 ? " rose " : " fell ");
        if (isOverFewer) {
            return verb + "by " + format.mean(Math.abs(change)) + unit + " where both finish";
        }
        return format.mean(before).equals(format.mean(after))
                ? verb + "slightly, to " + format.mean(after) + unit
                : verb + "from " + format.mean(before) + " to " + format.mean(after) + unit;
    }

    ObjectNode toJson() {
        return Json.object()
                .put("name", name())
                .put("before", format().mean(before))
                .put("after", format().mean(after))
                .put("change", change())
                .put("judgement", Json.nameOf(judgement()))
                .put("isOverFewer", isOverFewer);
    }
}
