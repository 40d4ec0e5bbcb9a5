package dev.steertune.app.internal.service;

import dev.steertune.simulator.spi.document.Json;
import io.javalin.http.Context;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentSkipListMap;

/** Serves {@code /health}, and {@code /metrics} in Prometheus's text format. */
final class MonitoringRoutes {
    private final ServiceSettings settings;
    private final JobQueue queue;
    private final RunIndex index;
    private final SseRoute sse;
    private final Map<Integer, Long> answers = new ConcurrentSkipListMap<>();

    MonitoringRoutes(ServiceSettings settings, JobQueue queue, RunIndex index, SseRoute sse) {
        this.settings = settings;
        this.queue = queue;
        this.index = index;
        this.sse = sse;
    }

    void answered(int status) {
        answers.merge(status, 1L, Long::sum);
    }

    /** Jobs run without the store, so a store error is no reason to restart the service. */
    void health(Context request) {
        request.result(Json.line(Json.object().put("status", index.storeError().isEmpty() ? "ok" : "degraded")));
    }

    void metrics(Context request) {
        List<RunOverview> jobs = queue.entries().stream().map(QueueEntry::view).toList();
        StringBuilder text = new StringBuilder(head("jobs", "gauge", "Jobs that this service has taken, by status."));
        for (JobStatus status : JobStatus.values()) {
            long count = jobs.stream().filter(job -> job.status() == status).count();
            text.append("steertune_jobs{status=\"" + Json.nameOf(status) + "\"} " + count + "\n");
        }
        text.append(head("http_responses_total", "counter", "Requests answered, by status code."));
        answers.forEach(
                (code, count) -> text.append("steertune_http_responses_total{code=\"" + code + "\"} " + count + "\n"));
        long episodes = jobs.stream().mapToLong(RunOverview::episodes).sum();
        Runtime java = Runtime.getRuntime();
        text.append(one("episodes_total", "counter", "Episodes that those jobs have spent.", episodes))
                .append(one("queue_limit", "gauge", "How many jobs may wait.", settings.queue()))
                .append(one("followers", "gauge", "Clients that follow a run.", sse.count()))
                .append(one(
                        "store_up",
                        "gauge",
                        "Whether the store could be read.",
                        index.storeError().isEmpty() ? 1 : 0))
                .append(one("heap_bytes", "gauge", "Memory in use.", java.totalMemory() - java.freeMemory()));
        request.contentType("text/plain; version=0.0.4; charset=utf-8").result(text.toString());
    }

    private static String one(String name, String type, String help, long value) {
        return head(name, type, help) + "steertune_" + name + " " + value + "\n";
    }

    private static String head(String name, String type, String help) {
        return "# HELP steertune_" + name + " " + help + "\n# TYPE steertune_" + name + " " + type + "\n";
    }
}
