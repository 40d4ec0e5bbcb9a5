package dev.steertune.app.internal.view;

import dev.steertune.app.internal.terminal.TextFormat;
import dev.steertune.app.internal.terminal.TextTable;
import dev.steertune.optimizer.spi.stored.FinishedRun;
import dev.steertune.optimizer.spi.stored.MetricEstimates;
import dev.steertune.optimizer.spi.stored.RunFolder;
import dev.steertune.optimizer.spi.stored.Solution;
import dev.steertune.optimizer.spi.stored.Summary;
import dev.steertune.results.spi.ExplainedFailure;
import dev.steertune.results.spi.MetricChange;
import dev.steertune.results.spi.MetricFormat;
import dev.steertune.results.spi.Verdict;
import dev.steertune.simulator.spi.engine.Metric;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;

/** Prints a finished tuning run: the verdict, before and after, the other picks, and the paths of its files. */
public final class TuningResultView {
    private static final int NAMED = 3;

    private final FinishedRun run;
    private final Summary summary;
    private final List<MetricChange> changes;
    private final PrintWriter out;

    public TuningResultView(FinishedRun run, PrintWriter out) {
        this.run = run;
        this.out = out;
        summary = run.summary();
        changes = MetricChange.listFor(summary);
    }

    public void print(RunFolder folder) {
        printVerdict(Verdict.of(run), out);
        out.println(effort());
        out.println("Measured on " + Verdict.measuredOn(run) + ":");
        out.println();
        beforeAndAfter().print(out);
        out.println();
        printPicks();
        printCombiners();
        notes(folder).print(out);
    }

    static void printVerdict(Verdict verdict, PrintWriter out) {
        out.println(TextFormat.text(verdict.sentence()));
        out.println(verdict.next());
        out.println();
    }

    private String effort() {
        Summary.Effort effort = summary.effort();
        String ending = switch (effort.stoppedBy()) {
            case "patience" -> ", when nothing improved any more";
            case "exhaustion" -> ", when nothing was left to try";
            default -> "";
        };
        return String.format(
                Locale.ROOT,
                "%s: %s after %s in %.1f s%s.",
                TextFormat.text(summary.name()),
                summary.winner().id().equals(summary.start().id())
                        ? "kept " + Verdict.startName(run)
                        : TextFormat.text(summary.winner().combiner()) + " won",
                TextFormat.count(effort.episodes(), "episode"),
                effort.seconds(),
                ending);
    }

    private TextTable beforeAndAfter() {
        TextTable table = new TextTable()
                .row("", run.manifest().start() != null ? "start" : "defaults", "tuned", "change (95% interval)");
        for (MetricChange change : changes) {
            String judgement = switch (change.judgement()) {
                case BETTER -> "better";
                case WORSE -> "worse";
                case UNCLEAR -> "within chance";
                case SAME, UNKNOWN -> "";
            };
            table.row(
                    change.name() + (change.metric().unit().equals("s") ? " (s)" : ""),
                    change.format().mean(change.before()),
                    change.format().mean(change.after()),
                    change.change(),
                    judgement + (change.isOverFewer() && !judgement.isEmpty() ? ", where both finish" : ""));
        }
        return table;
    }

    /** Picks that are the same parameter file share a row. */
    private void printPicks() {
        Map<Solution, String> names = new LinkedHashMap<>();
        summary.picks()
                .keySet()
                .forEach(pick -> names.merge(summary.pick(pick).orElseThrow(), pick, (a, b) -> a + ", " + b));
        if (names.size() == 1 && summary.picks().size() > 1) {
            out.println("The picks (" + String.join(", ", names.values()) + ") are all the winner.");
            out.println();
        }
        printSolutions("pick", names, true);
    }

    private void printCombiners() {
        Map<Solution, String> names = new LinkedHashMap<>();
        summary.leaderboard()
                .forEach(rank -> names.put(
                        rank.best(), (names.size() + 1) + ". " + rank.best().combiner()));
        printSolutions("combiner", names, false);
    }

    /** With the figures of the first table if all have those, so that the winner has one score. */
    private void printSolutions(String title, Map<Solution, String> names, boolean withCombiner) {
        if (names.size() < 2) {
            return;
        }
        boolean allJudged =
                names.keySet().stream().map(this::isJudgedInTraining).distinct().count() == 1;
        List<String> head = new ArrayList<>(List.of(title));
        changes.forEach(change -> head.add(change.name()));
        TextTable table = new TextTable().row(head);
        names.forEach((solution, name) -> {
            MetricEstimates figures = allJudged ? MetricChange.judged(summary, solution) : solution.train();
            List<String> row = new ArrayList<>(List.of(name + (withCombiner ? " (" + solution.combiner() + ")" : "")));
            changes.forEach(change -> row.add(change.format().mean(figures.mean(change.name()))));
            table.row(row);
        });
        table.print(out);
        if (!allJudged) {
            out.println("These figures are from training, as not all were tested, so the winner's differ from above.");
        } else if (!withCombiner && summary.winner().test() != null) {
            out.println("The order was decided before the test.");
        }
        out.println();
    }

    @SuppressWarnings("ReferenceEquality") // Two sets may give equal figures.
    private boolean isJudgedInTraining(Solution solution) {
        return MetricChange.judged(summary, solution) == solution.train();
    }

    private TextTable notes(RunFolder folder) {
        TextTable notes = new TextTable();
        String score = Verdict.scoreMeaning(summary);
        if (!score.isEmpty() && summary.headline().equals(Metric.SCORE)) {
            notes.row("Score", score);
        }
        String label = "Still fails";
        for (ExplainedFailure failure : ExplainedFailure.listFor(run, NAMED)) {
            String seed = failure.seed().isEmpty() ? "" : ", seed " + failure.seed();
            notes.row(label, failure.scenario() + " (" + failure.set() + seed + "): " + failure.why());
            label = "";
        }
        if (summary.failures().size() > NAMED) {
            notes.row("", "and more, which the report lists");
        }
        List<String> important = summary.parameters().stream()
                .filter(parameter -> parameter.importance() > 0)
                .map(Summary.Parameter::name)
                .limit(NAMED)
                .toList();
        if (important.size() > 1) {
            notes.row("Matters most", String.join(", ", important));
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

    /** As changes, because the check plays a sample of its own, on which the winner has another score. */
    private String robustness() {
        String metric = summary.headline();
        double usual = summary.robustness().get(0).figures().mean(metric);
        MetricFormat format = MetricFormat.of(metric, usual, summary.gain().get(metric));
        return metric + " changes by "
                + summary.robustness().stream()
                        .skip(1)
                        .map(row -> format.change(row.figures().mean(metric) - usual) + " with " + row.label())
                        .collect(Collectors.joining(", "));
    }
}
