package dev.steertune.app.internal.service;

import dev.steertune.optimizer.spi.stored.FinishedRun;
import dev.steertune.optimizer.spi.stored.RunEvent;
import dev.steertune.optimizer.spi.stored.RunFolder;
import dev.steertune.results.spi.FinishedRunFactory;
import dev.steertune.results.spi.RunStatus;
import dev.steertune.results.spi.RunStore;
import dev.steertune.results.spi.StoredRun;
import dev.steertune.simulator.spi.document.Json;
import io.javalin.http.HttpStatus;
import java.time.Instant;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Looks up runs among the service's own jobs and in the store. The store's list is read in the background, so a
 * database that is busy or down never delays a listing.
 */
final class RunIndex implements AutoCloseable {
    private static final int SECONDS_BETWEEN_READS = 2;

    private final JobQueue queue;
    private final Optional<RunStore> store;
    private final Consumer<String> log;
    private final ScheduledExecutorService reader = Executors.newSingleThreadScheduledExecutor();
    private volatile Map<String, StoredRun> stored = Map.of();
    private volatile @Nullable String storeError;

    RunIndex(JobQueue queue, ServiceSettings settings) {
        this.queue = queue;
        store = settings.store();
        log = settings.log();
        readStore();
        var unused = reader.scheduleWithFixedDelay(
                this::readStore, SECONDS_BETWEEN_READS, SECONDS_BETWEEN_READS, TimeUnit.SECONDS);
    }

    /** The newest first. */
    List<RunOverview> list() {
        Map<String, StoredRun> rows = stored;
        Comparator<RunOverview> byAge = Comparator.comparing(RunOverview::created)
                .thenComparing(run -> queue.entry(run.id())
                        .map(entry -> entry.saved().order())
                        .orElse(0L))
                .thenComparing(RunOverview::id);
        return Stream.concat(queue.entries().stream().map(entry -> entry.view().id()), rows.keySet().stream())
                .distinct()
                .map(id -> view(id, rows.get(id)).orElseThrow())
                .sorted(byAge.reversed())
                .toList();
    }

    RunOverview find(String id) {
        return view(id, stored.get(id))
                .or(() -> row(id).map(RunOverview::of))
                .orElseThrow(() -> new HttpStatusException(
                        HttpStatus.NOT_FOUND, "there is no run '" + id + "'; /api/runs lists them"));
    }

    /** The run's entry, unless another process has resumed the run since it ended here. */
    Optional<QueueEntry> entry(String id) {
        return queue.entry(id).filter(entry -> !isSuperseded(entry, stored.get(id)));
    }

    Optional<RunFolder> folder(String id) {
        return queue.entry(id)
                .map(entry -> entry.folder)
                .filter(RunFolder::exists)
                .or(() -> row(id).flatMap(StoredRun::folderHere));
    }

    FinishedRun record(String id) {
        JobStatus status = find(id).status();
        if (status != JobStatus.FINISHED) {
            throw new HttpStatusException(
                    HttpStatus.CONFLICT, "this run has no result yet, as it is " + Json.nameOf(status));
        }
        return folder(id).map(RunFolder::record).orElseGet(() -> FinishedRun.of(id, events(id)));
    }

    /** As {@link #record}, but a run that has stopped gives its best so far. */
    FinishedRun recordOrBestSoFar(String id) {
        JobStatus status = find(id).status();
        return status == JobStatus.FINISHED || status.isActive()
                ? record(id)
                : folder(id).flatMap(FinishedRunFactory::bestSoFar).orElseGet(() -> record(id));
    }

    /** The last part of the path of a run's folder, which tells apart runs of one name. */
    String folderName(String id) {
        return Optional.ofNullable(stored.get(id))
                .map(row -> row.folder().replaceAll("(?s).*[/\\\\]", ""))
                .filter(name -> !name.isEmpty())
                .orElse(id);
    }

    /** All events, including the text of the scenarios. */
    List<RunEvent> events(String id) {
        find(id);
        return folder(id)
                .map(RunFolder::events)
                .or(() -> store.map(open -> open.events(id)))
                .orElse(List.of());
    }

    /** Adds what has reached the store of a run that goes on elsewhere. */
    void catchUp(String id, SseBuffer buffer) {
        store.ifPresent(open -> open.eventsWithoutScenarios(id, buffer.size()).forEach(buffer::add));
    }

    /** Why the store could not be read just now. */
    Optional<String> storeError() {
        return Optional.ofNullable(storeError);
    }

    @Override
    public void close() {
        reader.shutdown();
        store.ifPresent(RunStore::close);
    }

    private Optional<RunOverview> view(String id, @Nullable StoredRun row) {
        return queue.entry(id)
                .filter(entry -> !isSuperseded(entry, row))
                .map(QueueEntry::view)
                .or(() -> Optional.ofNullable(row).map(RunOverview::of));
    }

    private Optional<StoredRun> row(String id) {
        // One that is not in the list may have arrived since that was read.
        return Optional.ofNullable(stored.get(id))
                .or(() -> store.filter(open -> storeError == null).flatMap(open -> open.find(id)));
    }

    private static boolean isSuperseded(QueueEntry entry, @Nullable StoredRun row) {
        return row != null
                && List.of(JobStatus.CANCELLED, JobStatus.FAILED)
                        .contains(entry.view().status())
                && (row.status() == RunStatus.RUNNING || row.status() == RunStatus.FINISHED)
                && row.seen().isAfter(Instant.parse(entry.saved().changed()));
    }

    private void readStore() {
        try {
            Map<String, StoredRun> rows = new HashMap<>();
            store.ifPresent(open -> open.list().forEach(row -> rows.put(row.id(), row)));
            stored = rows;
            storeError = null;
        } catch (RuntimeException e) {
            String error = Objects.requireNonNullElse(e.getMessage(), e.toString());
            if (storeError == null) {
                log.accept("warning: " + error + ". The list of runs is not up to date.");
            }
            storeError = error;
        }
    }
}
