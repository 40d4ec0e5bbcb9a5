package dev.steertune.results.internal.store;

import dev.steertune.optimizer.internal.stored.RunEvent;
import dev.steertune.optimizer.internal.stored.RunFolder;
import dev.steertune.optimizer.internal.stored.RunListener;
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
 * Carries one run's events from its folder to a destination, on a thread of its own. A destination that is slow or
 * down neither slows nor fails the run. A resumed run sends its earlier events again, in case they never arrived.
 */
public final class Relay implements RunListener {
    private static final Duration BETWEEN_WRITES = Duration.ofMillis(500);
    private static final Duration BETWEEN_PULSES = Duration.ofSeconds(5);
    private static final Duration LONGEST_FAREWELL = Duration.ofSeconds(60);

    /** Hears why events do not arrive. */
    public interface Trouble {
        /** Once, while the run goes on. */
        void began(String reason);

        /** The run is over, and its folder has events that the destination may lack. */
        void remained(RunFolder folder, String reason);
    }

    private final Destination destination;
    private final Trouble trouble;
    private final BlockingQueue<RunEvent> waiting = new LinkedBlockingQueue<>();
    private final CountDownLatch ended = new CountDownLatch(1);
    private final CountDownLatch gone = new CountDownLatch(1);
    private volatile boolean delivered;
    private volatile @Nullable String failure;

    /** Closes the destination when the run ends. */
    public Relay(Destination destination, Trouble trouble) {
        this.destination = destination;
        this.trouble = trouble;
    }

    @Override
    public void opened(RunFolder folder) {
        waiting.addAll(folder.events());
        String run = folder.manifest().id();
        Thread thread = new Thread(() -> carry(run), "steertune-relay");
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
        await(gone, LONGEST_FAREWELL);
        if (!delivered) {
            trouble.remained(folder, Objects.requireNonNullElse(failure, "there was no answer"));
        }
    }

    private void carry(String run) {
        List<RunEvent> unsent = new ArrayList<>();
        Instant nextPulse = Instant.now().plus(BETWEEN_PULSES);
        try (destination) {
            for (boolean last = false; ; last = await(ended, BETWEEN_WRITES)) {
                waiting.drainTo(unsent);
                try {
                    // The first write is made even with no events, so that connecting overlaps with the run.
                    destination.write(unsent);
                    unsent.clear();
                    if (last) {
                        delivered = true;
                        return;
                    }
                    if (Instant.now().isAfter(nextPulse)) {
                        nextPulse = Instant.now().plus(BETWEEN_PULSES);
                        destination.pulse(run, Instant.now());
                    }
                } catch (RuntimeException e) {
                    boolean wasFailing = failure != null;
                    failure = Objects.requireNonNullElse(e.getMessage(), e.toString());
                    if (ended.getCount() == 0) {
                        return;
                    }
                    if (!wasFailing) {
                        trouble.began(failure);
                    }
                    await(ended, BETWEEN_PULSES);
                }
            }
        } finally {
            gone.countDown();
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
