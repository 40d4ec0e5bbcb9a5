package dev.steertune.app.internal.service;

import dev.steertune.optimizer.spi.Run;
import dev.steertune.optimizer.spi.job.Job;
import dev.steertune.optimizer.spi.job.TuningProblem;
import dev.steertune.optimizer.spi.stored.FinishedRun;
import dev.steertune.optimizer.spi.stored.Manifest;
import dev.steertune.optimizer.spi.stored.RunFolder;
import dev.steertune.results.spi.Report;
import dev.steertune.simulator.InputException;
import dev.steertune.simulator.spi.document.Documents;
import dev.steertune.simulator.spi.document.Node;
import dev.steertune.simulator.spi.engine.EngineType;
import io.javalin.http.Context;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Semaphore;
import java.util.function.BiFunction;
import java.util.function.Consumer;

/** Reads a submitted job and creates its run folder, which holds everything that the run needs. */
final class SubmissionReader {
    private final ServiceSettings settings;
    /** Reading scenarios takes memory and cores, which the running job and the other requests need too. */
    private final Semaphore readers = new Semaphore(2, true);

    SubmissionReader(ServiceSettings settings) {
        this.settings = settings;
    }

    static void refuseCommands(Node job) {
        if (EngineType.of(job).runsCommands()) {
            throw job.get("engine")
                    .invalid(
                            "that engine runs a command, which a service never does; tune this job on your own machine");
        }
    }

    static void refuseCommands(Manifest run) {
        refuseCommands(Documents.of(run.job(), run.id()));
    }

    RunFolder take(Context request, Consumer<String> warnings) throws IOException {
        Node options = QueryParameters.of(request, "kind", "job", "seed", "episodes");
        boolean trains = options.get("kind")
                .or("tune", kind -> kind.choice(List.of("tune", "train")))
                .equals("train");
        return read(request, warnings, (job, start) -> create(overridden(job, options), start, trains));
    }

    /** What the playground shows of a job that is sent as for {@link #take}. */
    String playground(Context request) throws IOException {
        QueryParameters.of(request, "job");
        return read(request, warning -> {}, (job, start) -> {
            if (!job.engineType().name().equals(EngineType.BUILTIN)) {
                throw job.document().get("engine").invalid("the playground runs only the built-in steering");
            }
            try (TuningProblem problem = open(job, start)) {
                return Report.playground(problem);
            }
        });
    }

    /** Creates a run with the job and the scenarios of an earlier one, and another start. */
    RunFolder again(FinishedRun earlier, Node start) {
        Manifest manifest = earlier.manifest();
        refuseCommands(manifest);
        Job job = new Job(
                Documents.of(manifest.job(), manifest.id()), manifest.name(), manifest.seed(), manifest.budget());
        TuningProblem problem = TuningProblem.open(
                job,
                start,
                engine -> manifest.scenarios()
                        .map(input -> engine.scenario(
                                Documents.parseJson(earlier.scenarios().apply(input.hash()), input.name()))));
        try (Run run = Run.create(problem, settings.runs()::resolve)) {
            return run.folder();
        }
    }

    private <T> T read(Context request, Consumer<String> warnings, BiFunction<Job, Optional<Node>, T> use)
            throws IOException {
        try (UploadedFiles upload = new UploadedFiles(settings.uploadBytes())) {
            upload.receive(request);
            readers.acquireUninterruptibly();
            try {
                return upload.withJob(use, warnings);
            } finally {
                readers.release();
            }
        }
    }

    private static TuningProblem open(Job job, Optional<Node> start) {
        return start.isPresent() ? TuningProblem.open(job, start.get()) : TuningProblem.open(job);
    }

    private RunFolder create(Job job, Optional<Node> start, boolean trains) {
        refuseCommands(job.document());
        if (trains && start.isPresent()) {
            throw new InputException("the form's field 'start' goes only with kind=tune; name the start in the job");
        }
        try (Run run = trains
                ? Run.createTraining(job, Optional.empty(), settings.runs()::resolve)
                : Run.create(open(job, start), settings.runs()::resolve)) {
            return run.folder();
        }
    }

    private static Job overridden(Job job, Node options) {
        Job seeded = options.get("seed").or(job, seed -> job.withSeed(seed.whole(Long.MIN_VALUE, Long.MAX_VALUE)));
        return options.get("episodes").or(seeded, episodes -> seeded.withEpisodes(episodes.whole(1, Long.MAX_VALUE)));
    }
}
