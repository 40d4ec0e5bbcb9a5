package dev.steertune.app.internal.service;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.steertune.optimizer.spi.stored.FinishedRun;
import dev.steertune.optimizer.spi.stored.RunFolder;
import dev.steertune.simulator.spi.document.Documents;
import dev.steertune.simulator.spi.document.Json;
import dev.steertune.simulator.spi.document.Node;
import io.javalin.http.Context;
import io.javalin.http.HttpStatus;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;

/** Submits, lists, cancels and resumes runs. */
record RunRoutes(JobQueue queue, RunIndex index, SubmissionReader submissions) {
    private static final long DEFAULT_PAGE_SIZE = 100;
    private static final long MAX_PAGE_SIZE = 1000;

    void submit(Context request) throws IOException {
        ArrayNode warnings = Json.array();
        created(request, queue.submit(() -> submissions.take(request, warnings::add)), warnings);
    }

    /** Queues a run's job again, with the parameter file in the request as its start. */
    void tuneFrom(Context request) throws IOException {
        FinishedRun earlier = index.recordOrBestSoFar(request.pathParam("id"));
        Node start = Documents.parseJson(request.body(), "the start");
        created(request, queue.submit(() -> submissions.again(earlier, start)), Json.array());
    }

    void playground(Context request) throws IOException {
        request.result(submissions.playground(request));
    }

    private static void created(Context request, RunOverview run, ArrayNode warnings) {
        request.header("Location", "/api/runs/" + run.id());
        request.status(HttpStatus.ACCEPTED).result(Json.line(run.toJson().set("warnings", warnings)));
    }

    void list(Context request) {
        Node query = QueryParameters.of(request, "status", "search", "offset", "limit");
        Optional<JobStatus> status = query.get("status").optional(node -> node.choice(JobStatus.class));
        String words =
                Objects.requireNonNullElse(request.queryParam("search"), "").strip();
        List<RunOverview> runs = index.list().stream()
                .filter(run -> status.isEmpty() || run.status() == status.get())
                .filter(run -> contains(run.name(), words)
                        || contains(run.id(), words)
                        || contains(index.folderName(run.id()), words))
                .toList();
        List<ObjectNode> page = runs.stream()
                .skip(query.get("offset").or(0L, node -> node.whole(0, Long.MAX_VALUE)))
                .limit(query.get("limit").or(DEFAULT_PAGE_SIZE, node -> node.whole(1, MAX_PAGE_SIZE)))
                .map(run -> run.toJson().put("folder", index.folderName(run.id())))
                .toList();
        ObjectNode json = Json.object().put("total", runs.size());
        index.storeError().ifPresent(error -> json.put("warning", error));
        request.result(Json.line(json.set("runs", Json.array().addAll(page))));
    }

    void show(Context request) {
        request.result(index.find(request.pathParam("id")).json());
    }

    void cancel(Context request) {
        RunOverview run = index.find(request.pathParam("id"));
        if (!run.status().isActive() && run.status() != JobStatus.CANCELLED) {
            throw conflict("this run cannot be cancelled, as it is " + Json.nameOf(run.status()));
        }
        QueueEntry entry = index.entry(run.id())
                .orElseThrow(() -> conflict("another process has this run; stop it where it runs"));
        accept(request, queue.cancel(entry));
    }

    void resume(Context request) {
        RunOverview run = index.find(request.pathParam("id"));
        if (run.status().isActive() || run.status() == JobStatus.FINISHED) {
            throw conflict("this run cannot be resumed, as it is " + Json.nameOf(run.status()));
        }
        RunFolder folder = index.folder(run.id())
                .orElseThrow(() -> conflict("this run's folder is not on this machine; resume it where it ran"));
        SubmissionReader.refuseCommands(folder.manifest());
        accept(request, queue.resume(folder, run));
    }

    private static void accept(Context request, RunOverview run) {
        request.status(HttpStatus.ACCEPTED).result(run.json());
    }

    private static boolean contains(String text, String words) {
        return text.toLowerCase(Locale.ROOT).contains(words.toLowerCase(Locale.ROOT));
    }

    private static HttpStatusException conflict(String message) {
        return new HttpStatusException(HttpStatus.CONFLICT, message);
    }
}
