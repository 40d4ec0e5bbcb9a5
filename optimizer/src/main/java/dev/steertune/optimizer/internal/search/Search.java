package dev.steertune.optimizer.internal.search;

import dev.steertune.optimizer.internal.budget.BudgetTracker;
import dev.steertune.optimizer.internal.budget.InstanceSets;
import dev.steertune.optimizer.spi.evaluation.Evaluator;
import dev.steertune.optimizer.spi.evaluation.InstanceSet;
import dev.steertune.optimizer.spi.job.Objectives;
import dev.steertune.optimizer.spi.job.ParameterEncoding;
import dev.steertune.optimizer.spi.job.TuningProblem;
import dev.steertune.simulator.spi.engine.SearchSpace;
import dev.steertune.simulator.spi.engine.Seeds;
import io.jenetics.util.RandomRegistry;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/**
 * The search, from the start to the final choice. It is a pure function of the problem, the outcomes and the budget
 * tracker's ticks, and never reads the test scenarios.
 *
 * <ol>
 *   <li>The starting parameters play every training instance.
 *   <li>Each combiner evolves on its island. After each round, the best third continue, and the last two get a round of their own.
 *   <li>The elite is refined, for a better winner and a wider front.
 *   <li>Instances that the search has not seen choose among the finalists and the start.
 * </ol>
 */
public final class Search {
    /** Raised whenever the same outcomes would lead to other episodes or to another winner. */
    public static final int VERSION = 3;

    /** The share of the search for evolution. Refining a winner for longer mostly overfits it. */
    private static final double EVOLUTION = 0.85;

    private static final double EVOLUTION_FOR_A_FRONT = 0.35;

    /** The share of the remaining evolution that a round among several combiners takes. */
    private static final double ROUND = 0.4;

    /** With fewer episodes than this in the first round, an island would not get past its first generation. */
    private static final long FEWEST_EPISODES = 110;

    /** The share of the search after which refinement turns to another goal or combiner. */
    private static final double REFINEMENT_TURN = 0.04;

    /** After so many generations with no new candidate, the space counts as exhausted. */
    private static final int MAX_IDLE_GENERATIONS = 20;

    private final TuningProblem problem;
    private final Evaluator evaluator;
    private final BudgetTracker tracker;
    private final Consumer<Leaderboard> observer;
    private final InstanceSets instanceSets;
    private final RaceRunner runner;
    private final CandidateBloomFilter tried = new CandidateBloomFilter();
    private final List<Island> islands = new ArrayList<>();
    private final Leaderboard leaderboard;
    private final EarlyStopping stopping;
    private long triedBefore;
    private int idleGenerations;

    /** The observer is called after each generation. */
    public Search(TuningProblem problem, Evaluator evaluator, BudgetTracker tracker, Consumer<Leaderboard> observer) {
        this.problem = problem;
        this.evaluator = evaluator;
        this.tracker = tracker;
        this.observer = observer;
        this.instanceSets = new InstanceSets(problem);
        InstanceSet training = instanceSets.training();
        this.runner = new RaceRunner(problem, training, startOf(problem.spaces().get(0), training), evaluator, tracker);
        this.leaderboard = new Leaderboard(islands, runner);
        this.stopping = new EarlyStopping(problem, runner);
    }

    /** Jenetics and the races draw from one {@code Random}, which gives the same numbers on every JDK. */
    public SearchResult run() {
        return RandomRegistry.with(new Random(Seeds.derive(problem.job().seed(), "search", 0)), random -> search());
    }

    private SearchResult search() {
        instanceSets.reserveForSelection(tracker);
        playBaseline();
        for (SearchSpace space : problem.spaces()) {
            islands.add(new Island(
                    islands.isEmpty() ? runner.baseline() : startOf(space, runner.instanceSet()), runner, tried));
        }
        observe();
        evolve(problem.objectives().kind() == Objectives.Kind.FRONT ? EVOLUTION_FOR_A_FRONT : EVOLUTION);
        refine();
        String stoppedBy = !runner.canAfford(runner.size())
                ? tracker.limitingBound()
                : stopping.isDue() ? "patience" : "exhaustion";
        return new FinalSelection(problem, leaderboard, runner, instanceSets.selection(tracker), evaluator)
                .result(tried.count(), stoppedBy);
    }

