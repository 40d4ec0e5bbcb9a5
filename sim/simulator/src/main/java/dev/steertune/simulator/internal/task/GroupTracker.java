package dev.steertune.simulator.internal.task;

/** The state of a task that several agents share. */
interface GroupTracker {
    /** Called after each step, before the members' trackers. */
    void update();
}
