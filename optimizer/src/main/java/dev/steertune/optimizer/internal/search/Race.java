package dev.steertune.optimizer.internal.search;

import java.util.List;

/** Candidates meet the same trials, more at each rung, and those that fall behind stop. */
interface Race {
    /** Those that play the next rung; none once the race is over. */
    List<Candidate> field();

    /** The trials of the next rung, with those of the earlier ones. */
    int[] trials();

    /** Ends the rung, given those of the field that the budget let play it. */
    void advance(List<Candidate> played);

    /** Once it is over: those that it vouches for, the best first. */
    List<Candidate> result();
}
