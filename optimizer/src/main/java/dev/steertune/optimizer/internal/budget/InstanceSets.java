package dev.steertune.optimizer.internal.budget;

import dev.steertune.optimizer.spi.evaluation.InstanceSet;
import dev.steertune.optimizer.spi.evaluation.LazyParameterFile;
import dev.steertune.optimizer.spi.job.Budget;
import dev.steertune.optimizer.spi.job.ParameterEncoding;
import dev.steertune.optimizer.spi.job.TuningProblem;
import dev.steertune.optimizer.spi.stored.Summary.Selection.Basis;
import dev.steertune.simulator.spi.engine.EpisodeRunner;
import dev.steertune.simulator.spi.engine.Scenario;
import dev.steertune.simulator.spi.engine.SearchSpace;
import dev.steertune.simulator.spi.engine.Seeds;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * Makes a problem's instance sets, and sizes them by its budget. Unless the job turns {@code vary} off, training plays
 * variations of its scenarios and thinned crowds, and the final selection plays other variations at full size.
 */
public final class InstanceSets {
    /** Of so many rounds of the training scenarios, the first is played as written. */
    private static final int ROUNDS_PER_WRITTEN = 4;

    private static final int MAX_VARIED_INSTANCES = 600;

    /** What a job that limits only its time is planned as. */
    private static final long TIMED_EPISODES = 28_000;

    private static final int FINALISTS = 6;

    /** The final selection's share of the budget. Full-size crowds need more of the time or work. */
    private static final double SELECTION_SHARE = 0.12;

    private static final double MAX_SELECTION_SHARE = 0.2;
    private static final double THINNED_SELECTION_SHARE = 0.4;

    /** A small budget gives the selection fewer finalists before it gives it fewer instances than this. */
    private static final int ENOUGH_INSTANCES = 30;

    /** Fewer variations or seeds than this could not show any gain beyond chance, so the training decides. */
    private static final int FEWEST_INSTANCES = 8;

    private final TuningProblem problem;
    private final Map<String, List<EpisodeRunner>> runners = new LinkedHashMap<>();
    private final IdentityHashMap<Scenario, Scenario> thinned = new IdentityHashMap<>();
    private final long episodes;
    private final InstanceSet training;

    public InstanceSets(TuningProblem problem) {
        this.problem = problem;
        problem.spaces().forEach(space -> runners.put(space.name(), typicalRunners(space)));
        List<Scenario> train = problem.scenarios().train();
        if (problem.job().varies()) {
            train.forEach(scenario -> problem.engine()
                    .thinned(scenario, Seeds.derive(problem.job().seed(), "thin", thinned.size()))
                    .ifPresent(smaller -> thinned.put(scenario, smaller)));
        }
        Budget budget = problem.job().budget();
        this.episodes = budget.automatic()
                ? (long) Math.min(
                        BudgetTracker.AUTOMATIC_EPISODES,
                        BudgetTracker.automaticWork(problem)
                                / meanSteps(
                                        train.stream().map(this::forTraining).toList()))
                : Objects.requireNonNullElse(budget.episodes(), TIMED_EPISODES);
        this.training = makeTraining(train);
    }

    public InstanceSet training() {
        return training;
    }

    /** Whether the training plays smaller crowds than the scenarios have. */
    public boolean isThinned() {
        return !thinned.isEmpty();
    }

    /** These scenarios as written. A few whose episodes depend on the seed are repeated on many seeds. */
    public InstanceSet asWritten(List<Scenario> scenarios, String purpose) {
        return InstanceSet.of(scenarios, problem.job().seed(), purpose)
                .repeated(problem.seeds(), seededInstances(), allRunners());
    }

    /** For each instance, the first that is the same episode under this combiner. */
    public int[] originals(InstanceSet instanceSet, SearchSpace space) {
        return instanceSet.originals(runners.getOrDefault(space.name(), List.of()));
    }

    public void reserveForSelection(BudgetTracker tracker) {
        long allowance =
                selectionEpisodes(tracker.episodeLimit() == Long.MAX_VALUE ? episodes : tracker.episodeLimit());
        tracker.reserve(allowance, allowance == 0 ? 0 : thinned.isEmpty() ? SELECTION_SHARE : THINNED_SELECTION_SHARE);
    }

    /** The unseen instances, and as many finalists as the reserve has room for. */
    public SelectionPlan selection(BudgetTracker tracker) {
        boolean hasValidation = !problem.scenarios().validation().isEmpty();
        List<Scenario> scenarios = hasValidation
                ? problem.scenarios().validation()
                : problem.scenarios().train();
        // The scenarios as written are unseen if they are for validation, or if the search played them thinned.
        int written = hasValidation || isThinned() ? scenarios.size() : 0;
        long affordable = affordableEpisodes(tracker, scenarios);
        InstanceSet unseen = InstanceSet.of(scenarios, problem.job().seed(), "validation")
                .sized(selectionSize(affordable, written))
                .replacing((instance, scenario) ->
                        instance < written ? scenario : varied(scenario, "selection", instance));
        if (!unseen.hasReplacements() && !isSeeded(scenarios)) {
            unseen = unseen.sized(Math.min(unseen.size(), written));
        }
        if (unseen.size() == 0) {
            return new SelectionPlan(unseen, 0, Basis.TRAINING, isThinned());
        }
        Basis basis = hasValidation
                ? Basis.VALIDATION
                : written > 0 || unseen.hasReplacements() ? Basis.VARIATIONS : Basis.SEEDS;
        return new SelectionPlan(unseen, (int) Math.min(FINALISTS, affordable / unseen.size() - 1), basis, isThinned());
    }

