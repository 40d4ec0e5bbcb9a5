package dev.steertune.optimizer.internal.run;

import com.fasterxml.jackson.databind.JsonNode;
import dev.steertune.optimizer.internal.analysis.PolicyAnalysis;
import dev.steertune.optimizer.internal.episodes.Evaluator;
import dev.steertune.optimizer.internal.job.Problem;
import dev.steertune.optimizer.internal.policy.Progress;
import dev.steertune.optimizer.internal.policy.Trainer;
import dev.steertune.optimizer.internal.policy.Trainers;
import dev.steertune.optimizer.internal.policy.Training;
import dev.steertune.optimizer.internal.policy.Workers;
import dev.steertune.optimizer.internal.search.Findings;
import dev.steertune.optimizer.internal.search.Meter;
import dev.steertune.optimizer.internal.search.Search;
import dev.steertune.optimizer.internal.stored.Learning;
import dev.steertune.optimizer.internal.stored.Manifest;
import dev.steertune.optimizer.internal.stored.Manifest.Tuned;
import dev.steertune.optimizer.internal.stored.RunEvent;
import dev.steertune.optimizer.internal.stored.RunRecord;
import dev.steertune.optimizer.internal.stored.Summary;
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
final class TrainingRun implements Training.Observer {
    // The shares of the whole at which the tuning and the specialists are done.
    private static final double TUNED = 0.25;
    private static final double GATHERED = 0.4;

    private final Manifest manifest;
    private final Problem problem;
    private final RunOptions options;
    private final Consumer<RunEvent.Payload> events;
    private final Consumer<Progress> checkpoint;
    private final Map<Tuned, Long> generalists = new LinkedHashMap<>();
    private long tuningEpisodes;
    private long teamEpisodes;
    private int pointsTold;
    private Supplier<Optional<JsonNode>> bestSoFar = Optional::empty;

    TrainingRun(
            Manifest manifest,
            Problem problem,
            RunOptions options,
            Consumer<RunEvent.Payload> events,
            Consumer<Progress> checkpoint) {
        this.manifest = manifest;
        this.problem = Training.withValidation(problem);
        this.options = options;
        this.events = events;
        this.checkpoint = checkpoint;
    }

    /** What the manifest records, once the other run's combiners are known to steer every group of this job. */
    static Manifest.Training plan(Problem problem, Optional<RunRecord> from) {
        List<Tuned> tuned = new ArrayList<>();
        from.ifPresent(run -> run.summary().leaderboard().forEach(rank -> {
            Node file = Documents.of(
                    rank.best().parameters(),
                    "the parameters of run " + run.manifest().id());
            problem.stages().all().forEach(problem.engine().runner(file)::usesSeed);
            tuned.add(new Tuned(rank.best().combiner(), rank.best().parameters()));
        }));
        return new Manifest.Training(
                Training.VERSION, from.map(run -> run.manifest().id()).orElse(null), tuned);
    }

    /**
     * Runs every stage.
     *
     * @param tuning plays the episodes of the tuning and of the specialists, and may serve them from a checkpoint
     * @param seconds tells how long those took
     */
    Summary summary(
            Evaluator tuning, Evaluator evaluator, Meter meter, DoubleSupplier seconds, Optional<Progress> earlier) {
        // A trainer that cannot be built should not be found out only after the tuning.
        Trainer trainer = Trainers.find();
        List<Summary.Step> history = List.of();
        long candidates = 0;
        String stoppedBy = "episodes";
        Objects.requireNonNull(manifest.training()).tuned().forEach(tuned -> generalists.put(tuned, 0L));
        if (generalists.isEmpty()) {
            Chronicle chronicle = new Chronicle(events, List.of(), meter);
            bestSoFar = () -> chronicle.bestSoFar().map(best -> best.file().json());
            Findings findings = new Search(problem, tuning, meter, field -> {
                        chronicle.afterGeneration(field);
                        tell(TUNED * meter.spent(), meter.episodes());
                    })
                    .run();
            history = chronicle.end(findings);
            candidates = findings.candidates();
            stoppedBy = findings.stoppedBy();
            for (Findings.Leader leader : findings.leaderboard()) {
                generalists.put(
                        new Tuned(
                                leader.best().space().name(),
                                leader.best().file().json()),
                        leader.episodes());
            }
        }
        tuningEpisodes = meter.episodes();
        Training training = new Training(
                problem, trainer, tuning, evaluator, new Workers(evaluator.threads(), options.cancellation()));
        Training.Result result = training.run(List.copyOf(generalists.keySet()), earlier, this);
        Summary.Effort effort =
                new Summary.Effort(tuningEpisodes, 0, candidates, seconds.getAsDouble(), stoppedBy, meter.ticks());
        return new PolicyAnalysis(training, result).summary(manifest.id(), generalists, history, effort);
    }

    /** The best parameter file of the tuning so far. */
    Optional<JsonNode> bestTuned() {
        return bestSoFar.get();
    }

    @Override
    public void specialising(double spent, long episodes) {
        teamEpisodes = episodes;
        tell(TUNED + (GATHERED - TUNED) * spent, tuningEpisodes + episodes);
    }

    @Override
    public void learning(double spent, long episodes) {
        tell(GATHERED + (1 - GATHERED) * spent, tuningEpisodes + teamEpisodes + episodes);
    }

    /** A resumed run tells the earlier points again, and the log keeps each once. */
    @Override
    public void reached(Progress progress) {
        checkpoint.accept(progress);
        for (; pointsTold < progress.curve().size(); pointsTold++) {
            Learning.Point point = progress.curve().get(pointsTold);
            events.accept(new RunEvent.Learnt((double) point.episodes() / Training.budgetOf(problem.job()), point));
        }
    }

    private void tell(double spent, long episodes) {
        options.listeners().forEach(listener -> listener.progress(episodes, spent));
    }
}
