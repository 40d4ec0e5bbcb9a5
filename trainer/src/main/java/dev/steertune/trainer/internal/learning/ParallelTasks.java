package dev.steertune.trainer.internal.learning;

import dev.steertune.optimizer.spi.evaluation.Cancellation;
import java.util.List;
import java.util.concurrent.ForkJoinPool;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/**
 * Runs numbered tasks on this machine's threads. It is for episodes that an evaluator cannot play, because no
 * parameter file describes them.
 */
public record ParallelTasks(int threads, Cancellation cancellation) {
    /** The results, in the tasks' order. */
    public <T> List<T> map(int count, IntFunction<T> task) {
        ForkJoinPool pool = new ForkJoinPool(threads);
        try {
            return pool.submit(() -> IntStream.range(0, count)
                            .parallel()
                            .mapToObj(i -> {
                                cancellation.check();
                                return task.apply(i);
                            })
                            .toList())
                    .join();
        } finally {
            pool.shutdown();
        }
    }
}
