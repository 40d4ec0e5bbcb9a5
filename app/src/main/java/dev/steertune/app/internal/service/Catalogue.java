package dev.steertune.app.internal.service;

import dev.steertune.optimizer.internal.stored.RunEvent;
import dev.steertune.optimizer.internal.stored.RunFolder;
import dev.steertune.optimizer.internal.stored.RunRecord;
import dev.steertune.results.internal.store.RunStatus;
import dev.steertune.results.internal.store.RunStore;
import dev.steertune.results.internal.store.StoredRun;
import dev.steertune.simulator.internal.file.Json;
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
 * Every run that the service knows: its own jobs, and all those in the store. The store's list is read in the
 * background, so a database that is busy or down never holds up a listing.
 */
final class Catalogue implements AutoCloseable {
    private static final int SECONDS_BETWEEN_READS = 2;

    private final JobQueue queue;
    private final Optional<RunStore> store;
    private final Consumer<String> log;
    private final ScheduledExecutorService reader = Executors.newSingleThreadScheduledExecutor();
    private volatile Map<String, StoredRun> stored = Map.of();
    private volatile @Nullable String storeTrouble;

    Catalogue(JobQueue queue, Settings settings) {
        this.queue = queue;
        store = settings.store().map(RunStore::new);
        log = settings.log();
        readStore();
        var unused = reader.scheduleWithFixedDelay(
                this::readStore, SECONDS_BETWEEN_READS, SECONDS_BETWEEN_READS, TimeUnit.SECONDS);
    }

    /** The newest first. */
    List<RunView> list() {
        Map<String, StoredRun> rows = stored;
        Comparator<RunView> byAge = Comparator.comparing(RunView::created)
                .thenComparing(run -> queue.ticket(run.id())
                        .map(ticket -> ticket.saved().order())
                        .orElse(0L))
                .thenComparing(RunView::id);
        return Stream.concat(
                        queue.tickets().stream().map(ticket -> ticket.view().id()), rows.keySet().stream())
                .distinct()
                .map(id -> view(id, rows.get(id)).orElseThrow())
                .sorted(byAge.reversed())
                .toList();
    }

    RunView find(String id) {
        return view(id, stored.get(id))
                .or(() -> row(id).map(RunView::of))
                .orElseThrow(
                        () -> new Refusal(HttpStatus.NOT_FOUND, "there is no run '" + id + "'; /api/runs lists them"));
    }

    /** The run's ticket, unless another process has taken the run further since it ended here. */
    Optional<Ticket> ticket(String id) {
        return queue.ticket(id).filter(ticket -> !isOvertaken(ticket, stored.get(id)));
    }

    Optional<RunFolder> folder(String id) {
        return queue.ticket(id)
                .map(ticket -> ticket.folder)
                .filter(RunFolder::exists)
                .or(() -> row(id).flatMap(StoredRun::folderHere));
    }

    RunRecord record(String id) {
        Status status = find(id).status();
        if (status != Status.FINISHED) {
            throw new Refusal(HttpStatus.CONFLICT, "this run has no result yet, as it is " + Json.nameOf(status));
        }
        return folder(id).map(RunFolder::record).orElseGet(() -> RunRecord.of(id, events(id)));
    }

    /** Whole, with their scenarios. */
    List<RunEvent> events(String id) {
        find(id);
        return folder(id)
                .map(RunFolder::events)
                .or(() -> store.map(open -> open.events(id)))
                .orElse(List.of());
    }

    /** Adds what has reached the store of a run that goes on elsewhere. */
    void catchUp(String id, Feed feed) {
        store.ifPresent(open -> open.eventsWithoutScenarios(id, feed.size()).forEach(feed::add));
    }

    /** Why the store could not be read just now. */
    Optional<String> storeTrouble() {
        return Optional.ofNullable(storeTrouble);
    }

    @Override
    public void close() {
        reader.shutdown();
        store.ifPresent(RunStore::close);
    }

    private Optional<RunView> view(String id, @Nullable StoredRun row) {
        return queue.ticket(id)
                .filter(ticket -> !isOvertaken(ticket, row))
                .map(Ticket::view)
                .or(() -> Optional.ofNullable(row).map(RunView::of));
    }

    private Optional<StoredRun> row(String id) {
        // One that is not in the list may have arrived since that was read.
        return Optional.ofNullable(stored.get(id))
                .or(() -> store.filter(open -> storeTrouble == null).flatMap(open -> open.find(id)));
    }

    private static boolean isOvertaken(Ticket ticket, @Nullable StoredRun row) {
        return row != null
                && List.of(Status.CANCELLED, Status.FAILED)
                        .contains(ticket.view().status())
                && (row.status() == RunStatus.RUNNING || row.status() == RunStatus.FINISHED)
                && row.seen().isAfter(Instant.parse(ticket.saved().changed()));
    }

    private void readStore() {
        try {
            Map<String, StoredRun> rows = new HashMap<>();
            store.ifPresent(open -> open.list().forEach(row -> rows.put(row.id(), row)));
            stored = rows;
            storeTrouble = null;
        } catch (RuntimeException e) {
            String trouble = Objects.requireNonNullElse(e.getMessage(), e.toString());
            if (storeTrouble == null) {
                log.accept("warning: " + trouble + ". The list of runs is not up to date.");
            }
            storeTrouble = trouble;
        }
    }
}
