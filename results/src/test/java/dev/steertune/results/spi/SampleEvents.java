package dev.steertune.results.spi;

import dev.steertune.optimizer.spi.Run;
import dev.steertune.optimizer.spi.evaluation.RunOptions;
import dev.steertune.optimizer.spi.job.Job;
import dev.steertune.optimizer.spi.stored.RunEvent;
import dev.steertune.optimizer.spi.stored.RunFolder;
import dev.steertune.simulator.spi.document.Documents;
import java.nio.file.Path;
import java.util.List;

/** Small real runs. */
public final class SampleEvents {
    private static final String JOB = """
            name: "it's a test"
            seed: 7
            combiners: [context]
            scenarios:
              train: [{generate: obstacle-field, count: 3, seed: 1}]
              test: [{generate: obstacle-field, count: 2, seed: 2}]
            budget: {episodes: 200}
            """;

    private SampleEvents() {}

    public static Run create(Path folder) {
        return Run.create(Job.of(Documents.parse(JOB, "job.yaml", folder)), id -> folder);
    }

    public static RunFolder finished(Path folder) {
        try (Run run = create(folder)) {
            run.execute(RunOptions.local(1));
            return run.folder();
        }
    }

    /** The same events, as those of another run. */
    static List<RunEvent> renamed(List<RunEvent> events, String run) {
        return events.stream()
                .map(event -> new RunEvent(1, run, event.sequence(), event.time(), event.type(), event.data()))
                .toList();
    }
}
