package dev.steertune.optimizer.internal.policy;

import com.fasterxml.jackson.databind.JsonNode;
import dev.steertune.optimizer.internal.policy.Practice.Played;
import dev.steertune.optimizer.internal.stored.Learning.Point;
import dev.steertune.simulator.spi.engine.Outcome;
import dev.steertune.steering.Network;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The learning, round by round: practise, learn, and now and then try the policy on the validation scenarios. */
final class Lessons {
    private static final int POINTS = 20;
    /** A round is played in blocks of so many episodes, until it has enough choices to learn from. */
    private static final int BLOCK = 32;

    private static final int CHOICES_A_ROUND = 8192;

    private final Team team;
    private final Learner learner;
    private final Practice practice;
    private final Workers workers;
    private final Function<JsonNode, List<Outcome>> validation;
    private final Merit merit;
    private final int budget;
    private int rounds;
    private int episodes;

    Lessons(
            Team team,
            Learner learner,
            Practice practice,
            Workers workers,
            Function<JsonNode, List<Outcome>> validation,
            Merit merit,
            int budget) {
        this.team = team;
        this.learner = learner;
        this.practice = practice;
        this.workers = workers;
        this.validation = validation;
        this.merit = merit;
        this.budget = budget;
    }

    /** Goes on from earlier progress, if there is any, to the end of the budget. */
    Progress run(Optional<Progress> earlier, Training.Observer observer) {
        Progress progress = earlier.orElseGet(() -> validate(null, null, 0));
        learner.restore(Base64.getDecoder().decode(progress.learner()));
        rounds = progress.rounds();
        episodes = progress.episodes();
        observer.reached(progress);
        while (episodes < budget) {
            long began = System.nanoTime();
            int before = episodes;
            double earned = 0;
            while ((long) POINTS * episodes / budget == (long) POINTS * before / budget) {
                earned += round();
                observer.learning((double) episodes / budget, episodes);
            }
            progress = validate(progress, earned / (episodes - before), (System.nanoTime() - began) / 1e9);
            observer.reached(progress);
        }
        return progress;
    }

    /** Returns the sum of its episodes' merits. The first round shows the policy the best single choice for each family. */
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
            for (Played played : workers.map(
                    Math.min(BLOCK, last - first),
                    i -> rounds == 0 ? practice.demonstrate(network, first + i) : practice.play(network, first + i))) {
                experience.addAll(played.trajectories());
                choices += played.trajectories().stream()
                        .mapToInt(each -> each.steps().size())
                        .sum();
                earned += played.merit();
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
    private Progress validate(@Nullable Progress before, @Nullable Double reward, double seconds) {
        JsonNode file = team.file(learner.policy());
        List<Outcome> outcomes = validation.apply(file);
        List<Point> curve = new ArrayList<>(before == null ? List.of() : before.curve());
        curve.add(new Point(episodes, reward, merit.means(outcomes)));
        double mean = merit.mean(outcomes);
        Progress kept = before != null && before.merit() > mean + 2 * merit.standardError(outcomes) ? before : null;
        // Once a whole crowd chooses badly, no episode comes off and nothing leads back, so such a stretch is undone.
        if (kept != null && practice.hasCrowds()) {
            learner.restore(Base64.getDecoder().decode(kept.learner()));
        }
        return new Progress(
                Progress.FORMAT,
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
