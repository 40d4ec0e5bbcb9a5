package dev.steertune.simulator.spi.simulation;

import dev.steertune.simulator.spi.document.Json;

/** Why an episode ended. */
public enum Ending {
    COMPLETED,
    /** The scenario stops at the first collision. */
    COLLISION,
    /** A scored agent was caught. */
    CAUGHT,
    /** No agent with an unfinished task has moved on for {@code stuckAfter} seconds. */
    STUCK,
    /** The tasks with an end were done, but an ongoing task, such as an escort, had failed. */
    UNMET,
    TIME_LIMIT;

    final String label = Json.nameOf(this);
}
