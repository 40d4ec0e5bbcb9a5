package dev.steertune.optimizer.toy;

import dev.steertune.optimizer.spi.Run;
import dev.steertune.optimizer.spi.evaluation.Cancellation;
import dev.steertune.optimizer.spi.evaluation.EpisodeRequest;
import dev.steertune.optimizer.spi.evaluation.Evaluator;
import dev.steertune.optimizer.spi.evaluation.LocalEvaluator;
import dev.steertune.optimizer.spi.evaluation.RunOptions;
import dev.steertune.optimizer.spi.job.Job;
import dev.steertune.optimizer.spi.stored.Summary;
import dev.steertune.simulator.spi.document.Documents;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Jobs for the toy engines, and ways to run them. */
public final class Jobs {
    /** Twenty scenarios whose safe speeds go from 2 up, so the best clean speed is 2 with full grip. */
    public static final String TRAIN = scenes("train", 20, 2);

    private Jobs() {}

    public static String scenes(String name, int count, double slowest) {
        return IntStream.range(0, count)
                .mapToObj(i -> "{name: " + name + i + ", safe: " + (slowest + i * 0.25) + "}")
                .collect(Collectors.joining(", ", "[", "]"));
    }

    public static Job of(String... lines) {
        return Job.of(Documents.parse(String.join("\n", lines), "job.yaml", Path.of("")));
    }

    /** On {@link #TRAIN}, with more lines. */
    public static Job course(String... lines) {
        return of("engine: course", "scenarios: {train: " + TRAIN + "}", String.join("\n", lines));
    }

    public static Summary run(Job job, Path folder) {
        return run(job, folder, RunOptions.local(1));
    }

    public static Summary run(Job job, Path folder, RunOptions options) {
        try (Run run = Run.create(job, id -> folder)) {
            return run.execute(options);
        }
    }

    public static Summary resume(Path folder, RunOptions options) {
        try (Run run = Run.open(folder)) {
            return run.execute(options);
        }
    }

    /** Shows each batch to the watcher before it is played. */
    public static RunOptions watched(Cancellation cancellation, Consumer<List<EpisodeRequest>> watcher) {
        Evaluator.Factory factory = context -> {
            Evaluator local = new LocalEvaluator(context.engine(), 1, cancellation);
            return episodes -> {
                watcher.accept(episodes);
                return local.play(episodes);
            };
        };
        return new RunOptions(factory, List.of(), cancellation);
    }
}
