package dev.steertune.optimizer.internal.search;

import java.util.List;

/** What a race selects for: one winner, or the Pareto front. */
enum RaceGoal {
    /** The one best candidate. */
    WINNER,
    /** New trade-offs. */
    FRONT;

    /** The best first. The sort is stable, so of two equals the earlier stays ahead. */
    List<Candidate> ranked(List<Fitness> candidates) {
        return (this == WINNER
                        ? candidates.stream().sorted(Fitness::compareWith)
                        : ParetoSorting.ranked(candidates).stream())
                .map(Fitness::candidate)
                .toList();
    }

    boolean beats(Fitness incumbent, Fitness challenger) {
        return this == WINNER ? incumbent.compareWith(challenger) < 0 : incumbent.dominates(challenger);
    }
}
