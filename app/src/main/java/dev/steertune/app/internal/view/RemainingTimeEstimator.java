package dev.steertune.app.internal.view;

import java.util.ArrayDeque;
import java.util.Deque;

/**
 * Estimates the time that a run has left from its recent progress. Older progress would mislead, because a resumed run
 * replays its checkpoint at once, and a new one starts slowly.
 */
final class RemainingTimeEstimator {
    private static final double WINDOW_SECONDS = 20;

    /** An estimate from less of the run than this would be far off. */
    private static final double LEAST_PROGRESS = 0.002;

    private record Reading(double seconds, double spent) {}

    private final Deque<Reading> readings = new ArrayDeque<>();
    private double began = Double.POSITIVE_INFINITY;

    void record(double seconds, double spent) {
        began = Math.min(began, seconds);
        double window = Math.min(WINDOW_SECONDS, (seconds - began) / 2);
        while (readings.size() > 1 && seconds - readings.getFirst().seconds > window) {
            readings.removeFirst();
        }
        readings.addLast(new Reading(seconds, spent));
    }

    /** As ", about 40 s left"; empty until there has been some progress. */
    String text() {
        if (readings.isEmpty() || readings.getLast().spent <= Math.max(LEAST_PROGRESS, readings.getFirst().spent)) {
            return "";
        }
        Reading first = readings.getFirst();
        Reading last = readings.getLast();
        double left = (1 - last.spent) * (last.seconds - first.seconds) / (last.spent - first.spent);
        return left < 100
                ? ", about " + (long) Math.ceil(left) + " s left"
                : ", about " + Math.round(left / 60) + " min left";
    }
}
