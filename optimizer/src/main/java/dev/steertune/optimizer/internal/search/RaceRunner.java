package dev.steertune.optimizer.internal.search;

import dev.steertune.optimizer.internal.budget.BudgetTracker;
import dev.steertune.optimizer.spi.evaluation.EpisodeRequest;
import dev.steertune.optimizer.spi.evaluation.Evaluator;
import dev.steertune.optimizer.spi.evaluation.InstanceSet;
import dev.steertune.optimizer.spi.job.TuningProblem;
import dev.steertune.simulator.spi.engine.Metric;
import dev.steertune.simulator.spi.engine.Outcome;
import dev.steertune.simulator.spi.engine.SearchSpace;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** Plays candidates on the instances of one set, within the budget, and ranks them. No episode is played twice. */
final class RaceRunner {
    /** An episode is cut off at this multiple of the time of the best success on its instance. */
    private static final double CUTOFF = 3;

    final MetricColumns columns;
    final Ranking ranking;
    final BudgetTracker tracker;

    private final Evaluator evaluator;
    private final Candidate baseline;
    private final boolean cutsOff;
    private final double[] bestScores;
    private final double[] cutoffs;
    private final Map<String, Long> spent = new HashMap<>();
    private InstanceSet instanceSet;

    /** The baseline must play every instance before any candidate is ranked. */
    RaceRunner(
            TuningProblem problem,
            InstanceSet instanceSet,
            Candidate baseline,
            Evaluator evaluator,
            BudgetTracker tracker) {
        this.columns = new MetricColumns(problem.engine().metrics(), problem.objectives());
        this.ranking = new Ranking(columns, problem.objectives());
        this.tracker = tracker;
        this.evaluator = evaluator;
        this.baseline = baseline;
        this.instanceSet = instanceSet;
        // Other objectives or limits may prefer a very slow agent.
        this.cutsOff = problem.objectives().leftToScore();
        this.bestScores = new double[instanceSet.size()];
        this.cutoffs = new double[instanceSet.size()];
        Arrays.fill(cutoffs, Double.POSITIVE_INFINITY);
    }

    InstanceSet instanceSet() {
        return instanceSet;
    }

    Candidate baseline() {
        return baseline;
    }

    int size() {
        return instanceSet.size();
    }

    int[] allInstances() {
        return IntStream.range(0, size()).toArray();
    }

    /** Drops the later instances, before any candidate has been ranked. */
    void keepFirst(long instances) {
        instanceSet = instanceSet.first(instances);
    }

    boolean canAfford(long episodes) {
        return tracker.remaining() >= episodes;
    }

    List<Candidate> play(List<Candidate> candidates, int[] instances) {
        return play(candidates, instances, tracker.remaining());
    }

    /** Plays one batch. Returns the first so many candidates whose missing episodes fit the allowance. */
    List<Candidate> play(List<Candidate> candidates, int[] instances, long allowance) {
        Map<Candidate, BitSet> missing = new LinkedHashMap<>();
        List<EpisodeRequest> batch = new ArrayList<>();
        for (Candidate candidate : candidates) {
            BitSet own = candidate.missing(instances);
            if (batch.size() + own.cardinality() > allowance) {
                break;
            }
            missing.put(candidate, own);
            spent.merge(candidate.space().name(), (long) own.cardinality(), Long::sum);
            own.stream()
                    .forEach(instance -> batch.add(instanceSet
                            .episode(candidate.file(), instance)
                            .withCutoff(candidate.equals(baseline) ? Double.POSITIVE_INFINITY : cutoffs[instance])));
        }
        Iterator<Outcome> outcomes = tracker.play(evaluator, batch).iterator();
        missing.forEach(
                (candidate, own) -> own.stream().forEach(instance -> record(candidate, instance, outcomes.next())));
        return List.copyOf(missing.keySet());
    }

    private void record(Candidate candidate, int instance, Outcome outcome) {
        candidate.record(instance, outcome);
        double score = columns.roughScore(outcome);
        double time = columns.value(outcome, columns.column(Metric.TIME));
        if (cutsOff && columns.value(outcome, MetricColumns.SUCCESS) == 1 && score > bestScores[instance] && time > 0) {
            bestScores[instance] = score;
            cutoffs[instance] = CUTOFF * time;
        }
    }

    /** The episodes that a combiner's candidates have played. */
    long spentOn(SearchSpace space) {
        return spent.getOrDefault(space.name(), 0L);
    }

    /** How many episodes a candidate must still play to have played every instance. */
    int missingEpisodes(Candidate candidate) {
        return candidate.missing(allInstances()).cardinality();
    }

    /** Of a candidate that has played every instance. */
    double[] means(Candidate candidate) {
        return candidate.means(played -> columns.means(played, allInstances()));
    }

    /** Of candidates that have played every instance. */
    List<Fitness> fitnesses(List<Candidate> candidates) {
        return ranking.fitnesses(candidates, this::means, means(baseline));
    }

    List<Fitness> fitnesses(List<Candidate> candidates, int[] instances) {
        return ranking.fitnesses(
                candidates, candidate -> columns.means(candidate, instances), columns.means(baseline, instances));
    }

    List<Candidate> rankForEvolution(List<Candidate> candidates, int[] instances) {
        return RaceGoal.WINNER.ranked(ranking.evolutionFitnesses(
                candidates, candidate -> columns.means(candidate, instances), columns.means(baseline, instances)));
    }
}
