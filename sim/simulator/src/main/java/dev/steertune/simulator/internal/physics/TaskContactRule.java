package dev.steertune.simulator.internal.physics;

/** What an agent's task makes of its contacts. */
public interface TaskContactRule {
    /** Learns that the agent touches another, and tells whether that is part of the task and so no collision. */
    boolean onTouch(AgentBody other);

    /** A finished agent's collisions do not count. */
    boolean isDone();
}
