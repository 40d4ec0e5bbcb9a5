package dev.steertune.trainer.internal.learning;

import com.fasterxml.jackson.databind.JsonNode;
import dev.steertune.optimizer.spi.stored.TrainingSummary.Point;
import dev.steertune.simulator.spi.engine.Outcome;
import dev.steertune.steering.Network;
import dev.steertune.trainer.internal.learning.Rollouts.Played;
import dev.steertune.trainer.internal.portfolio.Portfolio;
import dev.steertune.trainer.internal.portfolio.Reward;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/** The learning loop: plays rollouts, updates the policy, and validates it at twenty points. */
public final class TrainingLoop {
    private static final int POINTS = 20;
    /** A round is played in blocks of so many episodes, until it has enough choices to learn from. */
    private static final int BLOCK = 32;

    private static final int CHOICES_A_ROUND = 8192;

    private final Portfolio portfolio;
    private final Learner learner;
    private final Rollouts rollouts;
    private final ParallelTasks tasks;
    private final Function<JsonNode, List<Outcome>> validation;
    private final Reward reward;
    private final int budget;
    private int rounds;
    private int episodes;

    public TrainingLoop(
            Portfolio portfolio,
            Learner learner,
            Rollouts rollouts,
            ParallelTasks tasks,
            Function<JsonNode, List<Outcome>> validation,
            Reward reward,
            int budget) {
        this.portfolio = portfolio;
        this.learner = learner;
        this.rollouts = rollouts;
        this.tasks = tasks;
        this.validation = validation;
        this.reward = reward;
        this.budget = budget;
    }

    /** Goes on from earlier progress, if there is any, to the end of the budget. */
    public TrainingCheckpoint run(
            Optional<TrainingCheckpoint> earlier,
            IntConsumer episodesPlayed,
            Consumer<TrainingCheckpoint> checkpoints) {
        TrainingCheckpoint progress = earlier.orElseGet(() -> validate(null, null, 0));
        learner.restore(Base64.getDecoder().decode(progress.learner()));
        rounds = progress.rounds();
        episodes = progress.episodes();
        checkpoints.accept(progress);
        while (episodes < budget) {
            long began = System.nanoTime();
            int before = episodes;
            double earned = 0;
            while ((long) POINTS * episodes / budget == (long) POINTS * before / budget) {
                earned += round();
                episodesPlayed.accept(episodes);
            }
            progress = validate(progress, earned / (episodes - before), (System.nanoTime() - began) / 1e9);
            checkpoints.accept(progress);
        }
        return progress;
    }

    /** Returns the sum of its episodes' rewards. The first round shows the policy the best single choice for each family. */
    private double round() {
        double spent = (double) episodes / budget;
        Network network = learner.policy();
        List<Trajectory> experience = new ArrayList<>();
        double earned = 0;
        int choices = 0;
        // A small budget still gets a round for each point of the curve.
        int last = (int) Math.min(budget, episodes + Math.max(1L, budget / POINTS));
        while (choices < CHOICES_A_ROUND && episodes < last) {
            int first = episodes;
            for (Played played : tasks.map(
                    Math.min(BLOCK, last - first),
                    i -> rounds == 0 ? rollouts.demonstrate(network, first + i) : rollouts.play(network, first + i))) {
                experience.addAll(played.trajectories());
                choices += played.trajectories().stream()
                        .mapToInt(each -> each.steps().size())
                        .sum();
                earned += played.reward();
                episodes++;
            }
        }
        if (rounds == 0) {
            learner.imitate(experience);
        } else {
            learner.learn(experience, rounds, spent);
        }
        rounds++;
        return earned;
    }

    /**
     * Plays the very file that would be shipped. The latest that comes within two standard errors of the best is chosen:
     * it has learnt more, and the best of twenty tries on a few scenarios is partly luck.
     */
    private TrainingCheckpoint validate(
            @Nullable TrainingCheckpoint before, @Nullable Double meanReward, double seconds) {
        JsonNode file = portfolio.file(learner.policy());
        List<Outcome> outcomes = validation.apply(file);
        List<Point> curve = new ArrayList<>(before == null ? List.of() : before.curve());
        curve.add(new Point(episodes, meanReward, reward.means(outcomes)));
        double mean = reward.mean(outcomes);
        TrainingCheckpoint kept =
                before != null && before.merit() > mean + 2 * reward.standardError(outcomes) ? before : null;
        // Once a whole crowd chooses badly, no episode succeeds and learning cannot recover, so undo those rounds.
        if (kept != null && rollouts.hasCrowds()) {
            learner.restore(Base64.getDecoder().decode(kept.learner()));
        }
        return new TrainingCheckpoint(
                TrainingCheckpoint.FORMAT,
                rounds,
                episodes,
                (before == null ? 0 : before.seconds()) + seconds,
                curve,
                kept == null ? curve.size() - 1 : kept.chosen(),
                before == null ? mean : Math.max(mean, before.merit()),
                kept == null ? file : kept.policy(),
                Base64.getEncoder().encodeToString(learner.save()));
    }
}
