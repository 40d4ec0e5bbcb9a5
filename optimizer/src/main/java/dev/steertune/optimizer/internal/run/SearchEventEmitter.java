package dev.steertune.optimizer.internal.run;

import dev.steertune.optimizer.internal.analysis.SolutionConverter;
import dev.steertune.optimizer.internal.budget.BudgetTracker;
import dev.steertune.optimizer.internal.search.Candidate;
import dev.steertune.optimizer.internal.search.Leaderboard;
import dev.steertune.optimizer.internal.search.SearchResult;
import dev.steertune.optimizer.spi.stored.RunEvent;
import dev.steertune.optimizer.spi.stored.Summary.Step;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Emits a search's progress events, at most once for each hundredth of the budget, and records its history. */
final class SearchEventEmitter {
    private static final int STEPS = 100;
    private static final int STEPS_BETWEEN_FRONTS = 10;

    private final Consumer<RunEvent.Payload> events;

    private final BudgetTracker tracker;
    private final List<Step> history = new ArrayList<>();
    private @Nullable Leaderboard leaderboard;
    private @Nullable Candidate winner;
    private List<Candidate> leaders = List.of();
    private long generation;
    private int step = -STEPS_BETWEEN_FRONTS;

    SearchEventEmitter(Consumer<RunEvent.Payload> events, BudgetTracker tracker) {
        this.events = events;

        this.tracker = tracker;
    }

    void afterGeneration(Leaderboard now) {
        leaderboard = now;
        int reached = (int) (STEPS * tracker.spent());
        if (reached > step) {
            record(now, now.leaders());
            if (reached / STEPS_BETWEEN_FRONTS > step / STEPS_BETWEEN_FRONTS) {
                List<Step> points =
                        now.front().stream().map(point -> step(now, point)).toList();
                events.accept(new RunEvent.Front(tracker.episodes(), points));
            }
            step = reached;
        }
        generation++;
    }

    /** Closes the history with the final choice. */
    List<Step> end(SearchResult result) {
        winner = result.winner();
        record(
                Objects.requireNonNull(leaderboard),
                result.leaderboard().stream().map(SearchResult.Leader::best).toList());
        return history;
    }

    void emit(RunEvent.Payload event) {
        events.accept(event);
    }

    Optional<Candidate> bestSoFar() {
        return Optional.ofNullable(winner)
                .or(() -> Optional.ofNullable(leaderboard).map(Leaderboard::winner));
    }

    private void record(Leaderboard now, List<Candidate> current) {
        Candidate best = current.get(0);
        for (Candidate leader : current) {
            if (!leaders.contains(leader)) {
                events.accept(new RunEvent.Candidate(
                        tracker.episodes(), leader.equals(best), SolutionConverter.inTraining(leader, now)));
            }
        }
        if (leaders.indexOf(best) != 0) {
            history.add(step(now, best));
        }
        leaders = current;
        events.accept(new RunEvent.Generation(
                generation, tracker.episodes(), tracker.spent(), best.space().name(), now.means(best)));
    }

    private Step step(Leaderboard now, Candidate candidate) {
        return new Step(tracker.episodes(), candidate.space().name(), now.means(candidate));
    }
}
