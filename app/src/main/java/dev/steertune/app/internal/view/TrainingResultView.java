package dev.steertune.app.internal.view;

import dev.steertune.app.internal.terminal.TextFormat;
import dev.steertune.app.internal.terminal.TextTable;
import dev.steertune.optimizer.spi.stored.MetricEstimates;
import dev.steertune.optimizer.spi.stored.MetricEstimates.Estimate;
import dev.steertune.optimizer.spi.stored.RunFolder;
import dev.steertune.optimizer.spi.stored.Solution;
import dev.steertune.optimizer.spi.stored.Summary;
import dev.steertune.optimizer.spi.stored.TrainingSummary;
import dev.steertune.results.spi.MetricChange;
import dev.steertune.results.spi.MetricFormat;
import dev.steertune.results.spi.Verdict;
import dev.steertune.simulator.spi.engine.Metric;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Prints a finished training: the policy against its baseline, its choices, and the recommended file. */
public record TrainingResultView(Summary summary, TrainingSummary learning, PrintWriter out) {
    private static final int MAX_FAMILIES = 8;

    public void print(Verdict verdict, RunFolder folder) {
        boolean isRecommended = verdict.kind() == Verdict.Kind.BETTER;
        TuningResultView.printVerdict(verdict, out);
        out.printf(
                Locale.ROOT,
                "%s: on the validation scenarios the policy %s %s, the best single combiner, after %s in %.1f s.%n%n",
                TextFormat.text(summary.name()),
                learning.beatsBaseline() ? "beat" : "did not beat",
                TextFormat.text(summary.start().combiner()),
                TextFormat.count(summary.effort().episodes(), "episode"),
                summary.effort().seconds());
        comparison().print(out);
        out.println();
        choices().print(out);
        out.println();
        TextTable files = new TextTable()
                .row("Policy", folder.paramsFile().toString(), isRecommended ? "(recommended)" : "")
                .row("Baseline", folder.baselineFile().toString(), isRecommended ? "" : "(recommended)")
                .row("Summary", folder.summaryFile().toString());
        if (Files.exists(folder.reportFile())) {
            files.row("Report", folder.reportFile().toString());
        }
        files.print(out);
    }

    private TextTable comparison() {
        TextTable table = new TextTable()
                .row("", "", "baseline", "policy", "change on the same scenarios (95% interval)", "random", "oracle");
        boolean tested = summary.winner().test() != null;
        addRows(table, "validation", Solution::validation, learning.validationGain(), !tested);
        addRows(table, "test", Solution::test, summary.gain(), tested);
        return table;
    }

    private void addRows(
            TextTable table,
            String set,
            Function<Solution, @Nullable MetricEstimates> figures,
            Map<String, Estimate> gain,
            boolean withPeers) {
        MetricEstimates baseline = figures.apply(summary.start());
        MetricEstimates policy = figures.apply(summary.winner());
        if (baseline == null || policy == null) {
            return;
        }
        for (String metric : Stream.of(Metric.SUCCESS, summary.headline(), Metric.TIME, Metric.JITTER, Metric.CLEARANCE)
                .distinct()
                .toList()) {
            MetricChange change = new MetricChange(
                    new Metric(metric, "", true, ""),
                    baseline.mean(metric),
                    policy.mean(metric),
                    gain.get(metric),
                    false);
            MetricFormat format = change.format();
            table.row(
                    metric.equals(Metric.SUCCESS) ? set : "",
                    metric,
                    format.mean(baseline.mean(metric)),
                    format.mean(policy.mean(metric)),
                    change.change(),
                    withPeers ? format.mean(learning.random().mean(metric)) : "",
                    withPeers ? format.mean(learning.oracle().mean(metric)) : "");
        }
    }

    private TextTable choices() {
        List<TrainingSummary.Family> families =
                learning.families().size() > 1 && learning.families().size() <= MAX_FAMILIES
                        ? learning.families()
                        : List.of();
        List<String> head = new ArrayList<>(List.of("chooses", "overall"));
        families.forEach(family -> head.add(family.name()));
        TextTable table = new TextTable().row(head);
        for (int i = 0; i < learning.members().size(); i++) {
            TrainingSummary.Member member = learning.members().get(i);
            List<String> row =
                    new ArrayList<>(List.of(member.combiner() + ", " + member.role(), percent(member.share())));
            for (TrainingSummary.Family family : families) {
                row.add(percent(family.shares().get(i)));
            }
            table.row(row);
        }
        return table;
    }

    private static String percent(double share) {
        return Math.round(100 * share) + "%";
    }
}
