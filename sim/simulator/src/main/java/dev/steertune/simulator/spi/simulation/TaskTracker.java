package dev.steertune.simulator.spi.simulation;

import dev.steertune.steering.Perception;

/** One agent's task, as it goes. */
abstract class TaskTracker {
    final AgentView actor;
    final World world;

    private boolean done;
    private double doneAt;

    TaskTracker(AgentView actor, World world) {
        this.actor = actor;
        this.world = world;
    }

    /** Tells the agent its own targets. */
    void brief(Perception seen) {}

    /** Takes stock after a step. */
    abstract void update();

    /** The share of the task that is done, from 0 to 1. */
    abstract double progress();

    /** How well it was done, from 0 to 1. */
    abstract double quality();

    /** Whether this lasts as long as the episode does, and is judged by {@link #isMet} at its end. */
    boolean isOngoing() {
        return false;
    }

    boolean isMet() {
        return done;
    }

    /** Learns that the agent touches another, and tells whether that is part of the task and so no collision. */
    boolean meet(AgentView other) {
        return false;
    }

    /** The index of the agent that it is after, and so must not steer clear of; or -1. */
    int preyIndex() {
        return -1;
    }

    /** Whether the agent has to stand and wait. */
    boolean isPaused() {
        return false;
    }

    /** How far from the agent this needs to know the gap to the nearest other. */
    double spacing() {
        return 0;
    }

    /** The mean distance from the route, or NaN. */
    double deviation() {
        return Double.NaN;
    }

    /** The furthest that it went past its goal, or NaN. */
    double overshoot() {
        return Double.NaN;
    }

    final boolean isDone() {
        return done;
    }

    final void finish() {
        done = true;
        doneAt = world.time();
    }

    /** The time that a distance takes at full speed, as a share of the time that the task took. */
    final double pace(double distance) {
        return done ? share(distance / actor.maxSpeed(), doneAt) : 0;
    }

    /** A ratio held between 0 and 1, in which nothing out of nothing is all. */
    static double share(double part, double whole) {
        return part >= whole ? 1 : Math.max(0, part / whole);
    }
}
