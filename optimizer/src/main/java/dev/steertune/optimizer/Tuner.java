package dev.steertune.optimizer;

import dev.steertune.optimizer.spi.Run;
import dev.steertune.optimizer.spi.evaluation.Cancellation;
import dev.steertune.optimizer.spi.evaluation.Evaluator;
import dev.steertune.optimizer.spi.evaluation.RunOptions;
import dev.steertune.optimizer.spi.job.Job;
import dev.steertune.optimizer.spi.stored.RunEvent;
import dev.steertune.optimizer.spi.stored.RunListener;
import java.nio.file.Path;
import java.util.List;
import java.util.function.DoubleConsumer;

/**
 * Runs a job from a program, as {@code steertune tune} does.
 *
 * <pre>{@code
 * TuningResult result = Tuner.create().withThreads(4).tune(Path.of("job.yaml"), Path.of("runs/first"));
 * System.out.println(result.trainingMeans().get("success") + " with " + result.parameterFile());
 * }</pre>
 *
 * A tuner is immutable. Bad input throws {@link dev.steertune.simulator.InputException}. Interrupting the calling
 * thread stops the run after its current generation with a {@link java.util.concurrent.CancellationException}; the
 * best so far is then in the folder, and {@link #resume} continues.
 */
public final class Tuner {
    private final int threads;
    private final DoubleConsumer progress;

    private Tuner(int threads, DoubleConsumer progress) {
        this.threads = threads;
        this.progress = progress;
    }

    /** A tuner that uses all cores. */
    public static Tuner create() {
        return new Tuner(Runtime.getRuntime().availableProcessors(), spent -> {});
    }

    /** The number of threads changes how long a run takes, and never its result. */
    public Tuner withThreads(int count) {
        if (count < 1) {
            throw new IllegalArgumentException("threads is " + count + "; give 1 or more");
        }
        return new Tuner(count, progress);
    }

    /** The listener receives the share of the budget that is spent, from 0 to 1, on the calling thread. */
    public Tuner withProgress(DoubleConsumer listener) {
        return new Tuner(threads, listener);
    }

    /** Runs a job file into a folder that holds no run yet. */
    public TuningResult tune(Path job, Path folder) {
        return finish(Run.create(Job.read(job), id -> folder));
    }

    /** Finishes the run in a folder, or just reads it if it has finished. */
    public TuningResult resume(Path folder) {
        return finish(Run.open(folder));
    }

    private TuningResult finish(Run run) {
        Cancellation cancellation = new Cancellation();
        RunListener listener = new RunListener() {
            @Override
            public void on(RunEvent event) {}

            @Override
            public void progress(long episodes, double spent) {
                progress.accept(spent);
                // Cleared until the run has ended, as an interrupted thread cannot write the best so far.
                if (Thread.interrupted()) {
                    cancellation.request();
                }
            }
        };
        try (run) {
            RunOptions options = new RunOptions(Evaluator.local(threads), List.of(listener), cancellation);
            return new TuningResult(run.folder(), run.execute(options));
        } finally {
            if (cancellation.isRequested()) {
                Thread.currentThread().interrupt();
            }
        }
    }
}
