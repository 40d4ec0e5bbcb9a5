package dev.steertune.optimizer.internal.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;

/** Ranks a whole field roughly, for the least episodes: the better half goes on to twice as many trials. */
final class Heats implements Race {
    private final Referee referee;
    private final Difficulty difficulty;
    private final int[] order;
    private final List<Candidate> ranking = new ArrayList<>();
    private List<Candidate> field;
    private int count;
    private int rungsLeft;

    Heats(Referee referee, Difficulty difficulty, List<Candidate> field, int firstTrials, int rungs, Random random) {
        this.referee = referee;
        this.difficulty = difficulty;
        this.order = difficulty.draw(random);
        this.field = field;
        this.count = firstTrials;
        this.rungsLeft = rungs;
    }

    @Override
    public List<Candidate> field() {
        return field;
    }

    @Override
    public int[] trials() {
        return Arrays.copyOf(order, Math.min(count, order.length));
    }

    @Override
    public void advance(List<Candidate> played) {
        int[] trials = trials();
        List<Candidate> ranked = Aim.WINNER.ranked(referee.prospects(played, trials));
        difficulty.learn(ranked, trials);
        ranking.removeAll(ranked);
        ranking.addAll(0, ranked);
        boolean isOver = --rungsLeft == 0 || trials.length == order.length;
        field = isOver ? List.of() : ranked.subList(0, (ranked.size() + 1) / 2);
        count *= 2;
    }

    @Override
    public List<Candidate> result() {
        return ranking;
    }
}
