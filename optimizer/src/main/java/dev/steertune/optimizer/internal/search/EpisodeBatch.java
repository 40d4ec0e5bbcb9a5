package dev.steertune.optimizer.internal.search;

import dev.steertune.optimizer.spi.evaluation.EpisodeRequest;
import dev.steertune.optimizer.spi.evaluation.InstanceSet;
import dev.steertune.simulator.spi.engine.Outcome;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Collects the episodes of one call to the evaluator. An episode that several races need is added once. */
final class EpisodeBatch {
    private final Map<Candidate, BitSet> pending = new LinkedHashMap<>();
    private long room;

    EpisodeBatch(long allowance) {
        this.room = allowance;
    }

    /** Adds what a field lacks of these instances. Returns the first so many that there was room for. */
    List<Candidate> add(List<Candidate> candidates, int[] instances) {
        int added = 0;
        for (Candidate candidate : candidates) {
            BitSet already = pending.computeIfAbsent(candidate, any -> new BitSet());
            BitSet missing = candidate.missing(instances);
            missing.andNot(already);
            if (missing.cardinality() > room) {
                break;
            }
            room -= missing.cardinality();
            already.or(missing);
            added++;
        }
        return candidates.subList(0, added);
    }

    List<EpisodeRequest> episodes(InstanceSet instanceSet) {
        List<EpisodeRequest> episodes = new ArrayList<>();
        pending.forEach((candidate, instances) ->
                instances.stream().forEach(instance -> episodes.add(instanceSet.episode(candidate.file(), instance))));
        return episodes;
    }

    /** Hands the episodes' outcomes to their candidates, and adds their number to each combiner's count. */
    void record(List<Outcome> outcomes, Map<String, Long> counts) {
        Iterator<Outcome> next = outcomes.iterator();
        pending.forEach((candidate, instances) -> {
            instances.stream().forEach(instance -> candidate.record(instance, next.next()));
            counts.merge(candidate.space().name(), (long) instances.cardinality(), Long::sum);
        });
    }
}
