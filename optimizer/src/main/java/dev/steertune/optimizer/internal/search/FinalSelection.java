package dev.steertune.optimizer.internal.search;

import dev.steertune.optimizer.internal.budget.SelectionPlan;
import dev.steertune.optimizer.spi.evaluation.ConfidenceIntervals;
import dev.steertune.optimizer.spi.evaluation.Evaluator;
import dev.steertune.optimizer.spi.job.TuningProblem;
import dev.steertune.optimizer.spi.stored.Summary;
import dev.steertune.optimizer.spi.stored.Summary.Selection;
import dev.steertune.simulator.spi.engine.Metric;
import dev.steertune.simulator.spi.engine.Outcome;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Chooses the winner and the named picks on instances that the search has not seen. The start stays the winner unless
 * a finalist is better there beyond chance. If there are no such instances, the training decides.
 */
final class FinalSelection {
    /** A finalist may fail this much more often than the best one on the training scenarios as they are written. */
    private static final double WRITTEN_TOLERANCE = 0.01;

    private final TuningProblem problem;
    private final Leaderboard leaderboard;
    private final RaceRunner training;
    private final SelectionPlan plan;
    private final RaceRunner unseen;
    private final RegressionGuard guard;

    /** For the start and each finalist, its copy with the outcomes on the unseen instances. */
    private final Map<Candidate, Candidate> copies = new LinkedHashMap<>();

    FinalSelection(
            TuningProblem problem,
            Leaderboard leaderboard,
            RaceRunner training,
            SelectionPlan plan,
            Evaluator evaluator) {
        this.problem = problem;
        this.leaderboard = leaderboard;
        this.training = training;
        this.plan = plan;
        this.guard = new RegressionGuard(training.columns, problem.objectives(), RegressionGuard.SELECTION_MARGIN);
        if (plan.instances().size() == 0) {
            this.unseen = training;
            return;
        }
        for (Candidate finalist : finalists()) {
            int[] originals = plan.instances().originals(List.of(finalist.file().runner(problem.engine())));
            copies.put(finalist, new Candidate(finalist.space(), finalist.genotype(), finalist.values(), originals));
        }
        this.unseen =
                new RaceRunner(problem, plan.instances(), copyOf(training.baseline()), evaluator, training.tracker);
        // The start goes first, as its times set the cut-offs.
        unseen.play(List.of(unseen.baseline()), unseen.allInstances(), Long.MAX_VALUE);
        unseen.play(List.copyOf(copies.values()), unseen.allInstances(), Long.MAX_VALUE);
    }

    SearchResult result(long candidates, String stoppedBy) {
        Candidate start = training.baseline();
        List<Candidate> ranked = rankedFinalists();
        Candidate winner = ranked.stream()
                .filter(each -> verdict(each) == Selection.Verdict.BETTER)
                .findFirst()
                .orElse(start);
        Selection.Verdict verdict = !winner.equals(start)
                ? Selection.Verdict.BETTER
                : ranked.stream()
                        .filter(each -> !each.equals(start))
                        .findFirst()
                        .map(this::verdict)
                        .orElse(Selection.Verdict.NOT_BETTER);
        Map<String, Candidate> picks = picks(winner, ranked);
        Map<Candidate, List<Outcome>> outcomes = new LinkedHashMap<>();
        copies.forEach((finalist, copy) -> outcomes.put(
                finalist,
                IntStream.of(unseen.allInstances()).mapToObj(copy::outcome).toList()));
        return new SearchResult(
                training.instanceSet(),
                start,
                Stream.concat(picks.values().stream(), leaderboard.front().stream())
                        .distinct()
                        .limit(Leaderboard.MAX_POINTS)
                        .toList(),
                picks,
                leaderboard.leadersWith(winner),
                plan.instances(),
                outcomes,
                new Selection(plan.basis(), plan.instances().size(), plan.thinned(), winner.equals(start), verdict),
                training.ranking.excess(training.means(winner)) == 0,
                candidates,
                stoppedBy);
    }

    /**
     * The start, and then by priority: the best in training, its combiner's defaults if the crowds were thinned, the best
     * of other combiners, and the front's safest.
     */
    private List<Candidate> finalists() {
        List<Candidate> best = leaderboard.ranked();
        List<Candidate> leaders = leaderboard.leaders();
        Stream<Candidate> safest =
                leaderboard.front().stream().skip(1).sorted(bySafety(training)).limit(1);
        Stream<Candidate> untuned = Stream.of(leaderboard.islandOf(best.get(0)).start)
                .filter(start -> plan.thinned() && training.missingEpisodes(start) == 0);
        return Stream.of(
                        Stream.of(training.baseline()),
                        best.stream().limit(1),
                        untuned,
                        leaders.stream().limit(2),
                        safest,
                        best.stream().limit(3),
                        leaders.stream().limit(3),
                        best.stream())
                .flatMap(stream -> stream)
                .distinct()
                .limit(1L + plan.finalists())
                .toList();
    }

