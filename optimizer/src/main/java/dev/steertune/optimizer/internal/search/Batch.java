package dev.steertune.optimizer.internal.search;

import dev.steertune.optimizer.internal.episodes.Episode;
import dev.steertune.optimizer.internal.episodes.Panel;
import dev.steertune.simulator.spi.engine.Outcome;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The episodes of one call to the evaluator. Each is in it once, however many races ask for it. */
final class Batch {
    private final Map<Candidate, BitSet> owed = new LinkedHashMap<>();
    private long room;

    Batch(long allowance) {
        this.room = allowance;
    }

    /** Adds what a field lacks of these trials. Returns the first so many that there was room for. */
    List<Candidate> book(List<Candidate> field, int[] trials) {
        int booked = 0;
        for (Candidate candidate : field) {
            BitSet already = owed.computeIfAbsent(candidate, any -> new BitSet());
            BitSet missing = candidate.missing(trials);
            missing.andNot(already);
            if (missing.cardinality() > room) {
                break;
            }
            room -= missing.cardinality();
            already.or(missing);
            booked++;
        }
        return field.subList(0, booked);
    }

    List<Episode> episodes(Panel panel) {
        List<Episode> episodes = new ArrayList<>();
        owed.forEach((candidate, trials) ->
                trials.stream().forEach(trial -> episodes.add(panel.episode(candidate.file(), trial))));
        return episodes;
    }

    /** Hands the episodes' outcomes to their candidates, and adds their number to each combiner's count. */
    void record(List<Outcome> outcomes, Map<String, Long> counts) {
        Iterator<Outcome> next = outcomes.iterator();
        owed.forEach((candidate, trials) -> {
            trials.stream().forEach(trial -> candidate.record(trial, next.next()));
            counts.merge(candidate.space().name(), (long) trials.cardinality(), Long::sum);
        });
    }
}
