package dev.steertune.optimizer.internal.run;

import com.fasterxml.jackson.databind.JsonNode;
import dev.steertune.optimizer.internal.budget.BudgetTracker;
import dev.steertune.optimizer.spi.evaluation.Evaluator;
import dev.steertune.optimizer.spi.evaluation.RunOptions;
import dev.steertune.optimizer.spi.job.TuningProblem;
import dev.steertune.optimizer.spi.stored.EventLog;
import dev.steertune.optimizer.spi.stored.Manifest;
import dev.steertune.optimizer.spi.stored.RunFolder;
import dev.steertune.optimizer.spi.stored.StoredJson;
import dev.steertune.optimizer.spi.stored.Summary;
import dev.steertune.simulator.spi.document.Json;
import dev.steertune.simulator.spi.io.AtomicFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CancellationException;

/**
 * Finishes a run in this process: resumes the search from its checkpoint, analyses the result and writes the files.
 */
public record RunExecution(
        RunFolder folder, Manifest manifest, TuningProblem problem, RunOptions options, EventLog events) {
    public Summary finish() throws IOException {
        Evaluator.Context context =
                new Evaluator.Context(manifest.id(), manifest.job(), problem.engine(), options.cancellation());
        try (Evaluator evaluator = options.evaluator().open(context);
                CheckpointFile checkpoint = new CheckpointFile(folder.checkpointFile())) {
            CheckpointingEvaluator checkpointed =
                    new CheckpointingEvaluator(checkpoint, problem, evaluator, options.cancellation());
            double allowed = Objects.requireNonNullElse(manifest.budget().seconds(), Double.POSITIVE_INFINITY);
            BudgetTracker tracker = new BudgetTracker(
                    problem, episodes -> (int) (BudgetTracker.TICKS * checkpointed.seconds() / allowed));
            Summary summary = summary(checkpointed, evaluator, tracker);
            write(summary);
            return summary;
        }
    }

    private Summary summary(CheckpointingEvaluator checkpointed, Evaluator evaluator, BudgetTracker tracker) {
        SearchEventEmitter emitter = new SearchEventEmitter(events::appendOnce, tracker);
        try {
            Summary summary = new SearchSession(
                            manifest, options, evaluator, checkpointed, tracker, emitter, checkpointed::seconds)
                    .summary(problem, Optional.of(folder));
            options.cancellation().check();
            return summary;
        } catch (CancellationException e) {
            // During a replay, or once a policy has been learnt, params.json already holds something better.
            if (!checkpointed.isReplaying() && !Files.exists(folder.learningFile())) {
                emitter.bestSoFar()
                        .ifPresent(best -> writeParameters(best.file().json()));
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
        AtomicFiles.write(folder.summaryFile(), Json.pretty(StoredJson.toJson(summary)));
    }

    /** Plays a finished run again, and writes nothing. */
    public static Summary replay(
            Manifest manifest, TuningProblem problem, Summary stored, Evaluator evaluator, RunOptions options) {
        List<Long> ticks = stored.effort().ticks();
        long last = stored.effort().episodes();
        // A search that has gone another way must still end where the first one did.
        BudgetTracker tracker = new BudgetTracker(
                problem,
                episodes -> episodes > last
                        ? BudgetTracker.TICKS
                        : (int) ticks.stream().filter(tick -> tick <= episodes).count());
        SearchEventEmitter silent = new SearchEventEmitter(event -> {}, tracker);
        return new SearchSession(manifest, options, evaluator, evaluator, tracker, silent, stored.effort()::seconds)
                .summary(problem, Optional.empty());
    }
}