    private List<Candidate> rankedFinalists() {
        if (copies.isEmpty()) {
            return leaderboard.ranked();
        }
        List<Candidate> finalists = List.copyOf(copies.keySet());
        List<Candidate> ranked = new ArrayList<>(RaceGoal.WINNER.ranked(unseen.ranking.fitnesses(
                finalists, finalist -> unseen.means(copyOf(finalist)), unseen.means(unseen.baseline()), guard)));
        if (problem.objectives().leftToScore()) {
            // Users watch their own scenarios first, so a finalist that fails more of those goes to the back.
            double best =
                    finalists.stream().mapToDouble(this::successAsWritten).max().orElseThrow();
            ranked.sort(Comparator.comparing(finalist -> successAsWritten(finalist) < best - WRITTEN_TOLERANCE));
        }
        return ranked;
    }

    private Selection.Verdict verdict(Candidate finalist) {
        Candidate copy = copyOf(finalist);
        double[] means = unseen.means(copy);
        double[] start = unseen.means(unseen.baseline());
        List<Fitness> pair = unseen.ranking.fitnesses(List.of(copy, unseen.baseline()), unseen::means, start, guard);
        boolean isAhead = pair.get(0).compareWith(pair.get(1)) < 0;
        // A start that crashes the game or breaks the job's limits is not worth keeping.
        if (isAhead
                && (means[MetricColumns.BROKEN] < start[MetricColumns.BROKEN]
                        || unseen.ranking.excess(means) < unseen.ranking.excess(start))) {
            return Selection.Verdict.BETTER;
        }
        if (guard.of(means, start) > 0) {
            return guard.failures(means, start) > 0
                    ? Selection.Verdict.FAILS_MORE
                    : guard.jitter(means, start) > 0 ? Selection.Verdict.JITTERS_MORE : Selection.Verdict.SLOWER;
        }
        if (!isAhead) {
            return Selection.Verdict.NOT_BETTER;
        }
        if (problem.objectives().leftToScore()
                && successAsWritten(finalist) < successAsWritten(training.baseline()) - WRITTEN_TOLERANCE) {
            return Selection.Verdict.FAILS_MORE;
        }
        return copies.isEmpty() || unseen.ranking.criteria().stream().anyMatch(cost -> gainsBeyondChance(copy, cost))
                ? Selection.Verdict.BETTER
                : Selection.Verdict.WITHIN_CHANCE;
    }

    private boolean gainsBeyondChance(Candidate copy, ToDoubleFunction<Outcome> cost) {
        int[] instances = unseen.allInstances();
        double[] gains = IntStream.of(instances)
                .mapToDouble(
                        i -> cost.applyAsDouble(unseen.baseline().outcome(i)) - cost.applyAsDouble(copy.outcome(i)))
                .toArray();
        int[] episodes = IntStream.of(instances)
                .map(i -> Math.max(copy.originalOf(i), unseen.baseline().originalOf(i)))
                .toArray();
        return ConfidenceIntervals.isGain(gains, episodes);
    }

    /** Of equally good candidates, a pick takes one that no other pick has. */
    private Map<String, Candidate> picks(Candidate winner, List<Candidate> finalists) {
        Map<String, Candidate> picks = new LinkedHashMap<>(Map.of(Summary.BALANCED, winner));
        List<Candidate> points =
                Stream.concat(leaderboard.front().stream(), Stream.of(winner)).toList();
        if (training.columns.has(Metric.COLLISIONS)) {
            // An agent that gives up never collides, so only those that complete about as often as the winner count.
            Stream<Candidate> choices = (copies.isEmpty() ? points : finalists)
                    .stream().filter(each -> completion(each) >= Ranking.ENOUGH_COMPLETION * completion(winner));
            picks.put(
                    Summary.CAUTIOUS,
                    choices.min(Comparator.comparing(this::copyOf, bySafety(unseen))
                                    .thenComparing(picks::containsValue))
                            .orElseThrow());
        }
        if (training.columns.has(Metric.TIME)) {
            picks.put(
                    Summary.FAST,
                    points.stream()
                            .min(by(training, Metric.TIME).thenComparing(picks::containsValue))
                            .orElseThrow());
        }
        return picks;
    }

    private double completion(Candidate finalist) {
        return unseen.means(copyOf(finalist))[MetricColumns.COMPLETED];
    }

    private double successAsWritten(Candidate candidate) {
        int[] written = IntStream.of(training.allInstances())
                .filter(training.instanceSet()::isAsWritten)
                .toArray();
        return written.length == 0 ? 0 : training.columns.means(candidate, written)[MetricColumns.SUCCESS];
    }

    private Candidate copyOf(Candidate finalist) {
        return copies.getOrDefault(finalist, finalist);
    }

    /** With a safety filter nothing may collide, and getting stuck is then the failure to avoid. */
    private static Comparator<Candidate> bySafety(RaceRunner runner) {
        return by(runner, Metric.COLLISIONS)
                .thenComparing(by(runner, Metric.SUCCESS))
                .thenComparing(by(runner, Metric.CLEARANCE));
    }

    private static Comparator<Candidate> by(RaceRunner runner, String metric) {
        return Comparator.comparingDouble(
                candidate -> runner.ranking.cost(runner.means(candidate), runner.columns.column(metric)));
    }
}
