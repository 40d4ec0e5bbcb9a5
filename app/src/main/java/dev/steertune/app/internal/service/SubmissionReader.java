package dev.steertune.app.internal.service;

import dev.steertune.optimizer.spi.Run;
import dev.steertune.optimizer.spi.job.Job;
import dev.steertune.optimizer.spi.stored.Manifest;
import dev.steertune.optimizer.spi.stored.RunFolder;
import dev.steertune.simulator.spi.document.Documents;
import dev.steertune.simulator.spi.document.Node;
import dev.steertune.simulator.spi.engine.EngineType;
import io.javalin.http.Context;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Semaphore;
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
        try (Upload upload = new Upload(settings.uploadBytes())) {
            upload.receive(request);
            readers.acquireUninterruptibly();
            try {
                return upload.withJob(job -> create(overridden(job, options), trains), warnings);
            } finally {
                readers.release();
            }
        }
    }

    private RunFolder create(Job job, boolean trains) {
        refuseCommands(job.document());
        try (Run run = trains
                ? Run.createTraining(job, Optional.empty(), settings.runs()::resolve)
                : Run.create(job, settings.runs()::resolve)) {
            return run.folder();
        }
    }

    private static Job overridden(Job job, Node options) {
        Job seeded = options.get("seed").or(job, seed -> job.withSeed(seed.whole(Long.MIN_VALUE, Long.MAX_VALUE)));
        return options.get("episodes").or(seeded, episodes -> seeded.withEpisodes(episodes.whole(1, Long.MAX_VALUE)));
    }
}
