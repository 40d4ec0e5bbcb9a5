package dev.steertune.optimizer.internal.run;

import dev.steertune.optimizer.internal.analysis.ResultAnalysis;
import dev.steertune.optimizer.internal.budget.BudgetTracker;
import dev.steertune.optimizer.internal.search.Search;
import dev.steertune.optimizer.internal.search.SearchResult;
import dev.steertune.optimizer.spi.evaluation.Evaluator;
import dev.steertune.optimizer.spi.evaluation.RunOptions;
import dev.steertune.optimizer.spi.job.TuningProblem;
import dev.steertune.optimizer.spi.stored.Manifest;
import dev.steertune.optimizer.spi.stored.RunFolder;
import dev.steertune.optimizer.spi.stored.Summary;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleSupplier;

/**
 * The evaluators, budget and listeners with which a run is executed, or played again to reproduce it.
 *
 * @param checkpointed plays the search's episodes, and may serve them from a checkpoint
 * @param seconds the time that those episodes have taken
 */
record SearchSession(
        Manifest manifest,
        RunOptions options,
        Evaluator evaluator,
        Evaluator checkpointed,
        BudgetTracker tracker,
        SearchEventEmitter emitter,
        DoubleSupplier seconds) {
    /** Tunes or trains, as the manifest says. A training run keeps its checkpoints in the folder, if there is one. */
    Summary summary(TuningProblem problem, Optional<RunFolder> folder) {
        if (manifest.training() != null) {
            return new TrainingRun(this, problem, folder).execute();
        }
        SearchResult result = search(problem, 1);
        List<Summary.Step> history = emitter.end(result);
        return new ResultAnalysis(problem, result, tracker.episodes(), evaluator)
                .summary(manifest.id(), history, seconds.getAsDouble(), tracker.ticks());
    }

    /** Runs the search, which is this share of the run's progress. */
    SearchResult search(TuningProblem problem, double share) {
        tracker.reportTo((episodes, spent) -> progress(episodes, share * spent));
        return new Search(problem, checkpointed, tracker, emitter::afterGeneration).run();
    }

    void progress(long episodes, double spent) {
        options.listeners().forEach(listener -> listener.progress(episodes, spent));
    }
}
