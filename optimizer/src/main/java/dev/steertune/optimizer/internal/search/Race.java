package dev.steertune.optimizer.internal.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;

/** Races: candidates meet the same trials, twice as many at each rung, and those that fall behind stop. */
final class Race {
    /** How many standard errors of doubt a challenger is given. */
    private static final double DOUBT = 0.75;

    private final Referee referee;
    private final Difficulty difficulty;

    Race(Referee referee) {
        this.referee = referee;
        this.difficulty = new Difficulty(referee.size());
    }

    /**
     * Ranks a field roughly, for the least episodes: the better half goes on at each rung.
     *
     * @return those that played, the best first
     */
    List<Candidate> heats(List<Candidate> entrants, int firstTrials, int rungs, Random random) {
        int[] order = difficulty.draw(random);
        List<Candidate> ranking = new ArrayList<>();
        List<Candidate> field = entrants;
        for (int rung = 0; rung < rungs; rung++) {
            int[] trials = first(order, firstTrials << rung);
            List<Candidate> ranked = Aim.WINNER.ranked(referee.standings(referee.play(field, trials), trials));
            difficulty.learn(ranked, trials, referee.criteria);
            ranking.removeAll(ranked);
            ranking.addAll(0, ranked);
            if (trials.length == order.length) {
                break;
            }
            field = ranked.subList(0, (ranked.size() + 1) / 2);
        }
        return ranking;
    }

    /**
     * Finds the challengers that are worth the whole panel, and plays them through it.
     *
     * @param rivals candidates that have played it, the winner first
     * @param atLeast how many go on from each rung, unless they are hopeless
     */
    List<Candidate> challenge(
            List<Candidate> challengers, List<Candidate> rivals, Aim aim, int firstTrials, int atLeast, Random random) {
        int[] order = difficulty.draw(random);
        List<Candidate> field = challengers;
        for (int count = firstTrials; !field.isEmpty(); count *= 2) {
            int[] trials = first(order, count);
            field = aim.ranked(referee.standings(referee.play(field, trials), trials));
            if (trials.length == order.length) {
                break;
            }
            int places = Math.max(atLeast, (field.size() + 1) / 2);
            field = affordable(hopeful(field, rivals, aim, trials), places);
        }
        return field;
    }

    private static int[] first(int[] order, int count) {
        return Arrays.copyOf(order, Math.min(count, order.length));
    }

    /** The first so many, or fewer if the budget could not see them through. */
    private List<Candidate> affordable(List<Candidate> field, int places) {
        long lacking = field.isEmpty() ? 1 : Math.max(1, referee.lacks(field.get(0)));
        return field.stream()
                .limit(Math.min(places, referee.meter.remaining() / lacking))
                .toList();
    }

    /** Those that no rival beats when they are given the benefit of the doubt. */
    private List<Candidate> hopeful(List<Candidate> field, List<Candidate> rivals, Aim aim, int[] trials) {
        if (rivals.isEmpty()) {
            return field;
        }
        List<Standing> standings = referee.judge.standings(
                Stream.concat(field.stream(), rivals.stream()).toList(),
                candidate -> rivals.contains(candidate)
                        ? referee.means(candidate)
                        : bestCase(candidate, rivals.get(0), trials));
        List<Standing> established = standings.subList(field.size(), standings.size());
        return standings.subList(0, field.size()).stream()
                .filter(challenger -> established.stream().noneMatch(rival -> aim.beats(rival, challenger)))
                .map(Standing::candidate)
                .toList();
    }

    /** Hopeful means over the whole panel: the rival's, moved by the paired differences so far and by their doubt. */
    private double[] bestCase(Candidate challenger, Candidate rival, int[] trials) {
        Criteria criteria = referee.criteria;
        double[] means = referee.means(rival).clone();
        double unplayed = 1 - (double) trials.length / referee.size();
        for (int column = 0; column < means.length; column++) {
            double sum = 0;
            double squares = 0;
            int pairs = 0;
            for (int trial : trials) {
                double difference = criteria.value(challenger.outcome(trial), column)
                        - criteria.value(rival.outcome(trial), column);
                if (!Double.isNaN(difference)) {
                    sum += difference;
                    squares += difference * difference;
                    pairs++;
                }
            }
            if (pairs > 0) {
                double variance = pairs == 1 ? squares : Math.max(0, squares - sum * sum / pairs) / (pairs - 1);
                double doubt = DOUBT * Math.sqrt(variance / pairs * unplayed);
                means[column] += sum / pairs + (criteria.higherIsBetter(column) ? doubt : -doubt);
            }
        }
        means[Criteria.BROKEN] = Math.max(0, means[Criteria.BROKEN]);
        means[Criteria.HEADWAY] = Math.min(1, means[Criteria.HEADWAY]);
        return means;
    }
}
