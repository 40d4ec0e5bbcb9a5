package dev.steertune.simulator.internal.physics;

/** How an agent's task decides which of its contacts are collisions. */
public interface ContactListener {
    /** Contacts after the task is done are not counted. */
    boolean isDone();

    /** Called when the agent touches another. Returns true if that is part of the task, and so not a collision. */
    boolean onTouch(AgentBody other);
}
