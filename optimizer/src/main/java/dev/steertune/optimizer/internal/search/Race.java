package dev.steertune.optimizer.internal.search;

import java.util.Arrays;
import java.util.List;

/** Candidates meet the same trials, twice as many at each rung, and those that fall behind stop. */
abstract class Race {
    private final int[] order;
    private List<Candidate> field;
    private int count;

    /** The order has all the panel's trials, as they are to be played. */
    Race(List<Candidate> field, int[] order, int firstTrials) {
        this.field = field;
        this.order = order;
        this.count = Math.min(firstTrials, order.length);
    }

    /** Those that play the next rung; none once the race is over. */
    final List<Candidate> field() {
        return field;
    }

    /** The trials of the next rung, with those of the earlier ones. */
    final int[] trials() {
        return Arrays.copyOf(order, count);
    }

    /** Ends the rung, given those of the field that the budget let play it. */
    final void advance(List<Candidate> played) {
        field = goingOn(played, trials());
        count = Math.min(2 * count, order.length);
    }

    /** Judges a rung. None goes on from the whole panel. */
    abstract List<Candidate> goingOn(List<Candidate> played, int[] trials);

    /** Once it is over: those that it vouches for, the best first. */
    abstract List<Candidate> result();
}
