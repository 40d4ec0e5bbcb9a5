package dev.steertune.optimizer.internal.run;

import com.fasterxml.jackson.databind.JsonNode;
import dev.steertune.optimizer.internal.budget.BudgetTracker;
import dev.steertune.optimizer.internal.search.Candidate;
import dev.steertune.optimizer.internal.search.Search;
import dev.steertune.optimizer.internal.search.SearchResult;
import dev.steertune.optimizer.spi.evaluation.Cancellation;
import dev.steertune.optimizer.spi.evaluation.Evaluator;
import dev.steertune.optimizer.spi.job.Job;
import dev.steertune.optimizer.spi.job.ScenarioSets;
import dev.steertune.optimizer.spi.job.TuningProblem;
import dev.steertune.optimizer.spi.stored.FinishedRun;
import dev.steertune.optimizer.spi.stored.Manifest;
import dev.steertune.optimizer.spi.stored.Manifest.Tuned;
import dev.steertune.optimizer.spi.stored.RunEvent;
import dev.steertune.optimizer.spi.stored.RunFolder;
import dev.steertune.optimizer.spi.stored.Summary;
import dev.steertune.optimizer.spi.stored.TrainingSummary;
import dev.steertune.optimizer.spi.training.Trainer;
import dev.steertune.optimizer.spi.training.TrainingContext;
import dev.steertune.simulator.spi.document.Documents;
import dev.steertune.simulator.spi.document.Json;
import dev.steertune.simulator.spi.document.Node;
import dev.steertune.simulator.spi.engine.EngineType;
import dev.steertune.simulator.spi.engine.Scenario;
import dev.steertune.simulator.spi.io.AtomicFiles;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.DoubleConsumer;

/** A run of {@code train}: tunes the combiners, and then hands them to the {@link Trainer}. */
public final class TrainingRun implements TrainingContext {
    /** The share of the run's progress that the tuning takes. */
    private static final double TUNING_PROGRESS = 0.25;

    /** One in so many training scenarios is set aside if the job names none for validation. */
    private static final int SET_ASIDE = 5;

    private final SearchSession session;
    private final TuningProblem problem;
    private final Optional<RunFolder> folder;
    private final Map<Tuned, Long> tuned = new LinkedHashMap<>();
    private List<Summary.Step> history = List.of();
    private long candidates;
    private String stoppedBy = "episodes";
    private int pointsReported;

    /** Without a folder, it writes nothing. */
    TrainingRun(SearchSession session, TuningProblem problem, Optional<RunFolder> folder) {
        this.session = session;
        this.problem = withValidation(problem);
        this.folder = folder;
    }

    /** Refuses a job that cannot be trained, before any work is done. */
    public static void check(Job job) {
        job.policyEpisodes();
        if (!job.engineType().name().equals(EngineType.BUILTIN)) {
            throw job.document()
                    .get("engine")
                    .invalid("a policy runs only in the builtin engine; use that, or 'steertune tune'");
        }
        Trainer.load();
    }

    /** What the manifest records, once the other run's combiners are known to steer every group of this job. */
    public static Manifest.Training plan(TuningProblem problem, Optional<FinishedRun> from) {
        List<Tuned> tuned = new ArrayList<>();
        from.ifPresent(run -> run.summary().leaderboard().forEach(rank -> {
            Node file = Documents.of(
                    rank.best().parameters(),
                    "the parameters of run " + run.manifest().id());
            problem.scenarios().all().forEach(problem.engine().runner(file)::usesSeed);
            tuned.add(new Tuned(rank.best().combiner(), rank.best().parameters()));
        }));
        return new Manifest.Training(
                Trainer.VERSION, from.map(run -> run.manifest().id()).orElse(null), tuned);
    }

    Summary execute() {
        // A missing trainer should be reported before the tuning, not after it.
        Trainer trainer = Trainer.load();
        Objects.requireNonNull(session.manifest().training()).tuned().forEach(file -> tuned.put(file, 0L));
        if (tuned.isEmpty()) {
            SearchResult result = session.search(problem, TUNING_PROGRESS);
            history = session.emitter().end(result);
            candidates = result.candidates();
            stoppedBy = result.stoppedBy();
            result.leaderboard().forEach(leader -> tuned.put(fileOf(leader.best()), leader.episodes()));
        }
        return trainer.train(this);
    }

    @Override
    public String run() {
        return session.manifest().id();
    }

    @Override
    public TuningProblem problem() {
        return problem;
    }

    @Override
    public Map<Tuned, Long> tuned() {
        return tuned;
    }

    @Override
    public List<Summary.Step> history() {
        return history;
    }

    @Override
    public Summary.Effort effort() {
        BudgetTracker tracker = session.tracker();
        return new Summary.Effort(
                tracker.episodes(), 0, candidates, session.seconds().getAsDouble(), stoppedBy, tracker.ticks());
    }

    @Override
    public SpecialistResult tune(TuningProblem narrowed, DoubleConsumer progress) {
        BudgetTracker tracker = new BudgetTracker(narrowed, played -> 0);
        tracker.reportTo((episodes, spent) -> progress.accept(spent));
        Search search = new Search(narrowed, session.checkpointed(), tracker, leaderboard -> {});
        return new SpecialistResult(fileOf(search.run().winner()), tracker.episodes());
    }

    @Override
    public Evaluator checkpointedEvaluator() {
        return session.checkpointed();
    }

    @Override
    public Evaluator evaluator() {
        return session.evaluator();
    }

    @Override
    public Cancellation cancellation() {
        return session.options().cancellation();
    }

    @Override
    public Optional<Path> checkpointFile() {
        return folder.map(RunFolder::learningFile);
    }

    @Override
    public void progress(double share, long episodes) {
        session.progress(session.tracker().episodes() + episodes, TUNING_PROGRESS + (1 - TUNING_PROGRESS) * share);
    }

    /** A resumed run reports the earlier points again, and the log keeps each once. */
    @Override
    public void learnt(JsonNode policy, List<TrainingSummary.Point> curve) {
        folder.ifPresent(run -> AtomicFiles.write(run.paramsFile(), Json.pretty(policy)));
        for (TrainingSummary.Point point : curve.subList(pointsReported, curve.size())) {
            session.emitter()
                    .emit(new RunEvent.Learnt(
                            (double) point.episodes() / problem.job().policyEpisodes(), point));
        }
        pointsReported = curve.size();
    }

    private static Tuned fileOf(Candidate candidate) {
        return new Tuned(candidate.space().name(), candidate.file().json());
    }

    /** Sets validation scenarios aside, evenly through the job's list, unless it has its own or too few to spare any. */
    private static TuningProblem withValidation(TuningProblem problem) {
        ScenarioSets<Scenario> scenarios = problem.scenarios();
        if (!scenarios.validation().isEmpty() || scenarios.train().size() < SET_ASIDE) {
            return problem;
        }
        List<Scenario> train = new ArrayList<>();
        List<Scenario> validation = new ArrayList<>();
        int offset = Math.floorMod(problem.job().seed(), SET_ASIDE);
        for (int i = 0; i < scenarios.train().size(); i++) {
            (i % SET_ASIDE == offset ? validation : train).add(scenarios.train().get(i));
        }
        return new TuningProblem(
                problem.job(),
                problem.engine(),
                new ScenarioSets<>(train, validation, scenarios.test()),
                problem.start(),
                problem.spaces(),
                problem.objectives(),
                problem.seeds());
    }
}
