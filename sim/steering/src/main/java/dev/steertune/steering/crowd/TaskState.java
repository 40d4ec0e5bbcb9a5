package dev.steertune.steering.crowd;

import dev.steertune.steering.internal.portable.Exported;

/** How an agent's task stands. */
@Exported
public enum TaskState {
    /** It has no task, or nobody to chase, flee or escort. */
    IDLE,
    /** It waits for its first path, because planning is spread over several frames. */
    PLANNING,
    MOVING,
    /** It has reached its goal, or is where its lasting task wants it to be. */
    ARRIVED,
    /** No way leads to its goal. It goes to the nearest point, and tries again when the level changes. */
    UNREACHABLE
}
