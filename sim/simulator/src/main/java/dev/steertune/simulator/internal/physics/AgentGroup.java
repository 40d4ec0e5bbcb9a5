package dev.steertune.simulator.internal.physics;

import java.util.ArrayList;
import java.util.List;

/** The agents that have one group name, and how many of them are gone. */
public final class AgentGroup {
    public final List<AgentBody> members = new ArrayList<>();
    public int caught;

    /** How many finished a route and left the world. */
    public int escaped;
}
