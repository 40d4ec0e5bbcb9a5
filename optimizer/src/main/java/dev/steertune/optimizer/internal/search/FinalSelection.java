package dev.steertune.optimizer.internal.search;

import dev.steertune.optimizer.spi.evaluation.Evaluator;
import dev.steertune.optimizer.spi.evaluation.InstanceSet;
import dev.steertune.optimizer.spi.job.TuningProblem;
import dev.steertune.simulator.spi.engine.Outcome;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** The final choice on a job's validation scenarios, among the few that did best in training. */
final class FinalSelection {
    private static final int FINALISTS = 6;
    /** It takes at most one in so many of the budget's episodes. */
    private static final int SHARE = 5;

    final InstanceSet instanceSet;

    private final TuningProblem problem;
    private final RaceRunner runner;
    private final long allowance;

    FinalSelection(
            TuningProblem problem, InstanceSets instanceSets, Evaluator evaluator, BudgetTracker tracker, long budget) {
        long most = budget / SHARE;
        this.problem = problem;
        this.instanceSet =
                instanceSets.of(problem.scenarios().validation(), "validation").first(most / 2);
        this.runner = new RaceRunner(problem, instanceSet, evaluator, tracker);
        this.allowance = most < 2 ? 0 : Math.min(most, (long) FINALISTS * instanceSet.size());
    }

    /** The episodes to keep back for it; 0 if the job has no such scenarios. */
    long allowance() {
        return allowance;
    }

    /** The finalists' outcomes, the winner's first. Training breaks ties. */
    Map<Candidate, List<Outcome>> choose(List<Candidate> ranked) {
        Map<Candidate, Candidate> trained = new LinkedHashMap<>();
        for (Candidate finalist : ranked.subList(0, allowance == 0 ? 0 : Math.min(FINALISTS, ranked.size()))) {
            int[] originals = instanceSet.originals(List.of(finalist.file().runner(problem.engine())));
            trained.put(new Candidate(finalist.space(), finalist.genes(), finalist.values(), originals), finalist);
        }
        List<Candidate> played = runner.play(
                List.copyOf(trained.keySet()),
                IntStream.range(0, instanceSet.size()).toArray(),
                allowance);
        Map<Candidate, List<Outcome>> outcomes = new LinkedHashMap<>();
        for (Candidate copy : RaceGoal.WINNER.ranked(runner.fitnesses(played))) {
            outcomes.put(
                    trained.get(copy),
                    IntStream.range(0, instanceSet.size())
                            .mapToObj(copy::outcome)
                            .toList());
        }
        return outcomes;
    }
}
