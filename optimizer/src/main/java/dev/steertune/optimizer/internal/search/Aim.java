package dev.steertune.optimizer.internal.search;

import java.util.List;

/** What a race is after. */
enum Aim {
    /** The one best candidate. */
    WINNER,
    /** New trade-offs. */
    FRONT;

    /** The best first. The sort is stable, so of two equals the earlier stays ahead. */
    List<Candidate> ranked(List<Standing> field) {
        return (this == WINNER ? field.stream().sorted(Standing::compareWith) : Pareto.ranked(field).stream())
                .map(Standing::candidate)
                .toList();
    }

    boolean beats(Standing rival, Standing challenger) {
        return this == WINNER ? rival.compareWith(challenger) < 0 : rival.dominates(challenger);
    }
}
