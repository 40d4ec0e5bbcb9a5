package dev.steertune.optimizer.internal.search;

import dev.steertune.optimizer.internal.episodes.Panel;
import dev.steertune.optimizer.internal.stored.Summary;
import dev.steertune.simulator.spi.engine.Metric;
import dev.steertune.simulator.spi.engine.Outcome;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** How all the combiners' elites stand against each other. */
public final class Field {
    private static final int MOST_POINTS = 100;

    private final List<Contender> contenders;
    private final Referee referee;

    Field(List<Contender> contenders, Referee referee) {
        this.contenders = contenders;
        this.referee = referee;
    }

    public Panel panel() {
        return referee.panel();
    }

    public Candidate winner() {
        return leaders().get(0);
    }

    /** The winner first. */
    public List<Candidate> front() {
        Candidate winner = winner();
        Stream<Candidate> points =
                Pareto.front(referee.standings(members())).stream().map(Standing::candidate);
        return Stream.concat(Stream.of(winner), points)
                .distinct()
                .limit(MOST_POINTS)
                .toList();
    }

    /** Each combiner's best, the winner first. */
    public List<Candidate> leaders() {
        return bestFirst(champions());
    }

    /** The training means of the metrics that the search reads. */
    public Map<String, Double> means(Candidate candidate) {
        Map<String, Double> means = new LinkedHashMap<>();
        for (String name : referee.criteria.names()) {
            double mean = referee.means(candidate)[referee.criteria.column(name)];
            if (!Double.isNaN(mean)) {
                means.put(name, mean);
            }
        }
        return means;
    }

    /** The winner first. */
    List<Candidate> ranked() {
        return Stream.concat(Stream.of(winner()), Aim.WINNER.ranked(referee.standings(members())).stream())
                .distinct()
                .toList();
    }

    Contender contenderOf(Candidate candidate) {
        return contenders.stream()
                .filter(contender -> contender.space.equals(candidate.space()))
                .findFirst()
                .orElseThrow();
    }

    /** The findings around a winner, which validation may have chosen over the training's. */
    Findings findings(
            Candidate winner, Panel validation, Map<Candidate, List<Outcome>> finalists, long tried, String stoppedBy) {
        List<Candidate> front = new ArrayList<>(front());
        front.remove(winner);
        front.add(0, winner);
        List<Candidate> leaders = new ArrayList<>(leaders());
        leaders.removeIf(leader -> leader.space().equals(winner.space()));
        leaders.add(0, winner);
        return new Findings(
                referee.panel(),
                contenders.get(0).start,
                front,
                picks(front),
                leaders.stream()
                        .map(best -> new Findings.Leader(best, contenderOf(best).episodes()))
                        .toList(),
                validation,
                finalists,
                referee.judge.excess(referee.means(winner)) == 0,
                tried,
                stoppedBy);
    }

    private Map<String, Candidate> picks(List<Candidate> front) {
        Map<String, Candidate> picks = new LinkedHashMap<>(Map.of(Summary.BALANCED, front.get(0)));
        if (referee.criteria.has(Metric.COLLISIONS)) {
            Comparator<Candidate> safest = by(Metric.COLLISIONS).thenComparing(by(Criteria.CLEARANCE));
            picks.put(Summary.CAUTIOUS, front.stream().min(safest).orElseThrow());
        }
        if (referee.criteria.has(Metric.TIME)) {
            picks.put(Summary.FAST, front.stream().min(by(Metric.TIME)).orElseThrow());
        }
        return picks;
    }

    private Comparator<Candidate> by(String metric) {
        int column = referee.criteria.column(metric);
        return Comparator.comparingDouble(candidate -> referee.judge.cost(referee.means(candidate), column));
    }

    /** Each is its own combiner's winner, whatever the others can do. */
    private List<Candidate> champions() {
        return contenders.stream()
                .flatMap(contender -> contender.elite().stream().limit(1))
                .toList();
    }

    /** Each is the winner among the rest, so that the first does not set the completion that they are judged by. */
    private List<Candidate> bestFirst(List<Candidate> candidates) {
        List<Candidate> rest = new ArrayList<>(candidates);
        List<Candidate> ranked = new ArrayList<>();
        while (!rest.isEmpty()) {
            Candidate best = Aim.WINNER.ranked(referee.standings(rest)).get(0);
            ranked.add(best);
            rest.remove(best);
        }
        return ranked;
    }

    private List<Candidate> members() {
        return contenders.stream()
                .flatMap(contender -> contender.elite().stream())
                .toList();
    }
}
