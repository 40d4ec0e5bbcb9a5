package dev.steertune.app.internal.service;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.steertune.simulator.InputException;
import io.javalin.http.Context;
import io.javalin.http.HttpStatus;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;

/**
 * Streams a run as server-sent events. Each client reads at its own pace on its request's thread, so a stalled client
 * blocks neither other clients nor the run.
 */
final class SseRoute implements AutoCloseable {
    static final int MAX_CLIENTS = 400;

    private static final int POLL_MILLIS = 250;
    /** For a queued job, or a run that is read from the store. */
    private static final int IDLE_POLL_MILLIS = 1000;
    /** Writing is the only way to learn that a client has gone. */
    private static final int KEEP_ALIVE_MILLIS = 5000;

    private final RunIndex index;
    private final Semaphore slots = new Semaphore(MAX_CLIENTS);
    private final CountDownLatch closed = new CountDownLatch(1);

    SseRoute(RunIndex index) {
        this.index = index;
    }

    int count() {
        return MAX_CLIENTS - slots.availablePermits();
    }

    void follow(Context request) throws InterruptedException {
        String id = index.find(request.pathParam("id")).id();
        String last = Objects.requireNonNullElse(request.header("Last-Event-ID"), "0");
        if (!last.matches("\\d{1,18}")) {
            throw new InputException("Last-Event-ID is '" + last + "'; give the id of the last event that you got");
        }
        if (!slots.tryAcquire()) {
            throw new HttpStatusException(
                    HttpStatus.TOO_MANY_REQUESTS, MAX_CLIENTS + " clients are following runs; try again later");
        }
        try {
            request.contentType("text/event-stream; charset=utf-8").header("X-Accel-Buffering", "no");
            if (!request.method().name().equals("HEAD")) {
                stream(id, Long.parseLong(last), request.res().getOutputStream());
            }
        } catch (IOException e) {
            // The client has gone.
        } finally {
            slots.release();
        }
    }

    @Override
    public void close() {
        closed.countDown();
    }

    private void stream(String id, long after, OutputStream out) throws IOException, InterruptedException {
        Optional<SseBuffer> own =
                index.entry(id).filter(entry -> entry.folder.exists()).map(QueueEntry::buffer);
        SseBuffer buffer = own.orElseGet(SseBuffer::new);
        int pause;
        RunOverview lastSent = null;
        long sent = after;
        int silence = 0;
        do {
            // The status is read first and written last, so that no event comes after the one that ends the stream.
            RunOverview view = index.find(id);
            if (own.isEmpty()) {
                index.catchUp(id, buffer);
            }
            List<String> frames = buffer.after(sent);
            sent += frames.size();
            String text =
                    String.join("", frames) + (view.equals(lastSent) ? "" : SseBuffer.frame("status", view.json()));
            lastSent = view;
            pause = own.isPresent() && view.status() == JobStatus.RUNNING ? POLL_MILLIS : IDLE_POLL_MILLIS;
            silence += pause;
            if (!text.isEmpty() || silence >= KEEP_ALIVE_MILLIS) {
                out.write((text.isEmpty() ? ":\n\n" : text).getBytes(UTF_8));
                out.flush();
                silence = 0;
            }
        } while (lastSent.status().isActive() && !closed.await(pause, TimeUnit.MILLISECONDS));
    }
}
