package dev.steertune.app.internal.service;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.steertune.optimizer.spi.stored.Manifest;
import dev.steertune.optimizer.spi.stored.MetricEstimates;
import dev.steertune.optimizer.spi.stored.StoredJson;
import dev.steertune.optimizer.spi.stored.Summary;
import dev.steertune.results.spi.StoredRun;
import dev.steertune.simulator.spi.document.Json;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A run's status and best result, as the API returns it and a queue entry stores it.
 *
 * @param reason why it failed
 * @param spent the share of the budget, from 0 to 1
 */
record RunOverview(
        String id,
        String name,
        String created,
        String engine,
        long seed,
        JobStatus status,
        @Nullable String reason,
        long episodes,
        double spent,
        @Nullable Best best) {
    /**
     * The winner, or the best so far.
     *
     * @param measuredOn {@code test} or {@code train}
     */
    record Best(String combiner, String measuredOn, JsonNode metrics) {}

    static RunOverview queued(Manifest run) {
        return new RunOverview(
                run.id(), run.name(), run.created(), run.engine(), run.seed(), JobStatus.QUEUED, null, 0, 0, null);
    }

    static RunOverview of(StoredRun run) {
        return new RunOverview(
                run.id(),
                run.name(),
                run.created(),
                run.engine(),
                run.seed(),
                JobStatus.valueOf(run.status().name()),
                null,
                run.episodes(),
                run.spent(),
                run.combiner().isEmpty() ? null : new Best(run.combiner(), run.measuredOn(), run.metrics()));
    }

    RunOverview with(JobStatus next, @Nullable String why) {
        return new RunOverview(id, name, created, engine, seed, next, why, episodes, spent, best);
    }

    RunOverview with(long played, double share, @Nullable Best leader) {
        return new RunOverview(id, name, created, engine, seed, status, reason, played, share, leader);
    }

    RunOverview finished(Summary summary) {
        MetricEstimates test = summary.winner().test();
        Map<String, Double> means = new LinkedHashMap<>();
        Objects.requireNonNullElse(test, summary.winner().train())
                .metrics()
                .forEach((metric, estimate) -> means.put(metric, estimate.mean()));
        Best winner = new Best(summary.winner().combiner(), test == null ? "train" : "test", StoredJson.toJson(means));
        return with(JobStatus.FINISHED, null).with(summary.effort().episodes(), 1, winner);
    }

    /** Written by hand, because data binding is slow until the JIT has compiled it. */
    ObjectNode toJson() {
        ObjectNode json = Json.object()
                .put("id", id)
                .put("name", name)
                .put("created", created)
                .put("engine", engine)
                .put("seed", seed)
                .put("status", Json.nameOf(status))
                .put("episodes", episodes)
                .put("spent", spent);
        if (reason != null) {
            json.put("reason", reason);
        }
        if (best != null) {
            json.putObject("best")
                    .put("combiner", best.combiner)
                    .put("measuredOn", best.measuredOn)
                    .set("metrics", best.metrics);
        }
        return json;
    }

    String json() {
        return Json.line(toJson());
    }
}
