package dev.steertune.trainer.internal;

import dev.steertune.optimizer.spi.evaluation.InstanceSet;
import dev.steertune.optimizer.spi.evaluation.LazyParameterFile;
import dev.steertune.optimizer.spi.job.Job;
import dev.steertune.optimizer.spi.job.TuningProblem;
import dev.steertune.optimizer.spi.stored.Manifest.Tuned;
import dev.steertune.optimizer.spi.training.TrainingContext;
import dev.steertune.simulator.spi.engine.EpisodeRunner;
import dev.steertune.simulator.spi.engine.Scenario;
import dev.steertune.simulator.spi.engine.Seeds;
import dev.steertune.steering.spi.Policies;
import dev.steertune.trainer.internal.learning.Learner;
import dev.steertune.trainer.internal.learning.ParallelTasks;
import dev.steertune.trainer.internal.learning.PolicyWrapper;
import dev.steertune.trainer.internal.learning.Rollouts;
import dev.steertune.trainer.internal.learning.TrainingCheckpoint;
import dev.steertune.trainer.internal.learning.TrainingLoop;
import dev.steertune.trainer.internal.portfolio.Portfolio;
import dev.steertune.trainer.internal.portfolio.PortfolioBuilder;
import dev.steertune.trainer.internal.portfolio.Reward;
import dev.steertune.trainer.internal.ppo.Dl4jNativeLoader;
import java.util.List;

/** Builds the portfolio, learns the policy, and compares it with the baseline. It never reads the test scenarios. */
record PolicyTraining(TrainingContext context) {
    /** The share of the training's progress that the specialists take. */
    private static final double PORTFOLIO_PROGRESS = 0.2;
    /** What the specialists get, as a share of the learning's episodes and on top of them. */
    private static final double SPECIALISTS_SHARE = 0.3;
    /** About so many episodes measure a member or a policy, where seeds matter. */
    private static final int INSTANCES = 300;

    /**
     * The learnt policy, with what it cost.
     *
     * @param validation the episodes of the verdict, whose seeds had no part in the choice of the policy
     * @param portfolioEpisodes those spent on the specialists
     * @param validationEpisodes those spent on choosing the policy and on the verdict
     */
    record Result(
            Portfolio portfolio,
            TrainingCheckpoint progress,
            Reward reward,
            InstanceSet validation,
            boolean beatsBaseline,
            long portfolioEpisodes,
            long validationEpisodes) {}

    Result run() {
        TuningProblem problem = context.problem();
        Job job = problem.job();
        InstanceSet training = instanceSet(
                problem.scenarios().train(), "team", List.copyOf(context.tuned().keySet()));
        PortfolioBuilder builder = new PortfolioBuilder(context, training);
        Portfolio portfolio = builder.build(
                (long) (SPECIALISTS_SHARE * job.policyEpisodes()),
                spent -> context.progress(PORTFOLIO_PROGRESS * spent, builder.episodes()));

        List<Scenario> unseen = problem.scenarios().validation().isEmpty()
                ? problem.scenarios().train()
                : problem.scenarios().validation();
        InstanceSet checkpointSet = instanceSet(unseen, "checkpoint", portfolio.files());
        TrainingCheckpoint progress = learn(builder, portfolio, training, checkpointSet);

        InstanceSet verdictSet = instanceSet(unseen, "verdict", portfolio.files());
        boolean beats = builder.reward()
                .beats(
                        context.evaluator().play(progress.policy(), verdictSet),
                        context.evaluator().play(portfolio.files().get(0).parameters(), verdictSet));
        return new Result(
                portfolio,
                progress,
                builder.reward(),
                verdictSet,
                beats,
                builder.episodes(),
                (long) progress.curve().size() * checkpointSet.size() + 2L * verdictSet.size());
    }

    ParallelTasks tasks() {
        return new ParallelTasks(context.evaluator().threads(), context.cancellation());
    }

    private TrainingCheckpoint learn(
            PortfolioBuilder builder, Portfolio portfolio, InstanceSet training, InstanceSet validation) {
        Job job = context.problem().job();
        int choices = portfolio.members().size();
        Learner learner = Dl4jNativeLoader.ppo(
                Policies.inputs(choices), Rollouts.HINTS, choices, Seeds.derive(job.seed(), "learner", 0));
        Rollouts rollouts = new Rollouts(
                new PolicyWrapper(portfolio.file(learner.policy())),
                training.scenarios(),
                builder.meanRewards(),
                builder.bestMembers(),
                builder.reward(),
                job.seed());
        TrainingLoop loop = new TrainingLoop(
                portfolio,
                learner,
                rollouts,
                tasks(),
                file -> context.evaluator().play(file, validation),
                builder.reward(),
                job.policyEpisodes());
        return loop.run(
                context.checkpointFile().flatMap(TrainingCheckpoint::read),
                episodes -> context.progress(
                        PORTFOLIO_PROGRESS + (1 - PORTFOLIO_PROGRESS) * episodes / job.policyEpisodes(),
                        builder.episodes() + episodes),
                checkpoint -> {
                    context.checkpointFile().ifPresent(checkpoint::write);
                    context.learnt(checkpoint.policy(), checkpoint.curve());
                });
    }

    /** An instance set of about {@link #INSTANCES} episodes, or fewer for a small budget. */
    InstanceSet instanceSet(List<Scenario> scenarios, String purpose, List<Tuned> files) {
        TuningProblem problem = context.problem();
        List<EpisodeRunner> runners = files.stream()
                .map(tuned -> new LazyParameterFile(tuned::parameters).runner(problem.engine()))
                .toList();
        return InstanceSet.of(scenarios, problem.job().seed(), purpose)
                .repeated(
                        problem.seeds(), Math.min(INSTANCES, 10 + problem.job().policyEpisodes() / 100), runners);
    }
}
