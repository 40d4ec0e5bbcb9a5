package dev.steertune.optimizer.internal.search;

import dev.steertune.optimizer.internal.episodes.Evaluator;
import dev.steertune.optimizer.internal.episodes.Panel;
import dev.steertune.optimizer.internal.job.Problem;
import dev.steertune.simulator.spi.engine.Outcome;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** The final choice on a job's validation scenarios, among the few that did best in training. */
final class Validation {
    private static final int FINALISTS = 6;
    /** It takes at most one in so many of the budget's episodes. */
    private static final int SHARE = 5;

    final Panel panel;

    private final Problem problem;
    private final Referee referee;
    private final long allowance;

    Validation(Problem problem, Panels panels, Evaluator evaluator, Meter meter, long budget) {
        long most = budget / SHARE;
        this.problem = problem;
        this.panel = panels.of(problem.stages().validation(), "validation").first(most / 2);
        this.referee = new Referee(problem, panel, evaluator, meter);
        this.allowance = most < 2 ? 0 : Math.min(most, (long) FINALISTS * panel.size());
    }

    /** The episodes to keep back for it; 0 if the job has no such scenarios. */
    long allowance() {
        return allowance;
    }

    /** The finalists' outcomes, the winner's first. Training breaks ties. */
    Map<Candidate, List<Outcome>> choose(List<Candidate> ranked) {
        Map<Candidate, Candidate> trained = new LinkedHashMap<>();
        for (Candidate finalist : ranked.subList(0, allowance == 0 ? 0 : Math.min(FINALISTS, ranked.size()))) {
            int[] originals = panel.originals(List.of(finalist.file().player(problem.engine())));
            trained.put(new Candidate(finalist.space(), finalist.genes(), finalist.values(), originals), finalist);
        }
        List<Candidate> played = referee.play(
                List.copyOf(trained.keySet()), IntStream.range(0, panel.size()).toArray(), allowance);
        Map<Candidate, List<Outcome>> outcomes = new LinkedHashMap<>();
        for (Candidate copy : Aim.WINNER.ranked(referee.standings(played))) {
            outcomes.put(
                    trained.get(copy),
                    IntStream.range(0, panel.size()).mapToObj(copy::outcome).toList());
        }
        return outcomes;
    }
}
