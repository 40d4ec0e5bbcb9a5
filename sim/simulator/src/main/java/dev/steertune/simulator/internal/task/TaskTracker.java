package dev.steertune.simulator.internal.task;

import dev.steertune.simulator.internal.geometry.Segments;
import dev.steertune.simulator.internal.physics.AgentBody;
import dev.steertune.simulator.internal.physics.PhysicsWorld;
import dev.steertune.simulator.internal.physics.TaskContactRule;
import dev.steertune.steering.crowd.CrowdAgent;
import dev.steertune.steering.crowd.Mover;
import org.jspecify.annotations.Nullable;

/** Follows one agent's task through an episode: gives the agent its orders, and measures its progress. */
public abstract class TaskTracker implements TaskContactRule {
    /** As a share of the agent's top speed. */
    private static final double STANDING = 0.15;

    final AgentBody agent;
    final CrowdAgent crowdAgent;
    final EpisodeTasks tasks;
    final PhysicsWorld world;

    private boolean done;
    private double doneAt;

    TaskTracker(AgentBody agent, EpisodeTasks tasks) {
        this.agent = agent;
        this.tasks = tasks;
        world = tasks.world;
        crowdAgent = agent.crowdAgent;
    }

    /** Called after each step. */
    public abstract void update();

    /** The share of the task that is done, from 0 to 1. */
    public abstract double progress();

    /** How well it was done, from 0 to 1. */
    public abstract double quality();

    /** Whether this lasts as long as the episode does, and is judged by {@link #isMet} at its end. */
    public boolean isOngoing() {
        return false;
    }

    public boolean isMet() {
        return done;
    }

    @Override
    public boolean onTouch(AgentBody other) {
        return false;
    }

    /** Whether it keeps the episode from ending before the time limit. */
    public boolean isWorking() {
        return !done && !isOngoing();
    }

    /** Whether it counts for the metric {@code arrived}. */
    public boolean hasArrived() {
        return isMet();
    }

    /** The length of the shortest way to do what it has done; infinite if the task has none. */
    public double neededDistance() {
        return Double.POSITIVE_INFINITY;
    }

    /** Whether it has got to where it should come to rest. */
    public boolean isSettling() {
        return done;
    }

    /** How far it may move while it settles. */
    public double settlingDistance() {
        return agent.spec.body().reach();
    }

    /** The distance up to which the task needs to know the gap to the nearest agent. */
    public double spacing() {
        return 0;
    }

    /** The mean distance from the route, or NaN. */
    public double deviation() {
        return Double.NaN;
    }

    /** The furthest that it went past a corner or its goal, or NaN. */
    public double overshoot() {
        return Double.NaN;
    }

    @Override
    public final boolean isDone() {
        return done;
    }

    final void finish() {
        done = true;
        crowdAgent.setCollecting(false);
        doneAt = world.time();
    }

    /** The time that a distance takes at full speed, as a share of the time that the task took. */
    final double speedRatio(double distance) {
        return speedRatioWithDelay(distance, 0);
    }

    final double speedRatioWithDelay(double distance, double delay) {
        return done ? share(distance / agent.maxSpeed(), doneAt + delay) : 0;
    }

    /** Whether something that it follows is so slow that the agent should stand by it. */
    final boolean isStanding(@Nullable Mover other) {
        return other == null || Segments.length(other.vx(), other.vy()) < STANDING * agent.maxSpeed();
    }

    /** A ratio clamped to the range 0 to 1. Zero out of zero gives 1. */
    static double share(double part, double whole) {
        return part >= whole ? 1 : Math.max(0, part / whole);
    }
}
