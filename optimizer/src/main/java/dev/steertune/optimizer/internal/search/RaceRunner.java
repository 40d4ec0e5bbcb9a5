package dev.steertune.optimizer.internal.search;

import dev.steertune.optimizer.spi.evaluation.EpisodeRequest;
import dev.steertune.optimizer.spi.evaluation.Evaluator;
import dev.steertune.optimizer.spi.evaluation.InstanceSet;
import dev.steertune.optimizer.spi.job.TuningProblem;
import dev.steertune.simulator.spi.engine.SearchSpace;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** Runs races within the budget, and gives the fitness of their candidates. No episode is played twice. */
final class RaceRunner {
    final MetricColumns columns;
    final Ranking ranking;
    final BudgetTracker tracker;

    private final Evaluator evaluator;
    private final Map<String, Long> spent = new HashMap<>();
    private InstanceSet instanceSet;
    private int[] all;

    RaceRunner(TuningProblem problem, InstanceSet instanceSet, Evaluator evaluator, BudgetTracker tracker) {
        this.columns = new MetricColumns(problem.engine().metrics(), problem.objectives());
        this.ranking = new Ranking(columns, problem.objectives());
        this.tracker = tracker;
        this.evaluator = evaluator;
        this.instanceSet = instanceSet;
        this.all = IntStream.range(0, instanceSet.size()).toArray();
    }

    InstanceSet instanceSet() {
        return instanceSet;
    }

    /** The number of instances in the instance set. */
    int size() {
        return all.length;
    }

    /** Drops the later instances, before any candidate has been judged. */
    void keepFirst(int instances) {
        instanceSet = instanceSet.first(instances);
        all = IntStream.range(0, instanceSet.size()).toArray();
    }

    /** Runs races side by side, with a rung of each in one batch, until all are over. */
    void run(List<Race> races) {
        for (List<Race> going = unfinished(races); !going.isEmpty(); going = unfinished(going)) {
            EpisodeBatch batch = new EpisodeBatch(tracker.remaining());
            List<List<Candidate>> added = new ArrayList<>();
            going.forEach(race -> added.add(batch.add(race.candidates(), race.instances())));
            play(batch);
            for (int i = 0; i < going.size(); i++) {
                going.get(i).advance(added.get(i));
            }
        }
    }

    private static List<Race> unfinished(List<Race> races) {
        return races.stream().filter(race -> !race.candidates().isEmpty()).toList();
    }

    /** Plays one batch. Returns the first so many of the field that the allowance had room for. */
    List<Candidate> play(List<Candidate> candidates, int[] instances, long allowance) {
        EpisodeBatch batch = new EpisodeBatch(allowance);
        List<Candidate> added = batch.add(candidates, instances);
        play(batch);
        return added;
    }

    private void play(EpisodeBatch batch) {
        List<EpisodeRequest> episodes = batch.episodes(instanceSet);
        if (!episodes.isEmpty()) {
            batch.record(evaluator.play(episodes), spent);
            tracker.add(episodes.size());
        }
    }

    /** The episodes that a combiner's candidates have played. */
    long spentOn(SearchSpace space) {
        return spent.getOrDefault(space.name(), 0L);
    }

    /** The episodes that a candidate lacks of the whole instance set. */
    int missingEpisodes(Candidate candidate) {
        return candidate.missing(all).cardinality();
    }

    /** Of a candidate that has played the whole instance set. */
    double[] means(Candidate candidate) {
        return candidate.means(played -> columns.means(played, all));
    }

    /** Of candidates that have played the whole instance set. */
    List<Fitness> fitnesses(List<Candidate> candidates) {
        return ranking.fitnesses(candidates, this::means);
    }

    List<Fitness> evolutionFitnesses(List<Candidate> candidates, int[] instances) {
        return ranking.evolutionFitnesses(candidates, candidate -> columns.means(candidate, instances));
    }

    List<Fitness> fitnesses(List<Candidate> candidates, int[] instances) {
        return instances.length == all.length
                ? fitnesses(candidates)
                : ranking.fitnesses(candidates, candidate -> columns.means(candidate, instances));
    }
}
