package dev.steertune.app.internal.view;

import dev.steertune.app.internal.terminal.TextFormat;
import dev.steertune.app.internal.terminal.TextTable;
import dev.steertune.optimizer.spi.job.Objectives;
import dev.steertune.optimizer.spi.stored.MetricEstimates;
import dev.steertune.optimizer.spi.stored.MetricEstimates.Estimate;
import dev.steertune.optimizer.spi.stored.RunFolder;
import dev.steertune.optimizer.spi.stored.Solution;
import dev.steertune.optimizer.spi.stored.Summary;
import dev.steertune.simulator.spi.engine.Metric;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Prints a finished tuning run: before and after, the other picks, and the paths of its files. */
public record TuningResultView(Summary summary, boolean hasOwnStart, PrintWriter out) {
    private static final int NAMED = 3;

    public void print(RunFolder folder) {
        Summary.Effort effort = summary.effort();
        String ending = switch (effort.stoppedBy()) {
            case "patience" -> ", when nothing improved any more";
            case "exhaustion" -> ", when nothing was left to try";
            default -> "";
        };
        out.printf(
                Locale.ROOT,
                "%s: %s after %s in %.1f s%s.%n%n",
                TextFormat.text(summary.name()),
                summary.winner().id().equals(summary.start().id())
                        ? "kept the " + (hasOwnStart ? "starting parameters" : "defaults")
                        : TextFormat.text(summary.winner().combiner()) + " won",
                TextFormat.count(effort.episodes(), "episode"),
                effort.seconds(),
                ending);
        beforeAndAfter().print(out);
        out.println();
        if (summary.front().size() > 1 || summary.leaderboard().size() > 1) {
            alternatives().print(out);
            out.println();
        }
        notes(folder).print(out);
    }

    private TextTable beforeAndAfter() {
        String before = hasOwnStart ? "start" : "defaults";
        boolean tested = summary.winner().test() != null;
        MetricEstimates test =
                tested ? summary.winner().test() : summary.winner().validation();
        MetricEstimates testBefore =
                tested ? summary.start().test() : summary.start().validation();
        String unseen = !tested ? "final selection" : summary.test() == Summary.Test.SEEDS ? "test, new seeds" : "test";
        TextTable table = test == null
                ? new TextTable().row("training", before, "tuned")
                : new TextTable()
                        .row("", "training", "", unseen)
                        .row("", before, "tuned", before, "tuned (95% interval)", "change on the same scenarios");
        for (Metric metric : metrics()) {
            String name = metric.name();
            List<String> row = new ArrayList<>(List.of(
                    label(metric),
                    TextFormat.mean(name, summary.start().train().mean(name)),
                    TextFormat.mean(name, summary.winner().train().mean(name))));
            if (test != null && testBefore != null) {
                Estimate tuned = test.metrics().get(name);
                Estimate gain = summary.gain().get(name);
                row.add(TextFormat.mean(name, testBefore.mean(name)));
                row.add(tuned == null ? "-" : TextFormat.mean(name, tuned.mean()) + TextFormat.interval(name, tuned));
                row.add(gain == null ? "-" : TextFormat.change(name, gain.mean()) + TextFormat.interval(name, gain));
            }
            table.row(row);
        }
        return table;
    }

    /** The named picks, and then the best of each other combiner. */
    private TextTable alternatives() {
        List<String> names = metrics().stream().map(Metric::name).toList();
        TextTable table = new TextTable()
                .row(Stream.concat(Stream.of("in training", "combiner"), names.stream())
                        .toList());
        summary.picks()
                .keySet()
                .forEach(pick -> table.row(row(pick, summary.pick(pick).orElseThrow(), names)));
        for (int rank = 1; rank < summary.leaderboard().size(); rank++) {
            table.row(row("rank " + (rank + 1), summary.leaderboard().get(rank).best(), names));
        }
        return table;
    }

