package dev.steertune.app.internal.service;

import dev.steertune.optimizer.internal.run.Run;
import dev.steertune.optimizer.internal.run.RunOptions;
import dev.steertune.optimizer.internal.stored.RunFolder;
import dev.steertune.optimizer.internal.stored.RunListener;
import dev.steertune.optimizer.internal.stored.Summary;
import dev.steertune.simulator.InputException;
import dev.steertune.simulator.internal.file.Json;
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
 * Runs jobs in the order in which they came. A ticket's file says "queued" until its run has ended, so whatever was
 * waiting or running when the process died is taken up again, and goes on from its checkpoint.
 */
final class JobQueue implements AutoCloseable {
    private static final int SECONDS_TO_STOP = 8;

    /** Makes a run's folder. */
    interface Intake {
        RunFolder take() throws IOException;
    }

    private final Settings settings;
    private final Map<String, Ticket> tickets = new ConcurrentHashMap<>();
    private final Deque<Ticket> waiting = new ArrayDeque<>();
    /** Those waiting, and those whose upload is still being read. */
    private final AtomicInteger placesTaken = new AtomicInteger();

    private final ExecutorService workers;
    private long lastOrder;
    private boolean started;
    private boolean closed;

    JobQueue(Settings settings) throws IOException {
        this.settings = settings;
        workers = Executors.newFixedThreadPool(settings.parallel(), work -> new Thread(work, "steertune-job"));
        try (DirectoryStream<Path> files = Files.newDirectoryStream(Ticket.folderIn(settings.runs()), "*.json")) {
            for (Path file : files) {
                restore(file);
            }
        }
        tickets.values().stream()
                .filter(ticket -> ticket.view().status().isActive())
                .sorted(Comparator.comparingLong(ticket -> ticket.saved().order()))
                .forEach(waiting::add);
        placesTaken.set(waiting.size());
    }

    /** Nothing runs before this, so a service that cannot listen has not begun anything. */
    synchronized void start() {
        started = true;
        waiting.forEach(ticket -> workers.execute(this::runNext));
    }

    Collection<Ticket> tickets() {
        return tickets.values();
    }

    Optional<Ticket> ticket(String id) {
        return Optional.ofNullable(tickets.get(id));
    }

    /** Takes a place first, so that a full queue refuses before any work is done. */
    RunView submit(Intake intake) throws IOException {
        takePlace();
        boolean queued = false;
        try {
            RunFolder folder = intake.take();
            RunView view = enqueue(Ticket.of(settings.runs(), folder, RunView.queued(folder.manifest())));
            queued = true;
            return view;
        } finally {
            placesTaken.addAndGet(queued ? 0 : -1);
        }
    }

    /** Queues a run that has stopped, here or on the command line. */
    synchronized RunView resume(RunFolder folder, RunView view) {
        Ticket ticket = ticket(view.id()).orElseGet(() -> Ticket.of(settings.runs(), folder, view));
        if (tickets.containsKey(view.id()) && ticket.view().status().isActive()) {
            return ticket.view();
        }
        takePlace();
        try {
            return enqueue(ticket);
        } catch (RuntimeException e) {
            placesTaken.decrementAndGet();
            throw e;
        }
    }

    /** A running job stops within moments, and keeps its best so far. */
    synchronized RunView cancel(Ticket ticket) {
        if (ticket.view().status().isActive()) {
            RunView cancelled = ticket.view().with(Status.CANCELLED, null);
            ticket.save(cancelled, ticket.saved().order());
            if (waiting.remove(ticket)) {
                placesTaken.decrementAndGet();
                ticket.show(cancelled);
            } else if (ticket.cancellation != null) {
                ticket.cancellation.request();
            }
        }
        return ticket.view();
    }

    /** Stops the running jobs, which the next process resumes. */
    @Override
    public void close() {
        synchronized (this) {
            closed = true;
            for (Ticket ticket : tickets.values()) {
                if (ticket.cancellation != null) {
                    ticket.cancellation.request();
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
            Ticket ticket = Ticket.read(settings.runs(), file);
            lastOrder = Math.max(lastOrder, ticket.saved().order());
            if (ticket.folder.exists()) {
                tickets.put(ticket.view().id(), ticket);
            }
        } catch (InputException e) {
            settings.log().accept("warning: a job is left out of the queue: " + e.getMessage());
        }
    }

    private void takePlace() {
        if (placesTaken.getAndUpdate(taken -> taken < settings.queue() ? taken + 1 : taken) >= settings.queue()) {
            throw new Refusal(
                    HttpStatus.TOO_MANY_REQUESTS,
                    "the queue is full, with " + settings.queue() + " waiting; try again when a job has finished");
        }
    }

    private synchronized RunView enqueue(Ticket ticket) {
        RunView queued = ticket.view().with(Status.QUEUED, null);
        ticket.save(queued, ++lastOrder);
        ticket.show(queued);
        tickets.put(queued.id(), ticket);
        waiting.add(ticket);
        if (started && !closed) {
            workers.execute(this::runNext);
        }
        return queued;
    }

    private void runNext() {
        RunOptions given = settings.options().get();
        Ticket ticket;
        synchronized (this) {
            ticket = closed ? null : waiting.poll();
            if (ticket == null) {
                return;
            }
            placesTaken.decrementAndGet();
            ticket.cancellation = given.cancellation();
            ticket.show(ticket.view().with(Status.RUNNING, null));
        }
        List<RunListener> listeners = new ArrayList<>(List.of(ticket));
        listeners.addAll(given.listeners());
        end(ticket, execute(ticket, new RunOptions(given.evaluator(), listeners, given.cancellation())));
    }

    private static RunView execute(Ticket ticket, RunOptions options) {
        try (Run run = Run.open(ticket.folder.path())) {
            Submissions.refuseCommands(run.manifest());
            Summary summary = run.execute(options);
            return ticket.view().finished(summary);
        } catch (CancellationException e) {
            return ticket.view().with(Status.CANCELLED, null);
        } catch (RuntimeException | Error e) {
            // One job's failure must not leave its ticket running for ever.
            return ticket.view().with(Status.FAILED, Objects.requireNonNullElse(e.getMessage(), e.toString()));
        }
    }

    private synchronized void end(Ticket ticket, RunView ended) {
        ticket.cancellation = null;
        if (closed && ended.status() == Status.CANCELLED) {
            return;
        }
        try {
            ticket.save(ended, ticket.saved().order());
        } catch (UncheckedIOException e) {
            settings.log().accept("warning: the queue cannot be written: " + e.getMessage());
        }
        ticket.show(ended);
        String reason = ended.reason() == null ? "" : ": " + ended.reason();
        settings.log().accept(ended.id() + " " + Json.nameOf(ended.status()) + reason);
    }
}
