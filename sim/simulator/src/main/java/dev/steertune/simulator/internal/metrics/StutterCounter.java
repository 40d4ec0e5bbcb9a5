package dev.steertune.simulator.internal.metrics;

/** Counts quick changes between speeding up and slowing down. Braking for a corner and then speeding up is not one. */
final class StutterCounter {
    /** The least change that a player sees, as a share of the top speed. */
    private static final double MIN_CHANGE = 0.15;

    /** A stutter is a second reversal of the same kind within this many seconds. */
    private static final double MAX_PERIOD = 0.5;

    private int count;
    private boolean slowing;

    /** The highest speed while it speeds up, and the lowest while it slows. */
    private double extreme;

    private double sinceBraking = Double.POSITIVE_INFINITY;

    /** Takes the speed as a share of the top speed. */
    void record(double speed, double timeStep) {
        sinceBraking += timeStep;
        double change = slowing ? speed - extreme : extreme - speed;
        if (change > MIN_CHANGE) {
            slowing = !slowing;
            if (slowing) {
                count += sinceBraking < MAX_PERIOD ? 1 : 0;
                sinceBraking = 0;
            }
        }
        extreme = change > MIN_CHANGE || change < 0 ? speed : extreme;
    }

    int count() {
        return count;
    }
}
