package dev.steertune.simulator.spi.scenario;

/** What follows the last waypoint. */
public enum RepeatMode {
    /** Nothing. */
    OPEN,
    /** The same way back, to the start. */
    BACK_AND_FORTH,
    /** The first waypoint again. */
    LAPS
}
