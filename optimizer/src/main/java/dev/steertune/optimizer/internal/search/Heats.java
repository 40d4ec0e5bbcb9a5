package dev.steertune.optimizer.internal.search;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;

/** Ranks a whole field roughly, for the least episodes: the better half goes on to twice as many trials. */
final class Heats extends Race {
    private final Referee referee;
    private final Difficulty difficulty;
    private final List<Candidate> ranking = new ArrayList<>();
    private int rungsLeft;

    Heats(Referee referee, Difficulty difficulty, List<Candidate> field, int firstTrials, int rungs, Random random) {
        super(field, difficulty.draw(random), firstTrials);
        this.referee = referee;
        this.difficulty = difficulty;
        this.rungsLeft = rungs;
    }

    @Override
    List<Candidate> goingOn(List<Candidate> played, int[] trials) {
        List<Candidate> ranked = Aim.WINNER.ranked(referee.prospects(played, trials));
        difficulty.learn(ranked, trials);
        ranking.removeAll(ranked);
        ranking.addAll(0, ranked);
        boolean isOver = --rungsLeft == 0 || trials.length == referee.size();
        return isOver ? List.of() : ranked.subList(0, (ranked.size() + 1) / 2);
    }

    @Override
    List<Candidate> result() {
        return ranking;
    }
}
