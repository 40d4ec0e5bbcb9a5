package dev.steertune.app.internal.service;

import dev.steertune.bridges.spi.GdxExport;
import dev.steertune.optimizer.spi.stored.FinishedRun;
import dev.steertune.optimizer.spi.stored.RunFolder;
import dev.steertune.optimizer.spi.stored.StoredJson;
import dev.steertune.optimizer.spi.stored.Summary;
import dev.steertune.results.spi.Exporter;
import dev.steertune.results.spi.FinishedRunFactory;
import dev.steertune.results.spi.Report;
import dev.steertune.simulator.spi.document.Json;
import dev.steertune.simulator.spi.document.Node;
import io.javalin.http.Context;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** A run's files, reports and exports, from its folder or else from the store. */
final class DownloadRoutes {
    private static final int REPORTS_KEPT = 8;
    private static final int MOST_COMPARED = 6;

    private final RunIndex index;
    /** By run, the least recently used first. */
    private final Map<String, String> reports = new LinkedHashMap<>(REPORTS_KEPT, 0.75f, true);

    DownloadRoutes(RunIndex index) {
        this.index = index;
    }

    /** The winner; of a run that was stopped, its best so far. */
    void params(Context request) throws IOException {
        RunOverview run = index.find(request.pathParam("id"));
        Optional<Path> file = index.folder(run.id())
                .map(RunFolder::paramsFile)
                .filter(path -> !run.status().isActive() && Files.exists(path));
        request.result(
                file.isPresent()
                        ? Files.readString(file.get())
                        : Json.pretty(record(request).summary().winner().parameters()));
    }

    void summary(Context request) {
        request.result(Json.pretty(StoredJson.toJson(record(request).summary())));
    }

    void manifest(Context request) {
        request.result(Json.pretty(StoredJson.toJson(record(request).manifest())));
    }

    void events(Context request) {
        request.contentType("application/jsonl; charset=utf-8")
                .result(index.events(request.pathParam("id")).stream()
                        .map(event -> event.line() + "\n")
                        .collect(Collectors.joining()));
    }

    void reportData(Context request) {
        request.result(reportData(replayable(request)));
    }

    void comparison(Context request) {
        Node runs = QueryParameters.of(request, "runs").get("runs");
        List<String> ids = List.of(runs.or("", Node::text).split(",", -1));
        if (ids.size() < 2 || ids.size() > MOST_COMPARED) {
            throw runs.invalid("give 2 to " + MOST_COMPARED + " ids, with commas between them");
        }
        request.result(comparisonData(ids));
    }

    void report(Context request) {
        FinishedRun run = replayable(request);
        // The page brings a stricter policy of its own, under which it can reach nothing.
        request.header("Content-Security-Policy", "frame-ancestors 'none'")
                .contentType("text/html; charset=utf-8")
                .result(Report.html(run.summary().name(), reportData(run)));
    }

    void export(Context request) throws IOException {
        Node query = QueryParameters.of(request, "target", "pick", "package");
        Exporter exporter = new Exporter(query.get("target").or("json", Node::text), GdxExport::files);
        String pick = query.get("pick").or(Summary.BALANCED, Node::text);
        FinishedRun run = replayable(request);
        Map<String, byte[]> files =
                exporter.files(run, pick, query.get("package").or("", Node::text));
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            for (Map.Entry<String, byte[]> file : files.entrySet()) {
                zip.putNextEntry(new ZipEntry(file.getKey()));
                zip.write(file.getValue());
            }
        }
        String name = (run.manifest().id() + "-" + pick + "-" + exporter.target()).replaceAll("[^\\w-]", "_");
        request.header("Content-Disposition", "attachment; filename=\"" + name + ".zip\"")
                .contentType("application/zip")
                .result(bytes.toByteArray());
    }

    private FinishedRun record(Context request) {
        return index.record(request.pathParam("id"));
    }

    private FinishedRun replayable(Context request) {
        return index.recordOrBestSoFar(request.pathParam("id"));
    }

    private synchronized String comparisonData(List<String> ids) {
        return Report.comparison(
                ids.stream().map(index::record).toList(),
                ids.stream().map(index::folderName).toList());
    }

    /** Playing the replays takes a core for a moment, so they are made one at a time and kept. */
    private synchronized String reportData(FinishedRun run) {
        if (FinishedRunFactory.isStopped(run.summary())) {
            return Report.data(run, run.manifest().id());
        }
        String data = reports.computeIfAbsent(run.manifest().id(), id -> Report.data(run, id));
        if (reports.size() > REPORTS_KEPT) {
            reports.remove(reports.keySet().iterator().next());
        }
        return data;
    }
}
