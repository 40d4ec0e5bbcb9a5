package dev.steertune.optimizer.internal.budget;

import dev.steertune.optimizer.spi.evaluation.EpisodeRequest;
import dev.steertune.optimizer.spi.evaluation.Evaluator;
import dev.steertune.optimizer.spi.evaluation.OutcomeMetricReader;
import dev.steertune.optimizer.spi.job.Budget;
import dev.steertune.optimizer.spi.job.TuningProblem;
import dev.steertune.simulator.spi.engine.Engine;
import dev.steertune.simulator.spi.engine.Metric;
import dev.steertune.simulator.spi.engine.Outcome;
import dev.steertune.simulator.spi.engine.Scenario;
import dev.steertune.simulator.spi.engine.Workload;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.function.LongToIntFunction;

/**
 * Counts the episodes, the simulated work and the time that a search has spent. Time is recorded as ticks: the episode
 * count at each hundredth of the time budget. The ticks are enough to reproduce a timed run.
 */
public final class BudgetTracker {
    public static final int TICKS = 100;

    /** A job with no budget gets at most so many episodes. */
    static final long AUTOMATIC_EPISODES = 12_000;

    /** And at most so many agent steps for one training scenario, rising with more of them to the second figure. */
    private static final double AUTOMATIC_WORK = 3e7;

    private static final double MAX_AUTOMATIC_WORK = 9e7;

    /** What a timed run plans for until its first tick. */
    private static final long FIRST_GUESS = 2_000;

    private final Engine engine;
    private final int timeMetric;
    private final long limit;
    private final double workLimit;
    private final boolean timed;
    private final LongToIntFunction clock;
    private final List<Long> ticks = new ArrayList<>();
    private final IdentityHashMap<Scenario, Workload> workloads = new IdentityHashMap<>();
    private ProgressListener listener = (played, share) -> {};
    private long episodes;
    private double work;
    private double reported;
    private long reservedEpisodes;
    private double reservedShare;

    /** Receives the episodes played and the share of the budget spent, on the search's thread. */
    public interface ProgressListener {
        void progress(long episodes, double spent);
    }

    /** The clock says how many hundredths of the time have passed once so many episodes are played. */
    public BudgetTracker(TuningProblem problem, LongToIntFunction clock) {
        Budget budget = problem.job().budget();
        this.engine = problem.engine();
        this.timeMetric = new OutcomeMetricReader(engine.metrics()).indexOf(Metric.TIME);
        this.limit =
                budget.automatic() ? AUTOMATIC_EPISODES : Objects.requireNonNullElse(budget.episodes(), Long.MAX_VALUE);
        this.workLimit = budget.automatic() ? automaticWork(problem) : Double.POSITIVE_INFINITY;
        this.timed = budget.seconds() != null;
        this.clock = clock;
    }

    static double automaticWork(TuningProblem problem) {
        return Math.min(
                MAX_AUTOMATIC_WORK,
                AUTOMATIC_WORK * StrictMath.cbrt(problem.scenarios().train().size()));
    }

    public void reportTo(ProgressListener progress) {
        listener = progress;
    }

    /** Plays a batch and counts it. A long batch also reports its progress on the way. */
    public List<Outcome> play(Evaluator evaluator, List<EpisodeRequest> batch) {
        if (batch.isEmpty()) {
            return List.of();
        }
        double planned = batch.stream()
                .mapToDouble(episode -> workload(episode).expectedSteps())
                .sum();
        if (episodes == 0) {
            report(0, 0);
        }
        List<Outcome> outcomes =
                evaluator.play(batch, done -> report(episodes + (long) (done * batch.size()), work + done * planned));
        for (int i = 0; i < batch.size(); i++) {
            // In single precision, which is all that a checkpoint keeps.
            float seconds = timeMetric == OutcomeMetricReader.ABSENT
                    ? 0
                    : (float) outcomes.get(i).value(timeMetric);
            work += seconds > 0 ? seconds * workload(batch.get(i)).stepsPerSecond() : 0;
        }
        episodes += batch.size();
        int passed = timed ? Math.min(TICKS, clock.applyAsInt(episodes)) : 0;
        while (ticks.size() < passed) {
            ticks.add(episodes);
        }
        report(episodes, work);
        return outcomes;
    }

    public long episodes() {
        return episodes;
    }

    public List<Long> ticks() {
        return List.copyOf(ticks);
    }

    /** {@code Long.MAX_VALUE} if only time is limited. */
    public long episodeLimit() {
        return limit;
    }

    public boolean countsOnlyEpisodes() {
        return !timed && Double.isInfinite(workLimit);
    }

    /** The share of the whole budget that is spent. */
    public double spent() {
        return Math.min(1, Math.max((double) episodes / limit, timeOrWork(work)));
    }

    /** The share of the search's part that is spent, which leaves out the reserve. */
    public double searched() {
        return Math.max((double) episodes / (limit - reservedEpisodes), timeOrWork(work) / (1 - reservedShare));
    }

    /** The episodes that the search will have had in the end, at the rate so far. */
    public long expected() {
        double share = timeOrWork(work);
        double byRate = share > 0
                ? episodes * (1 - reservedShare) / share
                : timed ? Math.max(FIRST_GUESS, episodes * TICKS) : Long.MAX_VALUE;
        return Math.min(limit - reservedEpisodes, (long) byRate);
    }

    /** The episodes that the search may still play. */
    public long remaining() {
        return Math.max(0, expected() - episodes);
    }

    /** The bound that runs out first: {@code episodes}, {@code seconds} or {@code work}. */
    public String limitingBound() {
        return expected() == limit - reservedEpisodes ? "episodes" : timed ? "seconds" : "work";
    }

    /** Keeps episodes, and a share of the time or work, for the final selection. */
    void reserve(long count, double share) {
        reservedEpisodes = count;
        reservedShare = share;
    }

    /** The agent steps that the final selection may take. */
    double reservedWork() {
        return timed && work > 0
                ? work * reservedShare / (1 - reservedShare)
                : reservedShare == 0 ? 0 : workLimit * reservedShare;
    }

    private double timeOrWork(double steps) {
        return Math.max((double) ticks.size() / TICKS, steps / workLimit);
    }

    private void report(long played, double steps) {
        reported = Math.min(1, Math.max(reported, Math.max((double) played / limit, timeOrWork(steps))));
        listener.progress(played, reported);
    }

    private Workload workload(EpisodeRequest episode) {
        return workloads.computeIfAbsent(episode.scenario(), engine::workload);
    }
}
