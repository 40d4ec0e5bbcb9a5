package dev.steertune.optimizer.internal.search;

import dev.steertune.optimizer.internal.episodes.Episode;
import dev.steertune.optimizer.internal.episodes.Evaluator;
import dev.steertune.optimizer.internal.episodes.Panel;
import dev.steertune.optimizer.internal.job.Problem;
import dev.steertune.simulator.internal.engine.Outcome;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Iterator;
import java.util.List;
import java.util.stream.IntStream;

/** Has candidates play a panel's trials, each once and never beyond the budget, and says how they stand. */
final class Referee {
    final Criteria criteria;
    final Judge judge;
    final Meter meter;

    private final Evaluator evaluator;
    private Panel panel;
    private int[] all;

    Referee(Problem problem, Panel panel, Evaluator evaluator, Meter meter) {
        this.criteria = new Criteria(problem.engine().metrics(), problem.objectives());
        this.judge = new Judge(criteria, problem.objectives());
        this.meter = meter;
        this.evaluator = evaluator;
        this.panel = panel;
        this.all = IntStream.range(0, panel.size()).toArray();
    }

    Panel panel() {
        return panel;
    }

    /** The number of trials in the panel. */
    int size() {
        return all.length;
    }

    /** Drops the later trials, before any candidate has been judged. */
    void keepFirst(int trials) {
        panel = panel.first(trials);
        all = IntStream.range(0, panel.size()).toArray();
    }

    /** Plays one batch. Returns the first so many of the field that the budget had room for. */
    List<Candidate> play(List<Candidate> field, int[] trials) {
        return play(field, trials, meter.remaining());
    }

    List<Candidate> play(List<Candidate> field, int[] trials, long allowance) {
        List<Episode> episodes = new ArrayList<>();
        List<BitSet> owed = new ArrayList<>();
        for (Candidate candidate : field) {
            BitSet missing = candidate.missing(trials);
            if (episodes.size() + missing.cardinality() > allowance) {
                break;
            }
            owed.add(missing);
            for (int trial = missing.nextSetBit(0); trial >= 0; trial = missing.nextSetBit(trial + 1)) {
                episodes.add(panel.episode(candidate.file(), trial));
            }
        }
        if (!episodes.isEmpty()) {
            Iterator<Outcome> outcomes = evaluator.play(episodes).iterator();
            for (int i = 0; i < owed.size(); i++) {
                BitSet missing = owed.get(i);
                for (int trial = missing.nextSetBit(0); trial >= 0; trial = missing.nextSetBit(trial + 1)) {
                    field.get(i).record(trial, outcomes.next());
                }
            }
            meter.add(episodes.size());
        }
        return field.subList(0, owed.size());
    }

    /** The episodes that a candidate lacks of the whole panel. */
    int lacks(Candidate candidate) {
        return candidate.missing(all).cardinality();
    }

    /** Of a candidate that has played the whole panel. */
    double[] means(Candidate candidate) {
        return candidate.means(played -> criteria.means(played, all));
    }

    /** Of candidates that have played the whole panel. */
    List<Standing> standings(List<Candidate> field) {
        return judge.standings(field, this::means);
    }

    List<Standing> standings(List<Candidate> field, int[] trials) {
        return trials.length == all.length
                ? standings(field)
                : judge.standings(field, candidate -> criteria.means(candidate, trials));
    }
}
