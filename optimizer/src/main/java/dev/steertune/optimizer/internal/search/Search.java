package dev.steertune.optimizer.internal.search;

import dev.steertune.optimizer.spi.evaluation.Evaluator;
import dev.steertune.optimizer.spi.job.Objectives;
import dev.steertune.optimizer.spi.job.ParameterEncoding;
import dev.steertune.optimizer.spi.job.TuningProblem;
import dev.steertune.simulator.spi.engine.Outcome;
import dev.steertune.simulator.spi.engine.SearchSpace;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/**
 * The search, from the start to the final choice. It is a pure function of the problem, the outcomes and the meter's
 * ticks, and never looks at the test scenarios.
 *
 * <ol>
 *   <li>The starting parameters play the whole training instance set.
 *   <li>Every combiner evolves; round by round the best third go on with more of the budget.
 *   <li>The elite is refined, towards a better winner and a wider front.
 *   <li>The validation scenarios, if there are any, choose among the best.
 * </ol>
 */
public final class Search {
    /** Raised whenever the same outcomes would lead to other episodes or to another winner. */
    public static final int VERSION = 2;

    /** The share of the budget for evolution. Refining a winner for longer mostly fits it to its training's luck. */
    private static final double EVOLUTION = 0.85;

    private static final double EVOLUTION_FOR_A_FRONT = 0.35;
    /** The share of what is left for evolution that a round among several combiners takes. */
    private static final double ROUND = 0.4;

    private final TuningProblem problem;
    private final BudgetTracker tracker;
    private final Consumer<Leaderboard> observer;
    private final InstanceSets instanceSets;
    private final RaceRunner runner;
    private final Evaluator evaluator;
    private final CandidateBloomFilter tried = new CandidateBloomFilter();
    private final List<Island> islands = new ArrayList<>();
    private final Leaderboard leaderboard;
    private final IslandModel evolution;
    private List<Candidate> bestSoFar = List.of();
    private long improvedAt;

    /** The observer is called after each generation. */
    public Search(TuningProblem problem, Evaluator evaluator, BudgetTracker tracker, Consumer<Leaderboard> observer) {
        this.problem = problem;
        this.tracker = tracker;
        this.observer = observer;
        this.instanceSets = new InstanceSets(problem);
        this.runner =
                new RaceRunner(problem, instanceSets.of(problem.scenarios().train(), "train"), evaluator, tracker);
        this.evaluator = evaluator;
        this.leaderboard = new Leaderboard(islands, runner);
        this.evolution = new IslandModel(runner, problem.job().seed());
    }

    public SearchResult run() {
        Long limit = problem.job().budget().episodes();
        tracker.reserve(limit == null ? 0 : validation(limit).allowance());
        open();
        Objectives.Kind kind = problem.objectives().kind();
        compete(kind == Objectives.Kind.FRONT ? EVOLUTION_FOR_A_FRONT : EVOLUTION);
        refine(kind);
        String stoppedBy = stoppedBy();
        FinalSelection validation = validation(tracker.expected());
        Map<Candidate, List<Outcome>> finalists = validation.choose(leaderboard.ranked());
        Candidate winner = finalists.keySet().stream().findFirst().orElseGet(leaderboard::winner);
        return leaderboard.result(winner, validation.instanceSet, finalists, tried.count(), stoppedBy);
    }

    private FinalSelection validation(long budget) {
        return new FinalSelection(problem, instanceSets, evaluator, tracker, budget);
    }

    /** Plays the baseline. If that shows the instance set to be too long for the budget, the instance set is cut short. */
    private void open() {
        double share = 1 / (3 + 1.5 * problem.spaces().size());
        Long limit = problem.job().budget().episodes();
        if (limit != null) {
            runner.keepFirst((int) Math.min(Integer.MAX_VALUE, (long) (share * limit)));
        }
        Candidate baseline =
                startOf(problem.spaces().get(0), originals(problem.spaces().get(0)));
        int played = tracker.isTimed() ? 0 : runner.size();
        do {
            played = Math.min(runner.size(), Math.max(4, 2 * played));
            runner.play(List.of(baseline), IntStream.range(0, played).toArray(), Long.MAX_VALUE);
        } while (played < runner.size() && tracker.spent() < share);
        runner.keepFirst(played);
        runner.ranking.startsFrom(runner.means(baseline));
        for (SearchSpace space : problem.spaces()) {
            int[] originals = originals(space);
            Candidate start = islands.isEmpty() ? baseline : startOf(space, originals);
            InstanceSampler sampler = new InstanceSampler(runner.columns, baseline, runner.size());
            islands.add(new Island(start, originals, runner, sampler, tried));
        }
        observe();
    }

