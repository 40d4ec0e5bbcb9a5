package dev.steertune.app.internal.service;

import dev.steertune.optimizer.spi.Run;
import dev.steertune.optimizer.spi.evaluation.RunOptions;
import dev.steertune.optimizer.spi.stored.RunFolder;
import dev.steertune.optimizer.spi.stored.RunListener;
import dev.steertune.optimizer.spi.stored.Summary;
import dev.steertune.simulator.InputException;
import dev.steertune.simulator.spi.document.Json;
import io.javalin.http.HttpStatus;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;

/**
 * Runs jobs in the order of submission. An entry's file says "queued" until its run ends, so after a crash every
 * waiting or running job is queued again, and continues from its checkpoint.
 */
final class JobQueue implements AutoCloseable {
    private static final int SECONDS_TO_STOP = 8;

    /** Makes a run's folder. */
    interface RunCreator {
        RunFolder create() throws IOException;
    }

    private final ServiceSettings settings;
    private final Map<String, QueueEntry> entries = new ConcurrentHashMap<>();
    private final Deque<QueueEntry> waiting = new ArrayDeque<>();
    /** Those waiting, and those whose upload is still being read. */
    private final AtomicInteger usedSlots = new AtomicInteger();

    private final ExecutorService workers;
    private long lastOrder;
    private boolean started;
    private boolean closed;

    JobQueue(ServiceSettings settings) throws IOException {
        this.settings = settings;
        workers = Executors.newFixedThreadPool(settings.parallel(), work -> new Thread(work, "steertune-job"));
        try (DirectoryStream<Path> files = Files.newDirectoryStream(QueueEntry.folderIn(settings.runs()), "*.json")) {
            for (Path file : files) {
                restore(file);
            }
        }
        entries.values().stream()
                .filter(entry -> entry.view().status().isActive())
                .sorted(Comparator.comparingLong(entry -> entry.saved().order()))
                .forEach(waiting::add);
        usedSlots.set(waiting.size());
    }

    /** Nothing runs before this, so a service that cannot listen has not begun anything. */
    synchronized void start() {
        started = true;
        waiting.forEach(entry -> workers.execute(this::runNext));
    }

    Collection<QueueEntry> entries() {
        return entries.values();
    }

    Optional<QueueEntry> entry(String id) {
        return Optional.ofNullable(entries.get(id));
    }

    /** Takes a place first, so that a full queue refuses before any work is done. */
    RunOverview submit(RunCreator creator) throws IOException {
        reserveSlot();
        boolean queued = false;
        try {
            RunFolder folder = creator.create();
            RunOverview view = enqueue(QueueEntry.of(settings.runs(), folder, RunOverview.queued(folder.manifest())));
            queued = true;
            return view;
        } finally {
            usedSlots.addAndGet(queued ? 0 : -1);
        }
    }

    /** Queues a run that has stopped, here or on the command line. */
    synchronized RunOverview resume(RunFolder folder, RunOverview view) {
        QueueEntry entry = entry(view.id()).orElseGet(() -> QueueEntry.of(settings.runs(), folder, view));
        if (entries.containsKey(view.id()) && entry.view().status().isActive()) {
            return entry.view();
        }
        reserveSlot();
        try {
            return enqueue(entry);
        } catch (RuntimeException e) {
            usedSlots.decrementAndGet();
            throw e;
        }
    }

    /** A running job stops within moments, and keeps its best so far. */
    synchronized RunOverview cancel(QueueEntry entry) {
        if (entry.view().status().isActive()) {
            RunOverview cancelled = entry.view().with(JobStatus.CANCELLED, null);
            entry.save(cancelled, entry.saved().order());
            if (waiting.remove(entry)) {
                usedSlots.decrementAndGet();
                entry.show(cancelled);
            } else if (entry.cancellation != null) {
                entry.cancellation.request();
            }
        }
        return entry.view();
    }

    /** Stops the running jobs, which the next process resumes. */
    @Override
    public void close() {
        synchronized (this) {
            closed = true;
            for (QueueEntry entry : entries.values()) {
                if (entry.cancellation != null) {
                    entry.cancellation.request();
                }
            }
            workers.shutdown();
        }
        try {
            workers.awaitTermination(SECONDS_TO_STOP, TimeUnit.SECONDS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    private void restore(Path file) {
        try {
            QueueEntry entry = QueueEntry.read(settings.runs(), file);
            lastOrder = Math.max(lastOrder, entry.saved().order());
            if (entry.folder.exists()) {
                entries.put(entry.view().id(), entry);
            }
        } catch (InputException e) {
            settings.log().accept("warning: a job is left out of the queue: " + e.getMessage());
        }
    }

    private void reserveSlot() {
        if (usedSlots.getAndUpdate(taken -> taken < settings.queue() ? taken + 1 : taken) >= settings.queue()) {
            throw new HttpStatusException(
                    HttpStatus.TOO_MANY_REQUESTS,
                    "the queue is full, with " + settings.queue() + " waiting; try again when a job has finished");
        }
    }

    private synchronized RunOverview enqueue(QueueEntry entry) {
        RunOverview queued = entry.view().with(JobStatus.QUEUED, null);
        entry.save(queued, ++lastOrder);
        entry.show(queued);
        entries.put(queued.id(), entry);
        waiting.add(entry);
        if (started && !closed) {
            workers.execute(this::runNext);
        }
        return queued;
    }

    private void runNext() {
        RunOptions given = settings.options().get();
        QueueEntry entry;
        synchronized (this) {
            entry = closed ? null : waiting.poll();
            if (entry == null) {
                return;
            }
            usedSlots.decrementAndGet();
            entry.cancellation = given.cancellation();
            entry.show(entry.view().with(JobStatus.RUNNING, null));
        }
        List<RunListener> listeners = new ArrayList<>(List.of(entry));
        listeners.addAll(given.listeners());
        end(entry, execute(entry, new RunOptions(given.evaluator(), listeners, given.cancellation())));
    }

    private static RunOverview execute(QueueEntry entry, RunOptions options) {
        try (Run run = Run.open(entry.folder.path())) {
            SubmissionReader.refuseCommands(run.manifest());
            Summary summary = run.execute(options);
            return entry.view().finished(summary);
        } catch (CancellationException e) {
            return entry.view().with(JobStatus.CANCELLED, null);
        } catch (RuntimeException | Error e) {
            // One job's failure must not leave its entry running for ever.
            return entry.view().with(JobStatus.FAILED, Objects.requireNonNullElse(e.getMessage(), e.toString()));
        }
    }

    private synchronized void end(QueueEntry entry, RunOverview ended) {
        entry.cancellation = null;
        if (closed && ended.status() == JobStatus.CANCELLED) {
            return;
        }
        try {
            entry.save(ended, entry.saved().order());
        } catch (UncheckedIOException e) {
            settings.log().accept("warning: the queue cannot be written: " + e.getMessage());
        }
        entry.show(ended);
        String reason = ended.reason() == null ? "" : ": " + ended.reason();
        settings.log().accept(ended.id() + " " + Json.nameOf(ended.status()) + reason);
    }
}
