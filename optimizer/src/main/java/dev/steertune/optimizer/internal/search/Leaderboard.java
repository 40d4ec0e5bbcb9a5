package dev.steertune.optimizer.internal.search;

import dev.steertune.optimizer.spi.evaluation.InstanceSet;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Ranks the best candidates of all combiners against each other. */
public final class Leaderboard {
    static final int MAX_POINTS = 100;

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
                .limit(MAX_POINTS)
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
                .filter(island -> island.start.space().equals(candidate.space()))
                .findFirst()
                .orElseThrow();
    }

    /** Each combiner's best, with the final winner first and in the place of its own combiner's. */
    List<SearchResult.Leader> leadersWith(Candidate winner) {
        return Stream.concat(
                        Stream.of(winner),
                        leaders().stream().filter(leader -> !leader.space().equals(winner.space())))
                .map(best -> new SearchResult.Leader(best, islandOf(best).episodes()))
                .toList();
    }

    /** The best first. A small regression, which more evolution may remove, does not put an island last here. */
    List<Island> mostPromising(List<Island> running) {
        List<Candidate> ranked =
                runner.ranking.steersByScore() ? runner.rankForEvolution(members(), runner.allInstances()) : leaders();
        return ranked.stream()
                .map(this::islandOf)
                .distinct()
                .filter(running::contains)
                .toList();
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
