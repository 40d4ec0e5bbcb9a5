package dev.steertune.app.internal;

import com.fasterxml.jackson.databind.JsonNode;
import dev.steertune.app.internal.RunsCommand.Form;
import dev.steertune.optimizer.internal.job.Scenarios;
import dev.steertune.optimizer.internal.stored.Figures;
import dev.steertune.optimizer.internal.stored.Solution;
import dev.steertune.optimizer.internal.stored.Summary;
import dev.steertune.results.internal.store.RunDetails;
import dev.steertune.results.internal.store.RunStatus;
import dev.steertune.results.internal.store.StoredRun;
import dev.steertune.simulator.internal.engine.Metric;
import dev.steertune.simulator.internal.file.Json;
import java.io.PrintWriter;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;

/** What {@code runs list} and {@code runs show} print. */
final class RunViews {
    private RunViews() {}

    static void list(List<StoredRun> runs, Form form, PrintWriter out) {
        switch (form) {
            case JSON -> runs.forEach(run -> out.println(Json.line(run.toJson())));
            case CSV -> Csv.print(runs.stream().map(StoredRun::toJson).toList(), out);
            case TABLE -> {
                Table table = new Table().row("id", "name", "status", "episodes", "combiner", "success", "score", "on");
                for (StoredRun run : runs) {
                    table.row(
                            run.id(),
                            run.name(),
                            status(run),
                            String.format(Locale.ROOT, "%,d", run.episodes()),
                            run.combiner(),
                            mean(run, Metric.SUCCESS),
                            mean(run, Metric.SCORE),
                            run.measuredOn());
                }
                table.print(out);
            }
        }
    }

    static void show(RunDetails details, Form form, PrintWriter out) {
        switch (form) {
            case JSON -> out.println(Json.line(details.toJson()));
            case CSV -> Csv.print(details.history(), out);
            case TABLE -> {
                facts(details).print(out);
                out.println();
                details.summary().ifPresentOrElse(summary -> result(summary, out), () -> bestSoFar(details.run(), out));
            }
        }
    }

    /** A solution's figures on the test, or else in training. */
    static Figures reported(Solution solution) {
        return Objects.requireNonNullElse(solution.test(), solution.train());
    }

    /** Empty for a metric that was not measured. */
    static String estimate(Figures figures, String metric) {
        Figures.Estimate estimate = figures.metrics().get(metric);
        return estimate == null ? "" : Shown.mean(metric, estimate.mean()) + Shown.interval(metric, estimate);
    }

    static String value(JsonNode value) {
        return value.isNumber() ? Shown.mean("", value.asDouble()) : value.asText();
    }

    private static Table facts(RunDetails details) {
        StoredRun run = details.run();
        Table table = new Table().row("id", run.id()).row("name", run.name()).row("status", status(run));
        details.failure().ifPresent(reason -> table.row("reason", reason));
        table.row("created", run.created())
                .row("folder", run.folder())
                .row("version", "steertune " + run.version() + ", engine " + run.engine())
                .row("seed", Long.toString(run.seed()));
        details.manifest().ifPresent(manifest -> table.row("scenarios", counts(manifest.scenarios())));
        return table.row("episodes", String.format(Locale.ROOT, "%,d", run.episodes()))
                .row("combiner", run.combiner());
    }

    private static String counts(Scenarios<?> scenarios) {
        return scenarios.train().size() + " train, " + scenarios.validation().size() + " validation, "
                + scenarios.test().size() + " test";
    }

    private static void result(Summary summary, PrintWriter out) {
        Figures winner = reported(summary.winner());
        Table figures = new Table()
                .row(summary.winner().test() == null ? "in training" : "on the test", "start", "tuned (95% interval)");
        for (String metric : winner.metrics().keySet()) {
            figures.row(metric, Shown.mean(metric, reported(summary.start()).mean(metric)), estimate(winner, metric));
        }
        figures.print(out);
        if (!summary.parameters().isEmpty()) {
            out.println();
            Table values = new Table().row("parameter", "start", "tuned", "unit");
            summary.parameters()
                    .forEach(each -> values.row(each.name(), value(each.start()), value(each.tuned()), each.unit()));
            values.print(out);
        }
    }

    private static void bestSoFar(StoredRun run, PrintWriter out) {
        Table table = new Table().row("in training", "best so far");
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
        return Shown.mean(metric, run.metrics().path(metric).asDouble(Double.NaN));
    }
}