    private static List<String> row(String label, Solution solution, List<String> metrics) {
        return Stream.concat(
                        Stream.of(label, solution.combiner()),
                        metrics.stream()
                                .map(name ->
                                        TextFormat.mean(name, solution.train().mean(name))))
                .toList();
    }

    private TextTable notes(RunFolder folder) {
        TextTable notes = new TextTable();
        List<String> failing = summary.failures().stream()
                .map(failure -> failure.scenario() + " (" + failure.set() + ", " + reason(failure) + ")")
                .distinct()
                .toList();
        if (!failing.isEmpty()) {
            notes.row("Still fails", firstFew(failing) + (failing.size() > NAMED ? " and more" : ""));
        }
        List<String> important = summary.parameters().stream()
                .filter(parameter -> parameter.importance() > 0)
                .map(Summary.Parameter::name)
                .toList();
        if (important.size() > 1) {
            notes.row("Matters most", firstFew(important));
        }
        Summary.Selection selection = summary.selection();
        if (selection != null && selection.episodes() > 0) {
            notes.row("Chosen on", chosenOn(selection));
        }
        if (summary.robustness().size() > 1) {
            notes.row("Robustness", robustness());
        }
        notes.row("Parameters", folder.paramsFile().toString());
        notes.row("Summary", folder.summaryFile().toString());
        return Files.exists(folder.reportFile())
                ? notes.row("Report", folder.reportFile().toString())
                : notes;
    }

    private static String chosenOn(Summary.Selection selection) {
        String basis = switch (selection.basis()) {
            case VALIDATION -> " of the validation scenarios";
            case VARIATIONS -> " of variations that the search had not seen";
            case SEEDS -> " with seeds that the search had not used";
            case TRAINING -> " of the training";
        };
        return TextFormat.count(selection.episodes(), "episode")
                + basis
                + (selection.thinned() ? ", at full size; training used smaller crowds" : "");
    }

    private String robustness() {
        String metric = TextFormat.text(summary.headline());
        return metric + " "
                + summary.robustness().stream()
                        .map(row -> TextFormat.mean(metric, row.figures().mean(summary.headline()))
                                + (row.kind().equals("none") ? " " : " with ")
                                + row.label())
                        .collect(Collectors.joining(", "));
    }

    /** Our simulator fails a finished episode only for a collision, but a game has its own reasons. */
    private static String reason(Summary.Failure failure) {
        Map<String, Double> metrics = failure.metrics();
        if (metrics.getOrDefault(Metric.COMPLETED, 0.0) >= 1 && metrics.getOrDefault(Metric.COLLISIONS, 0.0) > 0) {
            return "collided";
        }
        return failure.ending().equals("completed") ? "no success" : failure.ending();
    }

    /** Those that the job cares about, and that its scenarios have. */
    private List<Metric> metrics() {
        Objectives objectives = summary.objectives();
        return Stream.of(
                        Stream.of(Metric.SUCCESS, summary.headline()),
                        objectives.goals().stream().map(Objectives.Goal::metric),
                        objectives.limits().stream().map(Objectives.Limit::metric))
                .flatMap(names -> names)
                .distinct()
                .filter(this::applies)
                .flatMap(name -> summary.metrics().stream()
                        .filter(metric -> metric.name().equals(name)))
                .toList();
    }

    /** Scenarios with no pick-ups count 0 of them. */
    private boolean applies(String metric) {
        return Stream.of(summary.start(), summary.winner())
                .mapToDouble(solution -> solution.train().mean(metric))
                .anyMatch(mean -> metric.equals(Metric.PICKUPS) ? mean > 0 : !Double.isNaN(mean));
    }

    private static String label(Metric metric) {
        return metric.name() + (metric.unit().equals("s") ? " (s)" : "");
    }

    private static String firstFew(List<String> items) {
        return items.stream().limit(NAMED).collect(Collectors.joining(", "));
    }
}
