package dev.steertune.optimizer.internal.search;

import java.util.Arrays;
import java.util.List;

/**
 * A comparison in rungs. All candidates play the same instances, twice as many at each rung, and the worse ones drop
 * out.
 */
abstract class Race {
    private final int[] order;
    private List<Candidate> candidates;
    private int count;

    /** The order has all the instance set's instances, as they are to be played. */
    Race(List<Candidate> candidates, int[] order, int firstInstances) {
        this.candidates = candidates;
        this.order = order;
        this.count = Math.min(firstInstances, order.length);
    }

    /** Those that play the next rung; none once the race is over. */
    final List<Candidate> candidates() {
        return candidates;
    }

    /** The instances of the next rung, with those of the earlier ones. */
    final int[] instances() {
        return Arrays.copyOf(order, count);
    }

    /** Ends the rung, given those of the field that the budget let play it. */
    final void advance(List<Candidate> played) {
        candidates = survivorsOf(played, instances());
        count = Math.min(2 * count, order.length);
    }

    /** Judges a rung. None goes on from the whole instance set. */
    abstract List<Candidate> survivorsOf(List<Candidate> played, int[] instances);

    /** Once the race is over: the candidates that it has ranked, the best first. */
    abstract List<Candidate> result();
}