    /** If the baseline shows that there are too many instances for the budget, the later ones are dropped. */
    private void playBaseline() {
        double share = 1 / (3 + 1.5 * problem.spaces().size());
        runner.keepFirst((long) (share * tracker.episodeLimit()));
        int played = tracker.countsOnlyEpisodes() ? runner.size() : 0;
        do {
            played = Math.min(runner.size(), Math.max(4, 2 * played));
            runner.play(List.of(runner.baseline()), IntStream.range(0, played).toArray(), Long.MAX_VALUE);
        } while (played < runner.size() && tracker.spent() < share);
        runner.keepFirst(played);
    }

    /** Rounds among ever fewer combiners, until this share of the search is spent. */
    private void evolve(double until) {
        List<Island> running = affordableIslands(until);
        while (running.size() > 1) {
            round(running, ROUND * (until - tracker.searched()), running.size() < islands.size());
            if (stopping.isNearTheTop()) {
                return;
            }
            running = leaderboard.mostPromising(running).stream()
                    .filter(island -> !island.isExhausted())
                    .limit(running.size() > 2 ? Math.max(2, (running.size() + 2) / 3) : 1)
                    .toList();
        }
        round(running, until - tracker.searched(), true);
    }

    /** A small budget would be spread too thin over every combiner, so it goes to those whose starts do best. */
    private List<Island> affordableIslands(double until) {
        long places = Math.max(1, (long) (ROUND * until * tracker.expected()) / FEWEST_EPISODES);
        // Values that are tuned on thinned crowds can fail at full size, so the final selection needs the starts too.
        if (places >= islands.size() && !instanceSets.isThinned()) {
            return islands;
        }
        runner.play(islands.stream().map(island -> island.start).toList(), runner.allInstances());
        islands.forEach(Island::offerStart);
        observe();
        return leaderboard.mostPromising(islands).stream()
                .filter(island -> !island.start.space().dimensions().isEmpty())
                .limit(places)
                .toList();
    }

    /** Each island gets a part of the share that grows with the size of its space. */
    private void round(List<Island> running, double share, boolean mayStopEarly) {
        double perWeight =
                Math.max(0, share) / running.stream().mapToInt(Search::weight).sum();
        for (Island island : running) {
            double part = perWeight * weight(island);
            double until = tracker.searched() + part;
            long before = island.episodes();
            island.evolve(() -> before + (long) (part * tracker.expected()), () -> {
                observe();
                return tracker.searched() < until && !(mayStopEarly && running.size() == 1 && stopping.isDue());
            });
            observe();
        }
    }

    /** Takes turns for the winner and for the front's combiners. An early stop still leaves the front its first turn. */
    private void refine() {
        Objectives.Kind kind = problem.objectives().kind();
        for (int turn = 0; canRefine() && (turn == 0 || !stopping.isDue()); turn++) {
            boolean widens = kind == Objectives.Kind.FRONT || (kind == Objectives.Kind.SCORE && turn % 3 == 0);
            List<Candidate> points = widens ? leaderboard.front() : List.of(leaderboard.winner());
            Island island = leaderboard.islandOf(points.get(turn / 3 % points.size()));
            double until = tracker.searched() + REFINEMENT_TURN;
            if (island.start.space().dimensions().isEmpty()) {
                idleGenerations++;
                continue;
            }
            island.refine(widens ? RaceGoal.FRONT : RaceGoal.WINNER, tracker.expected() / 4, () -> {
                idleGenerations = tried.count() > triedBefore ? 0 : idleGenerations + 1;
                observe();
                return canRefine() && tracker.searched() < until;
            });
        }
    }

    private boolean canRefine() {
        return runner.canAfford(runner.size()) && idleGenerations < MAX_IDLE_GENERATIONS;
    }

    private void observe() {
        triedBefore = tried.count();
        stopping.observe(leaderboard);
        observer.accept(leaderboard);
    }

    private Candidate startOf(SearchSpace space, InstanceSet training) {
        ParameterEncoding encoding = new ParameterEncoding(space.dimensions());
        return new Candidate(
                space,
                new SearchSpaceCodec(encoding).encode(encoding.start()),
                encoding.start(),
                instanceSets.originals(training, space));
    }

    private static int weight(Island island) {
        return 8 + island.start.space().dimensions().size();
    }
}
