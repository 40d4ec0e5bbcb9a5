package dev.steertune.optimizer.internal.policy;

import com.fasterxml.jackson.databind.JsonNode;
import dev.steertune.optimizer.spi.evaluation.Evaluator;
import dev.steertune.optimizer.spi.evaluation.InstanceSet;
import dev.steertune.optimizer.spi.evaluation.LazyParameterFile;
import dev.steertune.optimizer.spi.job.Job;
import dev.steertune.optimizer.spi.job.ScenarioSets;
import dev.steertune.optimizer.spi.job.TuningProblem;
import dev.steertune.optimizer.spi.stored.Manifest.Tuned;
import dev.steertune.simulator.spi.engine.EngineType;
import dev.steertune.simulator.spi.engine.EpisodeRunner;
import dev.steertune.simulator.spi.engine.Outcome;
import dev.steertune.simulator.spi.engine.Scenario;
import dev.steertune.simulator.spi.engine.Seeds;
import dev.steertune.steering.internal.policy.Features;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * From tuned combiners to a policy: gathers the portfolio, learns, and judges the result. It never looks at the test
 * scenarios.
 *
 * @param problem with its validation scenarios {@linkplain #withValidation set aside}
 * @param tuning plays the specialists' episodes, and may serve them from a checkpoint
 */
public record PolicyTraining(
        TuningProblem problem, Trainer trainer, Evaluator tuning, Evaluator evaluator, ParallelTasks tasks) {
    /** Raised whenever the same job would lead to another policy. */
    public static final int VERSION = 1;

    private static final int DEFAULT_EPISODES = 60_000;
    private static final int MOST_EPISODES = 1_000_000_000;
    /** What the specialists get, as a share of the learning's episodes and on top of them. */
    private static final double SPECIALISTS_SHARE = 0.3;
    /** One in so many training scenarios is set aside if the job names none for validation. */
    private static final int SET_ASIDE = 5;
    /** About so many episodes measure a member or a policy, where seeds matter. */
    private static final int INSTANCES = 300;

    /** Follows the training, on its thread. */
    public interface Observer {
        /** With the share of that stage that is done. */
        void specialising(double spent, long episodes);

        void learning(double spent, long episodes);

        /** At each point of the curve, and once with the progress that a resumed run starts from. */
        void reached(TrainingCheckpoint progress);
    }

    /**
     * What came of it.
     *
     * @param validation the episodes of the verdict, whose seeds had no part in the choice of the policy
     * @param portfolioEpisodes those spent on the specialists
     * @param validationEpisodes those spent on choosing the policy and on the verdict
     */
    public record Result(
            Portfolio portfolio,
            TrainingCheckpoint progress,
            Reward merit,
            InstanceSet validation,
            boolean beatsBaseline,
            long portfolioEpisodes,
            long validationEpisodes) {}

    /** Refuses a job that cannot be trained, before any work is done. */
    public static void check(Job job) {
        budgetOf(job);
        if (!job.engineType().name().equals(EngineType.BUILTIN)) {
            throw job.document()
                    .get("engine")
                    .invalid("a policy runs only in the builtin engine; use that, or 'steertune tune'");
        }
        Trainers.check();
    }

    /** The episodes of learning that a job allows. */
    public static int budgetOf(Job job) {
        return job.document()
                .get("policy")
                .allowKeys("episodes")
                .get("episodes")
                .or(DEFAULT_EPISODES, count -> (int) count.whole(1, MOST_EPISODES));
    }

    /** Sets validation scenarios aside, evenly through the job's list, unless it has its own or too few to spare any. */
    public static TuningProblem withValidation(TuningProblem problem) {
        ScenarioSets<Scenario> stages = problem.stages();
        if (!stages.validation().isEmpty() || stages.train().size() < SET_ASIDE) {
            return problem;
        }
        List<Scenario> train = new ArrayList<>();
        List<Scenario> validation = new ArrayList<>();
        int offset = Math.floorMod(problem.job().seed(), SET_ASIDE);
        for (int i = 0; i < stages.train().size(); i++) {
            (i % SET_ASIDE == offset ? validation : train).add(stages.train().get(i));
        }
        return new TuningProblem(
                problem.job(),
                problem.engine(),
                new ScenarioSets<>(train, validation, stages.test()),
                problem.start(),
                problem.spaces(),
                problem.objectives(),
                problem.seeds());
    }

    /** Takes each combiner's best, the baseline first. */
    public Result run(List<Tuned> generalists, Optional<TrainingCheckpoint> earlier, Observer observer) {
        Job job = problem.job();
        InstanceSet training = instanceSet(problem.stages().train(), "team", generalists);
        PortfolioBuilder builder = new PortfolioBuilder(problem, tuning, training, generalists);
        long portfolioBudget = (long) (SPECIALISTS_SHARE * budgetOf(job));
        Portfolio portfolio = builder.build(portfolioBudget, spent -> observer.specialising(spent, builder.episodes()));
        Reward merit = builder.merit();

        int choices = portfolio.members().size();
        Learner learner = trainer.learner(
                Features.count(choices), Rollouts.HINTS, choices, Seeds.derive(job.seed(), "learner", 0));
        Rollouts rollouts = new Rollouts(
                new PolicyWrapper(portfolio.file(learner.policy())),
                training.stages(),
                builder.meanRewards(),
                builder.bestMembers(),
                merit,
                job.seed());
        List<Scenario> unseen = problem.stages().validation().isEmpty()
                ? problem.stages().train()
                : problem.stages().validation();
        InstanceSet choosing = instanceSet(unseen, "checkpoint", portfolio.files());
        TrainingCheckpoint progress = new TrainingLoop(
                        portfolio,
                        learner,
                        rollouts,
                        tasks,
                        file -> play(evaluator, file, choosing),
                        merit,
                        budgetOf(job))
                .run(earlier, observer);

        InstanceSet verdictSet = instanceSet(unseen, "verdict", portfolio.files());
        boolean beats = merit.beats(
                play(evaluator, progress.policy(), verdictSet),
                play(evaluator, generalists.get(0).parameters(), verdictSet));
        return new Result(
                portfolio,
                progress,
                merit,
                verdictSet,
                beats,
                builder.episodes(),
                (long) progress.curve().size() * choosing.size() + 2L * verdictSet.size());
    }

    /** An instance set of about {@link #INSTANCES} episodes, or fewer for a small budget. */
    public InstanceSet instanceSet(List<Scenario> stages, String purpose, List<Tuned> files) {
        List<EpisodeRunner> players = files.stream()
                .map(tuned -> new LazyParameterFile(tuned::parameters).player(problem.engine()))
                .toList();
        return InstanceSet.of(stages, problem.job().seed(), purpose)
                .repeated(problem.seeds(), Math.min(INSTANCES, 10 + budgetOf(problem.job()) / 100), players);
    }

    static List<Outcome> play(Evaluator evaluator, JsonNode parameters, InstanceSet instanceSet) {
        LazyParameterFile file = new LazyParameterFile(() -> parameters);
        return evaluator.play(IntStream.range(0, instanceSet.size())
                .mapToObj(instance -> instanceSet.episode(file, instance))
                .toList());
    }
}
