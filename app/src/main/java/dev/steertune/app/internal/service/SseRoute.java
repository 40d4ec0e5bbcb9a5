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
 * Streams runs as server-sent events. Each client pulls at its own pace on its request's thread, so one that has stopped
 * reading holds up nobody else, and never a run.
 */
final class SseRoute implements AutoCloseable {
    static final int MOST = 400;

    private static final int MILLIS_BETWEEN_LOOKS = 250;
    /** At a job that waits, or at the store. */
    private static final int MILLIS_BETWEEN_IDLE_LOOKS = 1000;
    /** Writing is the only way to learn that a client has gone. */
    private static final int MILLIS_OF_SILENCE = 5000;

    private final RunIndex index;
    private final Semaphore places = new Semaphore(MOST);
    private final CountDownLatch closed = new CountDownLatch(1);

    SseRoute(RunIndex index) {
        this.index = index;
    }

    int count() {
        return MOST - places.availablePermits();
    }

    void follow(Context request) throws InterruptedException {
        String id = index.find(request.pathParam("id")).id();
        String last = Objects.requireNonNullElse(request.header("Last-Event-ID"), "0");
        if (!last.matches("\\d{1,18}")) {
            throw new InputException("Last-Event-ID is '" + last + "'; give the id of the last event that you got");
        }
        if (!places.tryAcquire()) {
            throw new HttpStatusException(
                    HttpStatus.TOO_MANY_REQUESTS, MOST + " clients are following runs; try again later");
        }
        try {
            request.contentType("text/event-stream; charset=utf-8").header("X-Accel-Buffering", "no");
            stream(id, Long.parseLong(last), request.res().getOutputStream());
        } catch (IOException e) {
            // The client has gone.
        } finally {
            places.release();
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
        RunOverview told = null;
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
            String news = String.join("", frames) + (view.equals(told) ? "" : SseBuffer.frame("status", view.json()));
            told = view;
            pause = own.isPresent() && view.status() == JobStatus.RUNNING
                    ? MILLIS_BETWEEN_LOOKS
                    : MILLIS_BETWEEN_IDLE_LOOKS;
            silence += pause;
            if (!news.isEmpty() || silence >= MILLIS_OF_SILENCE) {
                out.write((news.isEmpty() ? ":\n\n" : news).getBytes(UTF_8));
                out.flush();
                silence = 0;
            }
        } while (told.status().isActive() && !closed.await(pause, TimeUnit.MILLISECONDS));
    }
}
