package dev.steertune.optimizer.internal.search;

import dev.steertune.optimizer.internal.episodes.Episode;
import dev.steertune.optimizer.internal.episodes.Evaluator;
import dev.steertune.optimizer.internal.episodes.Panel;
import dev.steertune.optimizer.internal.job.Problem;
import dev.steertune.simulator.spi.engine.SearchSpace;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** Has candidates play a panel's trials, each once and never beyond the budget, and says how they stand. */
final class Referee {
    final Criteria criteria;
    final Judge judge;
    final Meter meter;

    private final Evaluator evaluator;
    private final Map<String, Long> spent = new HashMap<>();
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

    /** Runs races side by side, with a rung of each in one batch, until all are over. */
    void hold(List<Race> races) {
        for (List<Race> going = unfinished(races); !going.isEmpty(); going = unfinished(going)) {
            Batch batch = new Batch(meter.remaining());
            List<List<Candidate>> booked = new ArrayList<>();
            going.forEach(race -> booked.add(batch.book(race.field(), race.trials())));
            play(batch);
            for (int i = 0; i < going.size(); i++) {
                going.get(i).advance(booked.get(i));
            }
        }
    }

    private static List<Race> unfinished(List<Race> races) {
        return races.stream().filter(race -> !race.field().isEmpty()).toList();
    }

    /** Plays one batch. Returns the first so many of the field that the allowance had room for. */
    List<Candidate> play(List<Candidate> field, int[] trials, long allowance) {
        Batch batch = new Batch(allowance);
        List<Candidate> booked = batch.book(field, trials);
        play(batch);
        return booked;
    }

    private void play(Batch batch) {
        List<Episode> episodes = batch.episodes(panel);
        if (!episodes.isEmpty()) {
            batch.record(evaluator.play(episodes), spent);
            meter.add(episodes.size());
        }
    }

    /** The episodes that a combiner's candidates have played. */
    long spentOn(SearchSpace space) {
        return spent.getOrDefault(space.name(), 0L);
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

    List<Standing> prospects(List<Candidate> field, int[] trials) {
        return judge.prospects(field, candidate -> criteria.means(candidate, trials));
    }

    List<Standing> standings(List<Candidate> field, int[] trials) {
        return trials.length == all.length
                ? standings(field)
                : judge.standings(field, candidate -> criteria.means(candidate, trials));
    }
}
