package dev.steertune.optimizer.internal.run;

import com.fasterxml.jackson.databind.JsonNode;
import dev.steertune.optimizer.internal.analysis.Analysis;
import dev.steertune.optimizer.internal.episodes.Evaluator;
import dev.steertune.optimizer.internal.job.Problem;
import dev.steertune.optimizer.internal.policy.Progress;
import dev.steertune.optimizer.internal.search.Findings;
import dev.steertune.optimizer.internal.search.Meter;
import dev.steertune.optimizer.internal.search.Search;
import dev.steertune.optimizer.internal.stored.EventLog;
import dev.steertune.optimizer.internal.stored.Manifest;
import dev.steertune.optimizer.internal.stored.RunFolder;
import dev.steertune.optimizer.internal.stored.Stored;
import dev.steertune.optimizer.internal.stored.Summary;
import dev.steertune.simulator.spi.document.Json;
import dev.steertune.simulator.spi.io.AtomicFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CancellationException;

/** One process's work on an unfinished run: the search from its checkpoint on, the analysis, and the files. */
record Execution(RunFolder folder, Manifest manifest, Problem problem, RunOptions options, EventLog events) {
    Summary finish() throws IOException {
        Evaluator.Context context =
                new Evaluator.Context(manifest.id(), manifest.job(), problem.engine(), options.cancellation());
        try (Evaluator evaluator = options.evaluator().open(context);
                Checkpoint checkpoint = new Checkpoint(folder.checkpointFile())) {
            Journal journal = new Journal(checkpoint, problem, evaluator, options.cancellation());
            double allowed = Objects.requireNonNullElse(manifest.budget().seconds(), Double.POSITIVE_INFINITY);
            Meter meter = new Meter(manifest.budget(), episodes -> (int) (Meter.TICKS * journal.seconds() / allowed));
            Summary summary =
                    manifest.training() == null ? tune(journal, evaluator, meter) : train(journal, evaluator, meter);
            write(summary);
            return summary;
        }
    }

    private Summary tune(Journal journal, Evaluator evaluator, Meter meter) {
        Chronicle chronicle = new Chronicle(events::appendOnce, options.listeners(), meter);
        try {
            Findings findings = new Search(problem, journal, meter, chronicle::afterGeneration).run();
            List<Summary.Step> history = chronicle.end(findings);
            Summary summary = new Analysis(problem, findings, meter.episodes(), evaluator)
                    .summary(manifest.id(), history, journal.seconds(), meter.ticks());
            options.cancellation().check();
            return summary;
        } catch (CancellationException e) {
            // While it is still catching up, an earlier process's best is the better one.
            if (!journal.isReplaying()) {
                chronicle
                        .bestSoFar()
                        .ifPresent(best -> writeParameters(best.file().json()));
            }
            throw e;
        }
    }

    private Summary train(Journal journal, Evaluator evaluator, Meter meter) {
        TrainingRun run = new TrainingRun(manifest, problem, options, events::appendOnce, progress -> {
            progress.write(folder.learningFile());
            writeParameters(progress.policy());
        });
        try {
            return run.summary(journal, evaluator, meter, journal::seconds, Progress.read(folder.learningFile()));
        } catch (CancellationException e) {
            if (!journal.isReplaying() && !Files.exists(folder.learningFile())) {
                run.bestTuned().ifPresent(this::writeParameters);
            }
            throw e;
        }
    }

    private void writeParameters(JsonNode parameters) {
        AtomicFiles.write(folder.paramsFile(), Json.pretty(parameters));
    }

    /** The summary comes last, as it marks the run as finished. */
    private void write(Summary summary) {
        writeParameters(summary.winner().parameters());
        if (summary.learning() != null) {
            AtomicFiles.write(folder.baselineFile(), Json.pretty(summary.start().parameters()));
        }
        AtomicFiles.write(folder.pickFile("start"), Json.pretty(summary.start().parameters()));
        for (String name : summary.picks().keySet()) {
            AtomicFiles.write(
                    folder.pickFile(name),
                    Json.pretty(summary.pick(name).orElseThrow().parameters()));
        }
        AtomicFiles.write(folder.summaryFile(), Json.pretty(Stored.toJson(summary)));
    }
}
