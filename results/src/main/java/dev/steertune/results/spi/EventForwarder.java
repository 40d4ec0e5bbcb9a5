package dev.steertune.results.spi;

import dev.steertune.optimizer.spi.stored.RunEvent;
import dev.steertune.optimizer.spi.stored.RunFolder;
import dev.steertune.optimizer.spi.stored.RunListener;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/**
 * Forwards one run's events to a sink on a background thread, so a sink that is slow or down neither slows nor fails
 * the run. A resumed run sends its earlier events again, in case they never arrived.
 */
public final class EventForwarder implements RunListener {
    private static final Duration WRITE_INTERVAL = Duration.ofMillis(500);
    private static final Duration HEARTBEAT_INTERVAL = Duration.ofSeconds(5);
    private static final Duration FLUSH_TIMEOUT = Duration.ofSeconds(60);

    /** Is told why events are not delivered. */
    public interface FailureListener {
        /** Once, while the run goes on. */
        void failing(String reason);

        /** The run is over, and its folder has events that the sink may lack. */
        void undelivered(RunFolder folder, String reason);
    }

    private final EventSink sink;
    private final FailureListener listener;
    private final BlockingQueue<RunEvent> waiting = new LinkedBlockingQueue<>();
    private final CountDownLatch ended = new CountDownLatch(1);
    private final CountDownLatch stopped = new CountDownLatch(1);
    private volatile boolean delivered;
    private volatile @Nullable String failure;

    /** Closes the sink when the run ends. */
    public EventForwarder(EventSink sink, FailureListener listener) {
        this.sink = sink;
        this.listener = listener;
    }

    @Override
    public void opened(RunFolder folder) {
        waiting.addAll(folder.events());
        String run = folder.manifest().id();
        Thread thread = new Thread(() -> forward(run), "steertune-relay");
        thread.setDaemon(true);
        thread.start();
    }

    @Override
    public void on(RunEvent event) {
        waiting.add(event);
    }

    @Override
    public void closed(RunFolder folder) {
        ended.countDown();
        await(stopped, FLUSH_TIMEOUT);
        if (!delivered) {
            listener.undelivered(folder, Objects.requireNonNullElse(failure, "there was no answer"));
        }
    }

    private void forward(String run) {
        List<RunEvent> unsent = new ArrayList<>();
        Instant nextHeartbeat = Instant.now().plus(HEARTBEAT_INTERVAL);
        try (sink) {
            for (boolean last = false; ; last = await(ended, WRITE_INTERVAL)) {
                waiting.drainTo(unsent);
                try {
                    // The first write is made even with no events, so that connecting overlaps with the run.
                    sink.write(unsent);
                    unsent.clear();
                    if (last) {
                        delivered = true;
                        return;
                    }
                    if (Instant.now().isAfter(nextHeartbeat)) {
                        nextHeartbeat = Instant.now().plus(HEARTBEAT_INTERVAL);
                        sink.heartbeat(run, Instant.now());
                    }
                } catch (RuntimeException e) {
                    boolean wasFailing = failure != null;
                    failure = Objects.requireNonNullElse(e.getMessage(), e.toString());
                    if (ended.getCount() == 0) {
                        return;
                    }
                    if (!wasFailing) {
                        listener.failing(failure);
                    }
                    await(ended, HEARTBEAT_INTERVAL);
                }
            }
        } finally {
            stopped.countDown();
        }
    }

    private static boolean await(CountDownLatch latch, Duration limit) {
        try {
            return latch.await(limit.toMillis(), TimeUnit.MILLISECONDS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            return true;
        }
    }
}
