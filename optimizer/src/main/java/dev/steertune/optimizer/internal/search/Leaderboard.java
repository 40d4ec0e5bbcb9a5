package dev.steertune.optimizer.internal.search;

import dev.steertune.optimizer.spi.evaluation.InstanceSet;
import dev.steertune.optimizer.spi.stored.Summary;
import dev.steertune.simulator.spi.engine.Metric;
import dev.steertune.simulator.spi.engine.Outcome;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Ranks the best candidates of all combiners against each other. */
public final class Leaderboard {
    private static final int MOST_POINTS = 100;

    private final List<Island> islands;
    private final RaceRunner runner;

    Leaderboard(List<Island> islands, RaceRunner runner) {
        this.islands = islands;
        this.runner = runner;
    }

    public InstanceSet instanceSet() {
        return runner.instanceSet();
    }

    public Candidate winner() {
        return leaders().get(0);
    }

    /** The winner first. */
    public List<Candidate> front() {
        Candidate winner = winner();
        Stream<Candidate> points =
                ParetoSorting.front(runner.fitnesses(members())).stream().map(Fitness::candidate);
        return Stream.concat(Stream.of(winner), points)
                .distinct()
                .limit(MOST_POINTS)
                .toList();
    }

    /** Each combiner's best, the winner first. */
    public List<Candidate> leaders() {
        return bestFirst(islandWinners());
    }

    /** The training means of the metrics that the search reads. */
    public Map<String, Double> means(Candidate candidate) {
        Map<String, Double> means = new LinkedHashMap<>();
        for (String name : runner.columns.names()) {
            double mean = runner.means(candidate)[runner.columns.column(name)];
            if (!Double.isNaN(mean)) {
                means.put(name, mean);
            }
        }
        return means;
    }

    /** The winner first. */
    List<Candidate> ranked() {
        return Stream.concat(Stream.of(winner()), RaceGoal.WINNER.ranked(runner.fitnesses(members())).stream())
                .distinct()
                .toList();
    }

    Island islandOf(Candidate candidate) {
        return islands.stream()
                .filter(island -> island.space.equals(candidate.space()))
                .findFirst()
                .orElseThrow();
    }

    /** The findings around a winner, which validation may have chosen over the training's. */
    SearchResult result(
            Candidate winner,
            InstanceSet validation,
            Map<Candidate, List<Outcome>> finalists,
            long tried,
            String stoppedBy) {
        List<Candidate> front = new ArrayList<>(front());
        front.remove(winner);
        front.add(0, winner);
        List<Candidate> leaders = new ArrayList<>(leaders());
        leaders.removeIf(leader -> leader.space().equals(winner.space()));
        leaders.add(0, winner);
        return new SearchResult(
                runner.instanceSet(),
                islands.get(0).start,
                front,
                picks(front),
                leaders.stream()
                        .map(best ->
                                new SearchResult.Leader(best, islandOf(best).episodes()))
                        .toList(),
                validation,
                finalists,
                runner.ranking.excess(runner.means(winner)) == 0,
                tried,
                stoppedBy);
    }

    private Map<String, Candidate> picks(List<Candidate> front) {
        Map<String, Candidate> picks = new LinkedHashMap<>(Map.of(Summary.BALANCED, front.get(0)));
        if (runner.columns.has(Metric.COLLISIONS)) {
            Comparator<Candidate> safest = by(Metric.COLLISIONS).thenComparing(by(MetricColumns.CLEARANCE));
            picks.put(Summary.CAUTIOUS, front.stream().min(safest).orElseThrow());
        }
        if (runner.columns.has(Metric.TIME)) {
            picks.put(Summary.FAST, front.stream().min(by(Metric.TIME)).orElseThrow());
        }
        return picks;
    }

    private Comparator<Candidate> by(String metric) {
        int column = runner.columns.column(metric);
        return Comparator.comparingDouble(candidate -> runner.ranking.cost(runner.means(candidate), column));
    }

    /** Each is its own combiner's winner, whatever the others can do. */
    private List<Candidate> islandWinners() {
        return islands.stream()
                .flatMap(island -> island.elite().stream().limit(1))
                .toList();
    }

    /** Each is the winner among the rest, so that the first does not set the completion that they are judged by. */
    private List<Candidate> bestFirst(List<Candidate> candidates) {
        List<Candidate> rest = new ArrayList<>(candidates);
        List<Candidate> ranked = new ArrayList<>();
        while (!rest.isEmpty()) {
            Candidate best = RaceGoal.WINNER.ranked(runner.fitnesses(rest)).get(0);
            ranked.add(best);
            rest.remove(best);
        }
        return ranked;
    }

    private List<Candidate> members() {
        return islands.stream().flatMap(island -> island.elite().stream()).toList();
    }
}
