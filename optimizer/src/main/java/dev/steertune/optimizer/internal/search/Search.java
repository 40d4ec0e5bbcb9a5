package dev.steertune.optimizer.internal.search;

import dev.steertune.optimizer.internal.episodes.Evaluator;
import dev.steertune.optimizer.internal.job.Objectives;
import dev.steertune.optimizer.internal.job.Problem;
import dev.steertune.simulator.spi.engine.Outcome;
import dev.steertune.simulator.spi.engine.SearchSpace;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/**
 * The search, from the start to the final choice. It is a pure function of the problem, the outcomes and the meter's
 * ticks, and never looks at the test scenarios.
 *
 * <ol>
 *   <li>The starting parameters play the whole training panel.
 *   <li>Every combiner evolves; round by round the best third go on with more of the budget.
 *   <li>The elite is refined, towards a better winner and a wider front.
 *   <li>The validation scenarios, if there are any, choose among the best.
 * </ol>
 */
public final class Search {
    /** Raised whenever the same outcomes would lead to other episodes or to another winner. */
    public static final int VERSION = 2;

    /** The share of the budget for evolution. Refining a winner for longer mostly fits it to its training's luck. */
    private static final double EVOLUTION = 0.85;

    private static final double EVOLUTION_FOR_A_FRONT = 0.35;
    /** The share of what is left for evolution that a round among several combiners takes. */
    private static final double ROUND = 0.4;

    private final Problem problem;
    private final Meter meter;
    private final Consumer<Field> observer;
    private final Panels panels;
    private final Referee referee;
    private final Evaluator evaluator;
    private final Seen seen = new Seen();
    private final List<Contender> contenders = new ArrayList<>();
    private final Field field;
    private final Evolution evolution;
    private List<Candidate> bestSoFar = List.of();
    private long improvedAt;

    /** The observer is called after each generation. */
    public Search(Problem problem, Evaluator evaluator, Meter meter, Consumer<Field> observer) {
        this.problem = problem;
        this.meter = meter;
        this.observer = observer;
        this.panels = new Panels(problem);
        this.referee = new Referee(problem, panels.of(problem.stages().train(), "train"), evaluator, meter);
        this.evaluator = evaluator;
        this.field = new Field(contenders, referee);
        this.evolution = new Evolution(referee, problem.job().seed());
    }

    public Findings run() {
        Long limit = problem.job().budget().episodes();
        meter.reserve(limit == null ? 0 : validation(limit).allowance());
        open();
        Objectives.Kind kind = problem.objectives().kind();
        compete(kind == Objectives.Kind.FRONT ? EVOLUTION_FOR_A_FRONT : EVOLUTION);
        refine(kind);
        String stoppedBy = stoppedBy();
        Validation validation = validation(meter.expected());
        Map<Candidate, List<Outcome>> finalists = validation.choose(field.ranked());
        Candidate winner = finalists.keySet().stream().findFirst().orElseGet(field::winner);
        return field.findings(winner, validation.panel, finalists, seen.count(), stoppedBy);
    }

    private Validation validation(long budget) {
        return new Validation(problem, panels, evaluator, meter, budget);
    }

    /** Plays the baseline. If that shows the panel to be too long for the budget, the panel is cut short. */
    private void open() {
        double share = 1 / (3 + 1.5 * problem.spaces().size());
        Long limit = problem.job().budget().episodes();
        if (limit != null) {
            referee.keepFirst((int) Math.min(Integer.MAX_VALUE, (long) (share * limit)));
        }
        Candidate baseline =
                startOf(problem.spaces().get(0), originals(problem.spaces().get(0)));
        int played = meter.isTimed() ? 0 : referee.size();
        do {
            played = Math.min(referee.size(), Math.max(4, 2 * played));
            referee.play(List.of(baseline), IntStream.range(0, played).toArray(), Long.MAX_VALUE);
        } while (played < referee.size() && meter.spent() < share);
        referee.keepFirst(played);
        referee.judge.startsFrom(referee.means(baseline));
        for (SearchSpace space : problem.spaces()) {
            int[] originals = originals(space);
            Candidate start = contenders.isEmpty() ? baseline : startOf(space, originals);
            Difficulty difficulty = new Difficulty(referee.criteria, baseline, referee.size());
            contenders.add(new Contender(start, originals, referee, difficulty, seen));
        }
        observe();
    }

