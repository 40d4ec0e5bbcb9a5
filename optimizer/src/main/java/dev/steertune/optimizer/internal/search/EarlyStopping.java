package dev.steertune.optimizer.internal.search;

import dev.steertune.optimizer.spi.job.Budget;
import dev.steertune.optimizer.spi.job.Objectives;
import dev.steertune.optimizer.spi.job.TuningProblem;
import dev.steertune.simulator.spi.engine.Metric;
import java.util.List;

/** Says when more search is unlikely to gain: after the job's {@code patience}, or by itself if the job has no budget. */
final class EarlyStopping {
    /** With no budget, it stops after this share of the planned episodes without a gain. */
    private static final double PATIENCE = 0.25;

    /** With no budget, a smaller gain in score does not count. */
    private static final double LEAST_GAIN = 0.003;

    private static final double NEAR_THE_TOP = 0.98;

    private final Budget budget;
    private final Objectives objectives;
    private final RaceRunner runner;
    private List<Candidate> best = List.of();
    private long improvedAt;

    EarlyStopping(TuningProblem problem, RaceRunner runner) {
        this.budget = problem.job().budget();
        this.objectives = problem.objectives();
        this.runner = runner;
    }

    void observe(Leaderboard leaderboard) {
        if (budget.patience() != null || budget.automatic()) {
            List<Candidate> now =
                    objectives.kind() == Objectives.Kind.FRONT ? leaderboard.front() : List.of(leaderboard.winner());
            if (!best.containsAll(now) && !isTooSmallAGain(now.get(0))) {
                improvedAt = runner.tracker.episodes();
                best = now;
            }
        }
    }

    /** Whether a job with no budget has a winner that always succeeds, with a score too near 1 to gain visibly. */
    boolean isNearTheTop() {
        if (!budget.automatic() || budget.patience() != null || !objectives.leftToScore() || best.isEmpty()) {
            return false;
        }
        double[] means = runner.means(best.get(0));
        double score = means[runner.columns.column(Metric.SCORE)];
        return means[MetricColumns.SUCCESS] == 1 && score >= NEAR_THE_TOP && score <= 1;
    }

    boolean isDue() {
        if (isNearTheTop()) {
            return true;
        }
        Long patience = budget.patience();
        long idle = runner.tracker.episodes() - improvedAt;
        return patience != null ? idle >= patience : budget.automatic() && idle >= PATIENCE * runner.tracker.expected();
    }

    private boolean isTooSmallAGain(Candidate winner) {
        int score = runner.columns.column(Metric.SCORE);
        return budget.patience() == null
                && objectives.leftToScore()
                && !best.isEmpty()
                && Math.abs(runner.means(winner)[score] - runner.means(best.get(0))[score]) < LEAST_GAIN;
    }
}
