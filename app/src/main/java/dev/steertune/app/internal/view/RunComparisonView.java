package dev.steertune.app.internal.view;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.steertune.app.internal.terminal.CsvPrinter;
import dev.steertune.app.internal.terminal.TextTable;
import dev.steertune.optimizer.spi.stored.FinishedRun;
import dev.steertune.optimizer.spi.stored.Manifest;
import dev.steertune.optimizer.spi.stored.MetricEstimates;
import dev.steertune.optimizer.spi.stored.StoredJson;
import dev.steertune.optimizer.spi.stored.Summary;
import dev.steertune.results.spi.Report;
import dev.steertune.results.spi.RunDetails;
import dev.steertune.results.spi.RunStatus;
import dev.steertune.results.spi.StoredRun;
import dev.steertune.simulator.InputException;
import dev.steertune.simulator.spi.document.Json;
import java.io.PrintWriter;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Finished runs side by side. */
public final class RunComparisonView {
    private static final int HASH_DIGITS = 12;

    private final List<Entry> entries;

    private record Entry(StoredRun run, Manifest manifest, Summary summary) {
        static Entry of(RunDetails details) {
            if (details.manifest().isEmpty() || details.summary().isEmpty()) {
                throw new InputException(details.run().id()
                        + ": this run has not finished, so it has no result to compare; 'steertune runs show' gives"
                        + " its best so far");
            }
            return new Entry(
                    details.run(), details.manifest().get(), details.summary().get());
        }

        static Entry of(FinishedRun record, String folder) {
            Manifest run = record.manifest();
            Summary summary = record.summary();
            StoredRun row = new StoredRun(
                    run.id(),
                    run.name(),
                    RunStatus.FINISHED,
                    run.created(),
                    Instant.parse(run.created()),
                    run.version(),
                    run.engine(),
                    run.seed(),
                    folder,
                    summary.effort().episodes(),
                    1,
                    summary.winner().combiner(),
                    summary.winner().test() == null ? "train" : "test",
                    Json.object());
            return new Entry(row, run, summary);
        }

        MetricEstimates figures() {
            return StoredRunView.reported(summary.winner());
        }

        /** Equal for runs whose figures come from the same scenarios. */
        String scenarios() {
            return Report.scenarioHash(manifest).substring(0, HASH_DIGITS);
        }

        ObjectNode values() {
            ObjectNode values = Json.object();
            summary.parameters().forEach(parameter -> values.set(parameter.name(), parameter.tuned()));
            return values;
        }

        JsonNode toJson() {
            ObjectNode json = run.toJson()
                    .put("scenarios", scenarios())
                    .put("simulationVersion", manifest.simulationVersion())
                    .put("seconds", summary.effort().seconds());
            json.set("intervals", StoredJson.toJson(figures().metrics()));
            json.path("intervals").forEach(estimate -> ((ObjectNode) estimate).remove("mean"));
            return json.set("parameters", values());
        }
    }

    private RunComparisonView(List<Entry> entries) {
        this.entries = entries;
    }

    public static RunComparisonView ofStored(List<RunDetails> runs) {
        return new RunComparisonView(runs.stream().map(Entry::of).toList());
    }

    /** For runs that need not be in a store, each with its folder. */
    public static RunComparisonView of(List<FinishedRun> runs, List<String> folders) {
        return new RunComparisonView(IntStream.range(0, runs.size())
                .mapToObj(i -> Entry.of(runs.get(i), folders.get(i)))
                .toList());
    }

    public void print(OutputFormat form, PrintWriter out) {
        switch (form) {
            case JSON -> entries.forEach(entry -> out.println(Json.line(entry.toJson())));
            case CSV -> CsvPrinter.print(entries.stream().map(Entry::toJson).toList(), out);
            case TABLE -> table().print(out);
        }
    }

    /** Why the runs' metrics are not comparable, if they are not. */
    public Optional<String> caveat() {
        if (differs(Entry::scenarios)) {
            return Optional.of("these runs were measured on different scenarios");
        }
        return differs(entry -> entry.run().engine() + entry.manifest().simulationVersion())
                ? Optional.of("these runs were measured in different simulations")
                : Optional.empty();
    }

    private TextTable table() {
        TextTable table = new TextTable()
                .row(row("folder", entry -> StoredRunView.folder(entry.run().folder())))
                .row(row("id", entry -> entry.run().id()))
                .row(row("name", entry -> entry.run().name()))
                .row(row("version", entry -> entry.run().version()))
                .row(row("seed", entry -> Long.toString(entry.run().seed())))
                .row(row(
                        "episodes",
                        entry -> String.format(Locale.ROOT, "%,d", entry.run().episodes())))
                .row(row("measured on", entry -> entry.run().measuredOn() + " " + entry.scenarios()))
                .row(row("combiner", entry -> entry.run().combiner()))
                .row();
        union(entry -> entry.figures().metrics().keySet().stream())
                .forEach(metric -> table.row(row(metric, entry -> StoredRunView.estimate(entry.figures(), metric))));
        List<String> differing = union(
                        entry -> entry.summary().parameters().stream().map(Summary.Parameter::name))
                .filter(name -> differs(entry -> entry.values().path(name)))
                .sorted()
                .toList();
        if (!differing.isEmpty()) {
            table.row();
        }
        differing.forEach(name ->
                table.row(row(name, entry -> StoredRunView.value(entry.values().path(name)))));
        return table;
    }

    private List<String> row(String label, Function<Entry, String> cell) {
        List<String> cells = new ArrayList<>(List.of(label));
        entries.stream().map(cell).map(text -> text.isEmpty() ? "-" : text).forEach(cells::add);
        return cells;
    }

    private Stream<String> union(Function<Entry, Stream<String>> names) {
        return entries.stream().flatMap(names).distinct();
    }

    private boolean differs(Function<Entry, Object> property) {
        return entries.stream().map(property).distinct().count() > 1;
    }
}
