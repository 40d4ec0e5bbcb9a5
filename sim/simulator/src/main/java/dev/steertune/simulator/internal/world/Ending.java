package dev.steertune.simulator.internal.world;

import dev.steertune.simulator.internal.file.Json;

/** Why an episode ended. */
public enum Ending {
    COMPLETED,
    /** The scenario stops at the first collision. */
    COLLISION,
    /** A scored agent was caught. */
    CAUGHT,
    /** No agent with work to do has made headway for a while. */
    STUCK,
    TIME_LIMIT;

    final String label = Json.nameOf(this);
}
