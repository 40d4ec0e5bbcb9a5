package dev.steertune.optimizer.spi.training;

import com.fasterxml.jackson.databind.JsonNode;
import dev.steertune.optimizer.spi.evaluation.Cancellation;
import dev.steertune.optimizer.spi.evaluation.Evaluator;
import dev.steertune.optimizer.spi.job.TuningProblem;
import dev.steertune.optimizer.spi.stored.Manifest.Tuned;
import dev.steertune.optimizer.spi.stored.Summary;
import dev.steertune.optimizer.spi.stored.TrainingSummary;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleConsumer;

/** What a run gives its {@link Trainer}, once the combiners are tuned. */
public interface TrainingContext {
    /** The run's id. */
    String run();

    /** The job, with some training scenarios moved to validation if it had none there. */
    TuningProblem problem();

    /** Each combiner's best parameter file with the episodes spent on it, the baseline first. */
    Map<Tuned, Long> tuned();

    /** The best candidate so far, each time that it changed in the tuning. */
    List<Summary.Step> history();

    /** What the tuning spent. Its seconds include later calls of {@link #tune}. */
    Summary.Effort effort();

    /**
     * Runs another search, with checkpoints.
     *
     * @param progress receives the share of the problem's budget that is spent
     */
    SpecialistResult tune(TuningProblem problem, DoubleConsumer progress);

    /** Saves its outcomes for a resumed run, which must then ask for the same batches in the same order. */
    Evaluator checkpointedEvaluator();

    Evaluator evaluator();

    Cancellation cancellation();

    /** Where the trainer keeps its state for a resumed run; empty if nothing may be written. */
    Optional<Path> checkpointFile();

    /** Reports the share of the training that is done, and the episodes played since the tuning. */
    void progress(double share, long episodes);

    /** Reports the best policy and the whole learning curve so far. */
    void learnt(JsonNode policy, List<TrainingSummary.Point> curve);

    /** The winner of {@link #tune}, and the episodes that it took. */
    record SpecialistResult(Tuned winner, long episodes) {}
}
