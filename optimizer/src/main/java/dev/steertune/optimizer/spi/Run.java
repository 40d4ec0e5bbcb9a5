package dev.steertune.optimizer.spi;

import dev.steertune.optimizer.internal.run.Manifests;
import dev.steertune.optimizer.internal.run.RunExecution;
import dev.steertune.optimizer.internal.run.RunUpgrade;
import dev.steertune.optimizer.internal.run.TrainingRun;
import dev.steertune.optimizer.spi.evaluation.RunOptions;
import dev.steertune.optimizer.spi.job.Job;
import dev.steertune.optimizer.spi.job.TuningProblem;
import dev.steertune.optimizer.spi.stored.DeduplicatedScenarios;
import dev.steertune.optimizer.spi.stored.EventLog;
import dev.steertune.optimizer.spi.stored.FinishedRun;
import dev.steertune.optimizer.spi.stored.Manifest;
import dev.steertune.optimizer.spi.stored.RunEvent;
import dev.steertune.optimizer.spi.stored.RunFolder;
import dev.steertune.optimizer.spi.stored.RunLock;
import dev.steertune.optimizer.spi.stored.Summary;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The one way to run or resume a job.
 *
 * <pre>{@code
 * try (Run run = Run.create(Job.read(file), id -> Path.of("runs", id))) {
 *     Summary summary = run.execute(RunOptions.local(4));
 * }
 * }</pre>
 *
 * A run that was created and closed waits in its folder, so a queue needs to keep nothing but the path.
 */
public final class Run implements AutoCloseable {
    private final RunFolder folder;
    private Manifest manifest;
    private @Nullable TuningProblem problem;

    private Run(RunFolder folder, Manifest manifest, @Nullable TuningProblem problem) {
        this.folder = folder;
        this.manifest = manifest;
        this.problem = problem;
    }

    /**
     * Reads and checks all the job's input, and copies it into a new run's folder. Bad input leaves nothing behind.
     *
     * @param place gives the folder for the run's id
     */
    public static Run create(Job job, Function<String, Path> place) {
        return create(TuningProblem.open(job), place);
    }

    /** As {@link #create(Job, Function)}, for a job that is open already. The run closes it. */
    public static Run create(TuningProblem opened, Function<String, Path> place) {
        return create(opened, problem -> Manifests.of(problem, null), place);
    }

    /**
     * As {@link #create(Job, Function)}, for a run that goes on to learn a policy.
     *
     * @param from a run whose combiners to take, in place of tuning them
     */
    public static Run createTraining(Job job, Optional<FinishedRun> from, Function<String, Path> place) {
        TrainingRun.check(job);
        return create(
                TuningProblem.open(job), problem -> Manifests.of(problem, TrainingRun.plan(problem, from)), place);
    }

    private static Run create(
            TuningProblem problem, Function<TuningProblem, Manifest> describe, Function<String, Path> place) {
        try {
            Manifest manifest = describe.apply(problem);
            RunFolder folder =
                    RunFolder.create(place.apply(manifest.id()), manifest, Manifests.byHash(manifest, problem));
            return new Run(folder, manifest, problem);
        } catch (RuntimeException e) {
            problem.close();
            throw e;
        }
    }

    /** Opens a run in any state; its engine opens only when there is work to do. */
    public static Run open(Path path) {
        RunFolder folder = RunFolder.open(path);
        return new Run(folder, folder.manifest(), null);
    }

    public RunFolder folder() {
        return folder;
    }

    public Manifest manifest() {
        return manifest;
    }

    /**
     * Runs to the end from wherever the run is; a finished one just gives its summary.
     *
     * @throws CancellationException on request, once the best so far is in {@code params.json}
     */
    public Summary execute(RunOptions options) {
        try {
            RunLock lock = RunLock.acquire(folder);
            try (lock;
                    EventLog events = new EventLog(folder, manifest.id(), options.listeners())) {
                TuningProblem unfinished = folder.isFinished() ? null : resumableProblem();
                options.listeners().forEach(listener -> listener.opened(folder));
                try {
                    Summary summary = unfinished == null ? folder.summary() : finish(unfinished, options, events);
                    events.appendOnce(new RunEvent.Finished(summary));
                    Files.deleteIfExists(folder.checkpointFile());
                    Files.deleteIfExists(folder.learningFile());
                    return summary;
                } finally {
                    options.listeners().forEach(listener -> listener.closed(folder));
                }
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Override
    public void close() {
        if (problem != null) {
            problem.close();
        }
    }

    private TuningProblem resumableProblem() throws IOException {
        // Another process may have upgraded the run since it was opened.
        manifest = folder.manifest();
        if (problem == null) {
            problem = Manifests.reopen(folder, manifest);
        }
        manifest = RunUpgrade.ifOutdated(folder, manifest, problem);
        return problem;
    }

    private Summary finish(TuningProblem opened, RunOptions options, EventLog events) throws IOException {
        try {
            String where = folder.path().toAbsolutePath().normalize().toString();
            events.append(new RunEvent.Started(
                    manifest, !events.isEmpty(), where, ProcessHandle.current().pid()));
            DeduplicatedScenarios.of(Manifests.byHash(manifest, opened))
                    .events()
                    .forEach(events::appendOnce);
            return new RunExecution(folder, manifest, opened, options, events).finish();
        } catch (IOException | RuntimeException e) {
            String reason = Objects.requireNonNullElse(e.getMessage(), e.toString());
            try {
                events.append(new RunEvent.Failed(e instanceof CancellationException, reason));
            } catch (RuntimeException second) {
                e.addSuppressed(second);
            }
            throw e;
        }
    }
}