    /** How many episodes of these scenarios the reserved episodes and the reserved work both allow. */
    private long affordableEpisodes(BudgetTracker tracker, List<Scenario> scenarios) {
        long limit = tracker.episodeLimit();
        long byCount = Math.min(
                limit - tracker.episodes(), selectionEpisodes(limit == Long.MAX_VALUE ? tracker.episodes() : limit));
        if (problem.job().budget().automatic()) {
            // A search that stopped early has left little to choose among.
            byCount = Math.min(byCount, Math.max((1L + FINALISTS) * ENOUGH_INSTANCES, tracker.episodes() / 4));
        }
        long byWork = (long) (tracker.reservedWork() / meanSteps(scenarios));
        return Math.min(byCount, Math.max(2 * FEWEST_INSTANCES, byWork));
    }

    /** Drops finalists, down to one, before it drops a written scenario or has too few instances. */
    private static long selectionSize(long affordable, int written) {
        long needed = Math.max(1, Math.max(written, Math.min(ENOUGH_INSTANCES, affordable / 3)));
        long players = Math.max(2, Math.min(1 + FINALISTS, affordable / needed));
        return Math.min(affordable / players, Math.max(written, MAX_VARIED_INSTANCES));
    }

    private long selectionEpisodes(long budget) {
        int validation = problem.scenarios().validation().size();
        long most = (long) (MAX_SELECTION_SHARE * budget);
        if (!training.hasReplacements() && !isSeeded(problem.scenarios().train())) {
            return Math.min(
                    most,
                    (1L + FINALISTS)
                            * Math.max(validation, isSeeded(problem.scenarios().validation()) ? seededInstances() : 0));
        }
        long usual = Math.min((long) (SELECTION_SHARE * budget), (1L + FINALISTS) * MAX_VARIED_INSTANCES);
        long allowance = Math.min(most, Math.max(usual, (1L + FINALISTS) * Math.max(validation, ENOUGH_INSTANCES)));
        return validation == 0 && allowance < 2 * FEWEST_INSTANCES ? 0 : allowance;
    }

    private InstanceSet makeTraining(List<Scenario> train) {
        InstanceSet written = asWritten(train, "train");
        if (!problem.job().varies()) {
            return written;
        }
        long wanted = Math.max(seededInstances(), Math.min(MAX_VARIED_INSTANCES, episodes / 100));
        long size = problem.seeds() > 0 && isSeeded(train)
                ? written.size()
                : Math.max(wanted, train.size() + Math.min(wanted, train.size()) / 2);
        InstanceSet varied = written.sized(size)
                .replacing((instance, scenario) -> instance / train.size() % ROUNDS_PER_WRITTEN == 0
                        ? forTraining(scenario)
                        : varied(forTraining(scenario), "variation", instance));
        return varied.hasReplacements() ? varied : written;
    }

    private Scenario forTraining(Scenario scenario) {
        return thinned.getOrDefault(scenario, scenario);
    }

    private Scenario varied(Scenario scenario, String purpose, int instance) {
        return problem.job().varies()
                ? problem.engine()
                        .variation(scenario, Seeds.derive(problem.job().seed(), purpose, instance))
                        .orElse(scenario)
                : scenario;
    }

    private long seededInstances() {
        return Math.max(4, Math.min(200, Math.round(0.6 * Math.sqrt((double) episodes))));
    }

    private double meanSteps(List<Scenario> scenarios) {
        return Math.max(
                1,
                scenarios.stream()
                        .mapToDouble(
                                scenario -> problem.engine().workload(scenario).expectedSteps())
                        .average()
                        .orElse(0));
    }

    private boolean isSeeded(List<Scenario> scenarios) {
        return allRunners().stream().anyMatch(runner -> scenarios.stream().anyMatch(runner::usesSeed));
    }

    private List<EpisodeRunner> allRunners() {
        return runners.values().stream().flatMap(List::stream).toList();
    }

    /** Those of the start and of two opposite corners of the space, which together show whether seeds matter. */
    private List<EpisodeRunner> typicalRunners(SearchSpace space) {
        ParameterEncoding encoding = new ParameterEncoding(space.dimensions());
        List<double[]> points = new ArrayList<>(List.of(encoding.start()));
        for (double gene : new double[] {0, ParameterEncoding.clamp(1)}) {
            double[] genes = new double[encoding.size()];
            Arrays.fill(genes, gene);
            points.add(encoding.decode(genes));
        }
        return points.stream()
                .map(values -> new LazyParameterFile(() -> space.parameterFile(values)).runner(problem.engine()))
                .toList();
    }
}
