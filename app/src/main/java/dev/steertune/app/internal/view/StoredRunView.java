package dev.steertune.app.internal.view;

import com.fasterxml.jackson.databind.JsonNode;
import dev.steertune.app.internal.terminal.CsvPrinter;
import dev.steertune.app.internal.terminal.TextFormat;
import dev.steertune.app.internal.terminal.TextTable;
import dev.steertune.optimizer.spi.job.ScenarioSets;
import dev.steertune.optimizer.spi.stored.MetricEstimates;
import dev.steertune.optimizer.spi.stored.Solution;
import dev.steertune.optimizer.spi.stored.Summary;
import dev.steertune.results.spi.RunDetails;
import dev.steertune.results.spi.RunStatus;
import dev.steertune.results.spi.StoredRun;
import dev.steertune.simulator.spi.document.Json;
import dev.steertune.simulator.spi.engine.Metric;
import java.io.File;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;

/** What {@code runs list} and {@code runs show} print. */
public final class StoredRunView {
    private StoredRunView() {}

    public static void list(List<StoredRun> runs, OutputFormat form, PrintWriter out) {
        switch (form) {
            case JSON -> runs.forEach(run -> out.println(Json.line(run.toJson())));
            case CSV -> CsvPrinter.print(runs.stream().map(StoredRun::toJson).toList(), out);
            case TABLE -> {
                TextTable table = new TextTable()
                        .row("id", "name", "status", "episodes", "combiner", "success", "score", "on", "folder");
                for (StoredRun run : runs) {
                    table.row(
                            run.id(),
                            run.name(),
                            status(run),
                            String.format(Locale.ROOT, "%,d", run.episodes()),
                            run.combiner(),
                            mean(run, Metric.SUCCESS),
                            mean(run, Metric.SCORE),
                            run.measuredOn(),
                            folder(run.folder()));
                }
                table.print(out);
            }
        }
    }

    public static void show(RunDetails details, OutputFormat form, PrintWriter out) {
        switch (form) {
            case JSON -> out.println(Json.line(details.toJson()));
            case CSV -> CsvPrinter.print(details.history(), out);
            case TABLE -> {
                facts(details).print(out);
                out.println();
                details.summary().ifPresentOrElse(summary -> result(summary, out), () -> bestSoFar(details.run(), out));
            }
        }
    }

    /** Relative, if it is under the working directory. It may be a path of another system. */
    static String folder(String path) {
        String here = Path.of("").toAbsolutePath() + File.separator;
        return path.startsWith(here) ? path.substring(here.length()) : path;
    }

    /** A solution's figures on the test, or else in training. */
    static MetricEstimates reported(Solution solution) {
        return Objects.requireNonNullElse(solution.test(), solution.train());
    }

    /** Empty for a metric that was not measured. */
    static String estimate(MetricEstimates figures, String metric) {
        MetricEstimates.Estimate estimate = figures.metrics().get(metric);
        return estimate == null ? "" : TextFormat.estimate(metric, estimate);
    }

    static String value(JsonNode value) {
        return value.isNumber() ? TextFormat.mean("", value.asDouble()) : value.asText();
    }

    private static TextTable facts(RunDetails details) {
        StoredRun run = details.run();
        TextTable table =
                new TextTable().row("id", run.id()).row("name", run.name()).row("status", status(run));
        details.failure().ifPresent(reason -> table.row("reason", reason));
        table.row("created", run.created())
                .row("folder", run.folder())
                .row("version", "steertune " + run.version() + ", engine " + run.engine())
                .row("seed", Long.toString(run.seed()));
        details.manifest().ifPresent(manifest -> table.row("scenarios", counts(manifest.scenarios())));
        return table.row("episodes", String.format(Locale.ROOT, "%,d", run.episodes()))
                .row("combiner", run.combiner());
    }

    private static String counts(ScenarioSets<?> scenarios) {
        return scenarios.train().size() + " train, " + scenarios.validation().size() + " validation, "
                + scenarios.test().size() + " test";
    }

    private static void result(Summary summary, PrintWriter out) {
        MetricEstimates winner = reported(summary.winner());
        TextTable figures = new TextTable()
                .row(summary.winner().test() == null ? "in training" : "on the test", "start", "tuned (95% interval)");
        for (String metric : winner.metrics().keySet()) {
            figures.row(
                    metric, TextFormat.mean(metric, reported(summary.start()).mean(metric)), estimate(winner, metric));
        }
        figures.print(out);
        if (!summary.parameters().isEmpty()) {
            out.println();
            TextTable values = new TextTable().row("parameter", "start", "tuned", "unit");
            summary.parameters()
                    .forEach(each -> values.row(each.name(), value(each.start()), value(each.tuned()), each.unit()));
            values.print(out);
        }
    }

    private static void bestSoFar(StoredRun run, PrintWriter out) {
        TextTable table = new TextTable().row("in training", "best so far");
        for (Map.Entry<String, JsonNode> metric : run.metrics().properties()) {
            table.row(metric.getKey(), mean(run, metric.getKey()));
        }
        table.print(out);
    }

    private static String status(StoredRun run) {
        String share = run.status() == RunStatus.FINISHED ? "" : " at " + (int) (100 * run.spent()) + "%";
        return Json.nameOf(run.status()) + share;
    }

    private static String mean(StoredRun run, String metric) {
        return TextFormat.mean(metric, run.metrics().path(metric).asDouble(Double.NaN));
    }
}