    /** Rounds among ever fewer combiners, until this share of the budget is spent. */
    private void compete(double until) {
        List<Contender> running = contenders;
        while (running.size() > 1) {
            round(running, meter.spent() + ROUND * (until - meter.spent()), false);
            List<Contender> entered = running;
            running = field.leaders().stream()
                    .map(field::contenderOf)
                    .filter(contender -> entered.contains(contender) && !contender.isExhausted())
                    .limit((running.size() + 2) / 3)
                    .toList();
        }
        round(running, until, true);
    }

    /** They evolve side by side, and each gets a part that grows with the size of its space. */
    private void round(List<Contender> running, double until, boolean mayGiveUp) {
        double perClaim = Math.max(0, until - meter.spent())
                / running.stream().mapToInt(Search::claim).sum();
        Map<Contender, Long> had = new HashMap<>();
        running.forEach(contender -> had.put(contender, contender.episodes()));
        List<Contender> going = running;
        while (!going.isEmpty()) {
            for (Contender contender : going) {
                long part = (long) (perClaim * claim(contender) * meter.expected());
                contender.planFor(had.getOrDefault(contender, 0L) + part);
            }
            evolution.explore(going);
            observe();
            boolean isOver = meter.spent() >= until || !canGoOn(running) || (mayGiveUp && isStale());
            going = isOver
                    ? List.of()
                    : going.stream().filter(Contender::wantsMore).toList();
        }
        evolution.challenge(running);
        observe();
    }

    /** Takes the front's combiners in turn, until the budget cannot see one more candidate through. */
    private void refine(Objectives.Kind kind) {
        int fruitless = 0;
        for (int turn = 0; meter.remaining() >= referee.size() && fruitless < 20 && !isStale(); turn++) {
            boolean widens = kind == Objectives.Kind.FRONT || (kind == Objectives.Kind.SCORE && turn % 3 == 1);
            List<Candidate> points = widens ? field.front() : List.of(field.winner());
            Contender contender = field.contenderOf(points.get(turn / 3 % points.size()));
            contender.planFor(meter.expected() / 4);
            long tried = seen.count();
            if (!contender.isExhausted()) {
                evolution.refine(contender, widens ? Aim.FRONT : Aim.WINNER);
            }
            fruitless = seen.count() > tried ? 0 : fruitless + 1;
            observe();
        }
    }

    /** Whether another generation would leave each of them enough for a challenge. */
    private boolean canGoOn(List<Contender> running) {
        return meter.remaining() >= running.stream().mapToLong(Contender::stake).sum();
    }

    private void observe() {
        if (problem.job().budget().patience() != null) {
            boolean wantsFront = problem.objectives().kind() == Objectives.Kind.FRONT;
            List<Candidate> best = wantsFront ? field.front() : List.of(field.winner());
            if (!bestSoFar.containsAll(best)) {
                improvedAt = meter.episodes();
            }
            bestSoFar = best;
        }
        observer.accept(field);
    }

    private boolean isStale() {
        Long patience = problem.job().budget().patience();
        return patience != null && meter.episodes() - improvedAt >= patience;
    }

    private String stoppedBy() {
        if (meter.remaining() < referee.size()) {
            return meter.isShortOfTime() ? "seconds" : "episodes";
        }
        return isStale() ? "patience" : "exhaustion";
    }

    private int[] originals(SearchSpace space) {
        return panels.originals(referee.panel(), space);
    }

    private static Candidate startOf(SearchSpace space, int[] originals) {
        Coding coding = new Coding(space.dimensions());
        return new Candidate(space, coding.encode(coding.start()), coding.start(), originals);
    }

    private static int claim(Contender contender) {
        return 8 + contender.space.dimensions().size();
    }
}