    /** Rounds among ever fewer combiners, until this share of the budget is spent. */
    private void compete(double until) {
        List<Island> running = islands;
        while (running.size() > 1) {
            round(running, tracker.spent() + ROUND * (until - tracker.spent()), false);
            List<Island> entered = running;
            running = leaderboard.leaders().stream()
                    .map(leaderboard::islandOf)
                    .filter(island -> entered.contains(island) && !island.isExhausted())
                    .limit((running.size() + 2) / 3)
                    .toList();
        }
        round(running, until, true);
    }

    /** They evolve side by side, and each gets a part that grows with the size of its space. */
    private void round(List<Island> running, double until, boolean mayGiveUp) {
        double perWeight = Math.max(0, until - tracker.spent())
                / running.stream().mapToInt(Search::budgetWeight).sum();
        Map<Island, Long> had = new HashMap<>();
        running.forEach(island -> had.put(island, island.episodes()));
        List<Island> going = running;
        while (!going.isEmpty()) {
            for (Island island : going) {
                long part = (long) (perWeight * budgetWeight(island) * tracker.expected());
                island.planFor(had.getOrDefault(island, 0L) + part);
            }
            evolution.explore(going);
            observe();
            boolean isOver = tracker.spent() >= until || !canGoOn(running) || (mayGiveUp && isStale());
            going = isOver
                    ? List.of()
                    : going.stream().filter(Island::wantsMore).toList();
        }
        evolution.intensify(running);
        observe();
    }

    /** Takes the front's combiners in turn, until the budget cannot see one more candidate through. */
    private void refine(Objectives.Kind kind) {
        int failedAttempts = 0;
        for (int turn = 0; tracker.remaining() >= runner.size() && failedAttempts < 20 && !isStale(); turn++) {
            boolean widens = kind == Objectives.Kind.FRONT || (kind == Objectives.Kind.SCORE && turn % 3 == 1);
            List<Candidate> points = widens ? leaderboard.front() : List.of(leaderboard.winner());
            Island island = leaderboard.islandOf(points.get(turn / 3 % points.size()));
            island.planFor(tracker.expected() / 4);
            long before = tried.count();
            if (!island.isExhausted()) {
                evolution.refine(island, widens ? RaceGoal.FRONT : RaceGoal.WINNER);
            }
            failedAttempts = tried.count() > before ? 0 : failedAttempts + 1;
            observe();
        }
    }

    /** Whether another generation would leave each of them enough for a challenge. */
    private boolean canGoOn(List<Island> running) {
        return tracker.remaining()
                >= running.stream().mapToLong(Island::generationCost).sum();
    }

    private void observe() {
        if (problem.job().budget().patience() != null) {
            boolean wantsFront = problem.objectives().kind() == Objectives.Kind.FRONT;
            List<Candidate> best = wantsFront ? leaderboard.front() : List.of(leaderboard.winner());
            if (!bestSoFar.containsAll(best)) {
                improvedAt = tracker.episodes();
            }
            bestSoFar = best;
        }
        observer.accept(leaderboard);
    }

    private boolean isStale() {
        Long patience = problem.job().budget().patience();
        return patience != null && tracker.episodes() - improvedAt >= patience;
    }

    private String stoppedBy() {
        if (tracker.remaining() < runner.size()) {
            return tracker.isShortOfTime() ? "seconds" : "episodes";
        }
        return isStale() ? "patience" : "exhaustion";
    }

    private int[] originals(SearchSpace space) {
        return instanceSets.originals(runner.instanceSet(), space);
    }

    private static Candidate startOf(SearchSpace space, int[] originals) {
        ParameterEncoding encoding = new ParameterEncoding(space.dimensions());
        return new Candidate(space, encoding.encode(encoding.start()), encoding.start(), originals);
    }

    private static int budgetWeight(Island island) {
        return 8 + island.space.dimensions().size();
    }
}
