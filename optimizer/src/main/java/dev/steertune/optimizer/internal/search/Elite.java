package dev.steertune.optimizer.internal.search;

import java.util.List;
import java.util.stream.Stream;

/** The best candidates of one combiner among those that have played the whole panel. */
final class Elite {
    private static final int FEWEST = 16;
    private static final int MOST = 100;
    /** Bounds the memory that the members' outcomes take. */
    private static final int OUTCOMES = 15_000;

    private final Referee referee;
    private List<Candidate> members = List.of();

    Elite(Referee referee) {
        this.referee = referee;
    }

    /** The winner first, and then front after front. */
    List<Candidate> members() {
        return members;
    }

    /** Takes in those that have played the whole panel and are good enough. */
    void offer(List<Candidate> candidates) {
        List<Candidate> proven = candidates.stream()
                .filter(candidate -> referee.lacks(candidate) == 0 && !members.contains(candidate))
                .toList();
        if (!proven.isEmpty()) {
            List<Candidate> all =
                    Stream.concat(members.stream(), proven.stream()).toList();
            int places = Math.max(FEWEST, Math.min(MOST, OUTCOMES / referee.size()));
            members = Aim.FRONT.ranked(referee.standings(all)).stream()
                    .limit(places)
                    .toList();
        }
    }
}
