package dev.steertune.optimizer.internal.search;

import java.util.List;
import java.util.stream.Stream;

/** Finds the challengers that are worth the whole panel, and plays them through it. */
final class Challenge extends Race {
    /** How many standard errors of doubt a challenger is given. */
    private static final double DOUBT = 0.75;

    private final Referee referee;
    private final List<Candidate> rivals;
    private final Aim aim;
    private List<Candidate> finishers = List.of();

    /** The rivals have played the whole panel, and their winner is first. */
    Challenge(Referee referee, List<Candidate> field, List<Candidate> rivals, Aim aim, int[] order, int firstTrials) {
        super(field, order, firstTrials);
        this.referee = referee;
        this.rivals = rivals;
        this.aim = aim;
    }

    @Override
    List<Candidate> goingOn(List<Candidate> played, int[] trials) {
        List<Candidate> ranked = aim.ranked(referee.standings(played, trials));
        if (trials.length == referee.size()) {
            finishers = ranked;
            return List.of();
        }
        return affordable(hopeful(ranked, trials), (ranked.size() + 1) / 2);
    }

    @Override
    List<Candidate> result() {
        return finishers;
    }

    /** The first so many, or fewer if the budget could not see them through. */
    private List<Candidate> affordable(List<Candidate> field, int places) {
        long lacking = field.isEmpty() ? 1 : Math.max(1, referee.lacks(field.get(0)));
        return field.stream()
                .limit(Math.min(places, referee.meter.remaining() / lacking))
                .toList();
    }

    /** Those that no rival beats when they are given the benefit of the doubt. */
    private List<Candidate> hopeful(List<Candidate> field, int[] trials) {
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
