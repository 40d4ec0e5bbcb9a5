package dev.steertune.optimizer.spi.cluster;

import dev.steertune.optimizer.spi.evaluation.Cancellation;
import dev.steertune.optimizer.spi.evaluation.EpisodeRequest;
import dev.steertune.optimizer.spi.evaluation.LocalEvaluator;
import dev.steertune.simulator.spi.engine.Engine;
import dev.steertune.simulator.spi.engine.Outcome;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Plays the start of a list of episodes on several threads. They take episodes in order, so the part has no gap. */
final class TimeLimitedEpisodeRunner implements AutoCloseable {
    private final int threads;
    /** With one thread it plays on its caller's, so all of ours can share it. */
    private final LocalEvaluator evaluator;

    private final ExecutorService helpers;

    TimeLimitedEpisodeRunner(Engine engine, int threads) {
        this.threads = threads;
        this.evaluator = new LocalEvaluator(engine, 1, new Cancellation());
        this.helpers = Executors.newCachedThreadPool(work -> {
            Thread thread = new Thread(work, "steertune-episodes");
            thread.setDaemon(true);
            return thread;
        });
    }

    /** Each thread starts no further episode after the limit. Returns the outcomes of at least the first episode. */
    List<Outcome> play(List<EpisodeRequest> episodes, Duration limit) {
        long startedAt = System.nanoTime();
        Outcome[] outcomes = new Outcome[episodes.size()];
        AtomicInteger next = new AtomicInteger();
        AtomicReference<Throwable> failure = new AtomicReference<>();
        Runnable work = () -> {
            try {
                for (int i = next.getAndIncrement(); i < outcomes.length; i = next.getAndIncrement()) {
                    outcomes[i] = evaluator.play(List.of(episodes.get(i))).get(0);
                    if (failure.get() != null
                            || Duration.ofNanos(System.nanoTime() - startedAt).compareTo(limit) >= 0) {
                        return;
                    }
                }
            } catch (RuntimeException | Error e) {
                failure.compareAndSet(null, e);
            }
        };
        List<CompletableFuture<Void>> running = IntStream.range(1, Math.min(threads, outcomes.length))
                .mapToObj(i -> CompletableFuture.runAsync(work, helpers))
                .toList();
        work.run();
        running.forEach(CompletableFuture::join);
        if (failure.get() instanceof RuntimeException e) {
            throw e;
        }
        if (failure.get() instanceof Error e) {
            throw e;
        }
        return Stream.of(outcomes).takeWhile(Objects::nonNull).toList();
    }

    @Override
    public void close() {
        helpers.shutdownNow();
        evaluator.close();
    }
}
