package dev.steertune.steering.crowd;

import dev.steertune.steering.internal.portable.Internal;

/** Hears of the contacts of the agents that a crowd moves itself. It may be told of one contact more than once. */
@Internal
public interface ContactListener {
    /** Returns whether the agent slides on; if not, its step ends here. */
    boolean touchedShape(CrowdAgent agent, int shape);

    /** Either of the two may be removed from the crowd in this call. */
    void touchedMover(CrowdAgent agent, Mover other);
}
