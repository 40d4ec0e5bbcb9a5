package dev.steertune.optimizer.spi.evaluation;

import dev.steertune.simulator.spi.engine.Engine;
import dev.steertune.simulator.spi.engine.Outcome;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.DoubleConsumer;

/** Plays episodes on this machine's threads, the caller's among them. */
public final class LocalEvaluator implements Evaluator {
    private static final long PROGRESS_NANOS = 100_000_000;

    private final Engine engine;
    private final int threads;
    private final Cancellation cancellation;
    private final ExecutorService helpers;

    public LocalEvaluator(Engine engine, int threads, Cancellation cancellation) {
        this.engine = engine;
        this.threads = threads;
        this.cancellation = cancellation;
        this.helpers = Executors.newFixedThreadPool(Math.max(1, threads - 1), work -> {
            Thread thread = new Thread(work, "steertune-episodes");
            thread.setDaemon(true);
            return thread;
        });
    }

    @Override
    public List<Outcome> play(List<EpisodeRequest> episodes) {
        return play(episodes, done -> {});
    }

    @Override
    public List<Outcome> play(List<EpisodeRequest> episodes, DoubleConsumer progress) {
        ParallelBatch batch = new ParallelBatch(episodes);
        for (int i = 1; i < Math.min(threads, episodes.size()); i++) {
            helpers.execute(() -> batch.work(done -> {}));
        }
        batch.work(progress);
        return batch.outcomes();
    }

    @Override
    public int threads() {
        return threads;
    }

    @Override
    public void close() {
        helpers.shutdownNow();
    }

    private final class ParallelBatch {
        private final List<EpisodeRequest> episodes;
        private final Outcome[] outcomes;
        private final AtomicInteger next = new AtomicInteger();
        private final AtomicInteger played = new AtomicInteger();
        private final Semaphore ended = new Semaphore(0);
        private final AtomicReference<Throwable> failure = new AtomicReference<>();

        ParallelBatch(List<EpisodeRequest> episodes) {
            this.episodes = episodes;
            this.outcomes = new Outcome[episodes.size()];
        }

        /** Takes ever shorter runs of episodes: a candidate mostly stays on one thread, and all threads end together. */
        void work(DoubleConsumer progress) {
            long reportedAt = System.nanoTime();
            while (next.get() < outcomes.length) {
                int length = Math.max(1, (outcomes.length - next.get()) / (8 * threads));
                int from = Math.min(next.getAndAdd(length), outcomes.length);
                int to = Math.min(from + length, outcomes.length);
                try {
                    for (int i = from; i < to && failure.get() == null; i++) {
                        cancellation.check();
                        EpisodeRequest episode = episodes.get(i);
                        outcomes[i] = episode.parameters()
                                .runner(engine)
                                .play(episode.scenario(), episode.seed(), episode.cutoff());
                        int done = played.incrementAndGet();
                        if (System.nanoTime() - reportedAt > PROGRESS_NANOS) {
                            progress.accept((double) done / outcomes.length);
                            reportedAt = System.nanoTime();
                        }
                    }
                } catch (RuntimeException | Error e) {
                    failure.compareAndSet(null, e);
                }
                ended.release(to - from);
            }
        }

        List<Outcome> outcomes() {
            ended.acquireUninterruptibly(outcomes.length);
            if (failure.get() instanceof RuntimeException e) {
                throw e;
            }
            if (failure.get() instanceof Error e) {
                throw e;
            }
            return Arrays.asList(outcomes);
        }
    }
}
