package dev.steertune.optimizer.internal.run;

import com.fasterxml.jackson.databind.JsonNode;
import dev.steertune.optimizer.internal.analysis.PolicyAnalysis;
import dev.steertune.optimizer.internal.policy.ParallelTasks;
import dev.steertune.optimizer.internal.policy.PolicyTraining;
import dev.steertune.optimizer.internal.policy.Trainer;
import dev.steertune.optimizer.internal.policy.Trainers;
import dev.steertune.optimizer.internal.policy.TrainingCheckpoint;
import dev.steertune.optimizer.internal.search.BudgetTracker;
import dev.steertune.optimizer.internal.search.Search;
import dev.steertune.optimizer.internal.search.SearchResult;
import dev.steertune.optimizer.spi.evaluation.Evaluator;
import dev.steertune.optimizer.spi.evaluation.RunOptions;
import dev.steertune.optimizer.spi.job.TuningProblem;
import dev.steertune.optimizer.spi.stored.Manifest;
import dev.steertune.optimizer.spi.stored.Manifest.Tuned;
import dev.steertune.optimizer.spi.stored.RunEvent;
import dev.steertune.optimizer.spi.stored.RunRecord;
import dev.steertune.optimizer.spi.stored.Summary;
import dev.steertune.optimizer.spi.stored.TrainingSummary;
import dev.steertune.simulator.spi.document.Documents;
import dev.steertune.simulator.spi.document.Node;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.DoubleSupplier;
import java.util.function.Supplier;

/** A training run from the tuning to the summary, with its events and one measure of progress over all its stages. */
public final class TrainingRun implements PolicyTraining.Observer {
    // The shares of the whole at which the tuning and the specialists are done.
    private static final double TUNED = 0.25;
    private static final double PORTFOLIO_BUILT = 0.4;

    private final Manifest manifest;
    private final TuningProblem problem;
    private final RunOptions options;
    private final Consumer<RunEvent.Payload> events;
    private final Consumer<TrainingCheckpoint> checkpoint;
    private final Map<Tuned, Long> generalists = new LinkedHashMap<>();
    private long tuningEpisodes;
    private long portfolioEpisodes;
    private int pointsTold;
    private Supplier<Optional<JsonNode>> bestSoFar = Optional::empty;

    TrainingRun(
            Manifest manifest,
            TuningProblem problem,
            RunOptions options,
            Consumer<RunEvent.Payload> events,
            Consumer<TrainingCheckpoint> checkpoint) {
        this.manifest = manifest;
        this.problem = PolicyTraining.withValidation(problem);
        this.options = options;
        this.events = events;
        this.checkpoint = checkpoint;
    }

    /** What the manifest records, once the other run's combiners are known to steer every group of this job. */
    public static Manifest.Training plan(TuningProblem problem, Optional<RunRecord> from) {
        List<Tuned> tuned = new ArrayList<>();
        from.ifPresent(run -> run.summary().leaderboard().forEach(rank -> {
            Node file = Documents.of(
                    rank.best().parameters(),
                    "the parameters of run " + run.manifest().id());
            problem.stages().all().forEach(problem.engine().runner(file)::usesSeed);
            tuned.add(new Tuned(rank.best().combiner(), rank.best().parameters()));
        }));
        return new Manifest.Training(
                PolicyTraining.VERSION, from.map(run -> run.manifest().id()).orElse(null), tuned);
    }

    /**
     * Runs every stage.
     *
     * @param tuning plays the episodes of the tuning and of the specialists, and may serve them from a checkpoint
     * @param seconds tells how long those took
     */
    Summary summary(
            Evaluator tuning,
            Evaluator evaluator,
            BudgetTracker tracker,
            DoubleSupplier seconds,
            Optional<TrainingCheckpoint> earlier) {
        // A trainer that cannot be built should not be found out only after the tuning.
        Trainer trainer = Trainers.find();
        List<Summary.Step> history = List.of();
        long candidates = 0;
        String stoppedBy = "episodes";
        Objects.requireNonNull(manifest.training()).tuned().forEach(tuned -> generalists.put(tuned, 0L));
        if (generalists.isEmpty()) {
            SearchEventEmitter emitter = new SearchEventEmitter(events, List.of(), tracker);
            bestSoFar = () -> emitter.bestSoFar().map(best -> best.file().json());
            SearchResult result = new Search(problem, tuning, tracker, leaderboard -> {
                        emitter.afterGeneration(leaderboard);
                        tell(TUNED * tracker.spent(), tracker.episodes());
                    })
                    .run();
            history = emitter.end(result);
            candidates = result.candidates();
            stoppedBy = result.stoppedBy();
            for (SearchResult.Leader leader : result.leaderboard()) {
                generalists.put(
                        new Tuned(
                                leader.best().space().name(),
                                leader.best().file().json()),
                        leader.episodes());
            }
        }
        tuningEpisodes = tracker.episodes();
        PolicyTraining training = new PolicyTraining(
                problem, trainer, tuning, evaluator, new ParallelTasks(evaluator.threads(), options.cancellation()));
        PolicyTraining.Result result = training.run(List.copyOf(generalists.keySet()), earlier, this);
        Summary.Effort effort =
                new Summary.Effort(tuningEpisodes, 0, candidates, seconds.getAsDouble(), stoppedBy, tracker.ticks());
        return new PolicyAnalysis(training, result).summary(manifest.id(), generalists, history, effort);
    }

    /** The best parameter file of the tuning so far. */
    Optional<JsonNode> bestTuned() {
        return bestSoFar.get();
    }

    @Override
    public void specialising(double spent, long episodes) {
        portfolioEpisodes = episodes;
        tell(TUNED + (PORTFOLIO_BUILT - TUNED) * spent, tuningEpisodes + episodes);
    }

    @Override
    public void learning(double spent, long episodes) {
        tell(PORTFOLIO_BUILT + (1 - PORTFOLIO_BUILT) * spent, tuningEpisodes + portfolioEpisodes + episodes);
    }

    /** A resumed run tells the earlier points again, and the log keeps each once. */
    @Override
    public void reached(TrainingCheckpoint progress) {
        checkpoint.accept(progress);
        for (; pointsTold < progress.curve().size(); pointsTold++) {
            TrainingSummary.Point point = progress.curve().get(pointsTold);
            events.accept(
                    new RunEvent.Learnt((double) point.episodes() / PolicyTraining.budgetOf(problem.job()), point));
        }
    }

    private void tell(double spent, long episodes) {
        options.listeners().forEach(listener -> listener.progress(episodes, spent));
    }
}
