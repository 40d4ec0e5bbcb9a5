package dev.steertune.optimizer.internal.run;

import dev.steertune.optimizer.internal.analysis.Solutions;
import dev.steertune.optimizer.internal.search.Candidate;
import dev.steertune.optimizer.internal.search.Field;
import dev.steertune.optimizer.internal.search.Findings;
import dev.steertune.optimizer.internal.search.Meter;
import dev.steertune.optimizer.internal.stored.RunEvent;
import dev.steertune.optimizer.internal.stored.RunListener;
import dev.steertune.optimizer.internal.stored.Summary.Step;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Follows a search, and turns each hundredth of it into events and history. */
final class Chronicle {
    private static final int STEPS = 100;
    private static final int STEPS_BETWEEN_FRONTS = 10;

    private final Consumer<RunEvent.Payload> events;
    private final List<RunListener> listeners;
    private final Meter meter;
    private final List<Step> history = new ArrayList<>();
    private @Nullable Field field;
    private List<Candidate> leaders = List.of();
    private long generation;
    private int step = -STEPS_BETWEEN_FRONTS;

    Chronicle(Consumer<RunEvent.Payload> events, List<RunListener> listeners, Meter meter) {
        this.events = events;
        this.listeners = listeners;
        this.meter = meter;
    }

    void afterGeneration(Field now) {
        field = now;
        int reached = (int) (STEPS * meter.spent());
        if (reached > step) {
            record(now, now.leaders());
            if (reached / STEPS_BETWEEN_FRONTS > step / STEPS_BETWEEN_FRONTS) {
                List<Step> points =
                        now.front().stream().map(point -> step(now, point)).toList();
                events.accept(new RunEvent.Front(meter.episodes(), points));
            }
            step = reached;
        }
        generation++;
        listeners.forEach(listener -> listener.progress(meter.episodes(), meter.spent()));
    }

    /** Closes the history with the final choice. */
    List<Step> end(Findings findings) {
        record(
                Objects.requireNonNull(field),
                findings.leaderboard().stream().map(Findings.Leader::best).toList());
        return history;
    }

    Optional<Candidate> bestSoFar() {
        return Optional.ofNullable(field).map(Field::winner);
    }

    private void record(Field now, List<Candidate> current) {
        Candidate best = current.get(0);
        for (Candidate leader : current) {
            if (!leaders.contains(leader)) {
                events.accept(new RunEvent.Candidate(
                        meter.episodes(), leader.equals(best), Solutions.inTraining(leader, now)));
            }
        }
        if (leaders.indexOf(best) != 0) {
            history.add(step(now, best));
        }
        leaders = current;
        events.accept(new RunEvent.Generation(
                generation, meter.episodes(), meter.spent(), best.space().name(), now.means(best)));
    }

    private Step step(Field now, Candidate candidate) {
        return new Step(meter.episodes(), candidate.space().name(), now.means(candidate));
    }
}
