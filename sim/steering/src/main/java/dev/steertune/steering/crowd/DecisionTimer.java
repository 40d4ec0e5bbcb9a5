package dev.steertune.steering.crowd;

/** Says in which steps one agent decides. Agents are staggered, so that a frame shorter than the interval takes its share. */
final class DecisionTimer {
    /** Multiples of the golden ratio spread any number of agents evenly over an interval. */
    private static final double STAGGER = 0.6180339887498949;

    /** The safety filter counts on its next decision coming within this many intervals. */
    static final double LONGEST_HOLD = 1.1;

    /** The seconds for which the last decision has been held. */
    double held;

    private final double interval;
    private final double firstWait;
    private final boolean neverLate;
    private double untilNext;
    private double lastStep;
    private boolean urgent = true;

    DecisionTimer(double interval, int id, boolean neverLate) {
        this.neverLate = neverLate;
        this.interval = interval;
        firstWait = interval * (1 - (id * STAGGER - Math.floor(id * STAGGER)));
    }

    /** Counts down a step, and tells whether it is the nearest one to the moment of the next decision. */
    boolean tick(double dt) {
        if (neverLate && held + dt > LONGEST_HOLD * interval) {
            untilNext = 0;
        }
        boolean due = urgent || untilNext < dt / 2;
        if (lastStep == 0) {
            untilNext = Math.ceil(firstWait / dt - 1e-6) * dt;
        } else if (untilNext < dt / 2) {
            untilNext = Doubles.greatest(untilNext, -dt / 2) + interval;
        }
        untilNext -= dt;
        lastStep = dt;
        urgent = false;
        held = due ? 0 : held;
        return due;
    }

    /** Adds a decision in the next step, as after a new order. */
    void hurry() {
        urgent = true;
    }

    /** Whether the next step may decide, even if it is some times longer than the last. */
    boolean isNearlyDue() {
        return urgent || untilNext < 2 * lastStep;
    }
}
