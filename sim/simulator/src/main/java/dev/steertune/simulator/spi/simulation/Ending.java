package dev.steertune.simulator.spi.simulation;

import dev.steertune.simulator.spi.document.Json;

/** Why an episode ended. */
public enum Ending {
    COMPLETED,
    /** The scenario stops at the first collision. */
    COLLISION,
    /** A scored agent was caught. */
    CAUGHT,
    /** No agent with work to do has made headway for a while. */
    STUCK,
    /** The tasks that end were done, but one that lasts as long as they do was not met. */
    UNMET,
    TIME_LIMIT;

    final String label = Json.nameOf(this);
}
