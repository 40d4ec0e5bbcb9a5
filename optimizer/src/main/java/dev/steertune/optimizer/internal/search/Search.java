package dev.steertune.optimizer.internal.search;

import dev.steertune.optimizer.internal.episodes.Evaluator;
import dev.steertune.optimizer.internal.job.Objectives;
import dev.steertune.optimizer.internal.job.Problem;
import dev.steertune.simulator.internal.engine.Outcome;
import dev.steertune.simulator.internal.engine.SearchSpace;
import java.util.ArrayList;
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
    public static final int VERSION = 1;

    private final Problem problem;
    private final Meter meter;
    private final Consumer<Field> observer;
    private final Panels panels;
    private final Referee referee;
    private final Evaluator evaluator;
    private final Seen seen = new Seen();
    private final List<Contender> contenders = new ArrayList<>();
    private final Field field;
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
    }

    public Findings run() {
        Long limit = problem.job().budget().episodes();
        meter.reserve(limit == null ? 0 : validation(limit).allowance());
        open();
        Objectives.Kind kind = problem.objectives().kind();
        compete(kind == Objectives.Kind.FRONT ? 0.35 : 0.7);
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
        for (SearchSpace space : problem.spaces()) {
            int[] originals = originals(space);
            Candidate start = contenders.isEmpty() ? baseline : startOf(space, originals);
            contenders.add(
                    new Contender(start, originals, referee, seen, problem.job().seed()));
        }
        observe();
    }

    /** Rounds among ever fewer combiners, until this share of the budget is spent. */
    private void compete(double until) {
        List<Contender> running = contenders;
        while (running.size() > 1) {
            round(running, meter.spent() + 0.45 * (until - meter.spent()), false);
            List<Contender> entered = running;
            running = field.leaders().stream()
                    .map(field::contenderOf)
                    .filter(contender -> entered.contains(contender) && !contender.isExhausted())
                    .limit((running.size() + 2) / 3)
                    .toList();
        }
        round(running, until, true);
    }

    /** Each gets a part that grows with the size of its space. */
    private void round(List<Contender> running, double until, boolean mayGiveUp) {
        double claims = running.stream().mapToInt(Search::claim).sum();
        for (Contender contender : running) {
            double part = Math.max(0, until - meter.spent()) * claim(contender) / claims;
            claims -= claim(contender);
            double end = meter.spent() + part;
            long had = contender.episodes();
            Pace pace;
            do {
                pace = Pace.of(had + (long) (part * meter.expected()), referee.size());
                contender.explore(pace);
                observe();
            } while (meter.spent() < end && canGoOn(pace) && !contender.isExhausted() && !(mayGiveUp && isStale()));
            contender.challenge(pace);
            observe();
        }
    }

    /** Takes the front's combiners in turn, until the budget cannot see one more candidate through. */
    private void refine(Objectives.Kind kind) {
        int fruitless = 0;
        for (int turn = 0; meter.remaining() >= referee.size() && fruitless < 20 && !isStale(); turn++) {
            boolean widens = kind == Objectives.Kind.FRONT || (kind == Objectives.Kind.SCORE && turn % 3 == 1);
            List<Candidate> points = widens ? field.front() : List.of(field.winner());
            Contender contender = field.contenderOf(points.get(turn / 3 % points.size()));
            Pace pace = Pace.of(meter.expected() / 4, referee.size());
            boolean fruitful = !contender.isExhausted() && contender.refine(pace, widens ? Aim.FRONT : Aim.WINNER);
            fruitless = fruitful ? 0 : fruitless + 1;
            observe();
        }
    }

    private boolean canGoOn(Pace pace) {
        return meter.remaining() >= referee.size() + pace.trials();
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
