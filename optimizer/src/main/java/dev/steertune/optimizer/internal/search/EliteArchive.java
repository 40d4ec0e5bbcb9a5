package dev.steertune.optimizer.internal.search;

import java.util.List;
import java.util.stream.Stream;

/** The best candidates of one combiner among those that have played every training instance. */
final class EliteArchive {
    private static final int FEWEST = 16;
    private static final int MOST = 100;
    /** Bounds the memory that the members' outcomes take. */
    private static final int OUTCOMES = 15_000;

    private final RaceRunner runner;
    private List<Candidate> members = List.of();

    EliteArchive(RaceRunner runner) {
        this.runner = runner;
    }

    /** The winner first, and then front after front. */
    List<Candidate> members() {
        return members;
    }

    int capacity() {
        return Math.max(FEWEST, Math.min(MOST, OUTCOMES / runner.size()));
    }

    /** Takes in those that have played the whole instance set and are good enough. */
    void offer(List<Candidate> candidates) {
        List<Candidate> proven = candidates.stream()
                .filter(candidate -> runner.missingEpisodes(candidate) == 0 && !members.contains(candidate))
                .toList();
        if (!proven.isEmpty()) {
            List<Candidate> all =
                    Stream.concat(members.stream(), proven.stream()).toList();

            members = RaceGoal.FRONT.ranked(runner.fitnesses(all)).stream()
                    .limit(capacity())
                    .toList();
        }
    }
}
