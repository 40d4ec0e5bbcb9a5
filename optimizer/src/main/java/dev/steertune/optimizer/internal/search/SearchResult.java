package dev.steertune.optimizer.internal.search;

import dev.steertune.optimizer.spi.evaluation.InstanceSet;
import dev.steertune.optimizer.spi.stored.Summary;
import dev.steertune.simulator.spi.engine.Outcome;
import java.util.List;
import java.util.Map;

/**
 * What a search has found. Every candidate here has played the whole training instance set.
 *
 * @param front the winner first
 * @param picks points of the front, by name
 * @param leaderboard the winner's combiner first; one that never had the budget for the whole instance set is left out
 * @param validation the unseen instances of the final selection
 * @param finalists the start and the candidates that played the unseen instances, with their outcomes there
 */
public record SearchResult(
        InstanceSet training,
        Candidate start,
        List<Candidate> front,
        Map<String, Candidate> picks,
        List<Leader> leaderboard,
        InstanceSet validation,
        Map<Candidate, List<Outcome>> finalists,
        Summary.Selection selection,
        boolean limitsMet,
        long candidates,
        String stoppedBy) {

    /** A combiner's best, and the episodes spent on the combiner. */
    public record Leader(Candidate best, long episodes) {}

    public Candidate winner() {
        return front.get(0);
    }
}
