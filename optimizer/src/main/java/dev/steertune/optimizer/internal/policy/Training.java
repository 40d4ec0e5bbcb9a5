package dev.steertune.optimizer.internal.policy;

import com.fasterxml.jackson.databind.JsonNode;
import dev.steertune.optimizer.internal.episodes.Evaluator;
import dev.steertune.optimizer.internal.episodes.Panel;
import dev.steertune.optimizer.internal.episodes.ParameterFile;
import dev.steertune.optimizer.internal.job.Job;
import dev.steertune.optimizer.internal.job.Problem;
import dev.steertune.optimizer.internal.job.Scenarios;
import dev.steertune.optimizer.internal.stored.Manifest.Tuned;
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
 * From tuned combiners to a policy: gathers the team, learns, and judges the result. It never looks at the test
 * scenarios.
 *
 * @param problem with its validation scenarios {@linkplain #withValidation set aside}
 * @param tuning plays the specialists' episodes, and may serve them from a checkpoint
 */
public record Training(Problem problem, Trainer trainer, Evaluator tuning, Evaluator evaluator, Workers workers) {
    /** Raised whenever the same job would lead to another policy. */
    public static final int VERSION = 1;

    private static final int DEFAULT_EPISODES = 60_000;
    private static final int MOST_EPISODES = 1_000_000_000;
    /** What the specialists get, as a share of the learning's episodes and on top of them. */
    private static final double SPECIALISTS_SHARE = 0.3;
    /** One in so many training scenarios is set aside if the job names none for validation. */
    private static final int SET_ASIDE = 5;
    /** About so many episodes measure a member or a policy, where seeds matter. */
    private static final int TRIALS = 300;

    /** Follows the training, on its thread. */
    public interface Observer {
        /** With the share of that stage that is done. */
        void specialising(double spent, long episodes);

        void learning(double spent, long episodes);

        /** At each point of the curve, and once with the progress that a resumed run starts from. */
        void reached(Progress progress);
    }

    /**
     * What came of it.
     *
     * @param validation the episodes of the verdict, whose seeds had no part in the choice of the policy
     * @param teamEpisodes those spent on the specialists
     * @param judgingEpisodes those spent on choosing the policy and on the verdict
     */
    public record Result(
            Team team,
            Progress progress,
            Merit merit,
            Panel validation,
            boolean beatsBaseline,
            long teamEpisodes,
            long judgingEpisodes) {}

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
    public static Problem withValidation(Problem problem) {
        Scenarios<Scenario> stages = problem.stages();
        if (!stages.validation().isEmpty() || stages.train().size() < SET_ASIDE) {
            return problem;
        }
        List<Scenario> train = new ArrayList<>();
        List<Scenario> validation = new ArrayList<>();
        int offset = Math.floorMod(problem.job().seed(), SET_ASIDE);
        for (int i = 0; i < stages.train().size(); i++) {
            (i % SET_ASIDE == offset ? validation : train).add(stages.train().get(i));
        }
        return new Problem(
                problem.job(),
                problem.engine(),
                new Scenarios<>(train, validation, stages.test()),
                problem.start(),
                problem.spaces(),
                problem.objectives(),
                problem.seeds());
    }

    /** Takes each combiner's best, the baseline first. */
    public Result run(List<Tuned> generalists, Optional<Progress> earlier, Observer observer) {
        Job job = problem.job();
        Panel training = panel(problem.stages().train(), "team", generalists);
        Scout scout = new Scout(problem, tuning, training, generalists);
        long teamBudget = (long) (SPECIALISTS_SHARE * budgetOf(job));
        Team team = scout.gather(teamBudget, spent -> observer.specialising(spent, scout.episodes()));
        Merit merit = scout.merit();

        int choices = team.members().size();
        Learner learner = trainer.learner(
                Features.count(choices), Practice.HINTS, choices, Seeds.derive(job.seed(), "learner", 0));
        Practice practice = new Practice(
                new Understudy(team.file(learner.policy())),
                training.stages(),
                scout.ease(),
                scout.favourites(),
                merit,
                job.seed());
        List<Scenario> unseen = problem.stages().validation().isEmpty()
                ? problem.stages().train()
                : problem.stages().validation();
        Panel choosing = panel(unseen, "checkpoint", team.files());
        Progress progress = new Lessons(
                        team, learner, practice, workers, file -> play(evaluator, file, choosing), merit, budgetOf(job))
                .run(earlier, observer);

        Panel judging = panel(unseen, "verdict", team.files());
        boolean beats = merit.beats(
                play(evaluator, progress.policy(), judging),
                play(evaluator, generalists.get(0).parameters(), judging));
        return new Result(
                team,
                progress,
                merit,
                judging,
                beats,
                scout.episodes(),
                (long) progress.curve().size() * choosing.size() + 2L * judging.size());
    }

    /** A panel of about {@link #TRIALS} episodes, or fewer for a small budget. */
    public Panel panel(List<Scenario> stages, String purpose, List<Tuned> files) {
        List<EpisodeRunner> players = files.stream()
                .map(tuned -> new ParameterFile(tuned::parameters).player(problem.engine()))
                .toList();
        return Panel.of(stages, problem.job().seed(), purpose)
                .repeated(problem.seeds(), Math.min(TRIALS, 10 + budgetOf(problem.job()) / 100), players);
    }

    static List<Outcome> play(Evaluator evaluator, JsonNode parameters, Panel panel) {
        ParameterFile file = new ParameterFile(() -> parameters);
        return evaluator.play(IntStream.range(0, panel.size())
                .mapToObj(trial -> panel.episode(file, trial))
                .toList());
    }
}
