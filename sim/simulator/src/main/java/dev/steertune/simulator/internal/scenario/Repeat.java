package dev.steertune.simulator.internal.scenario;

/** What follows the last waypoint. */
public enum Repeat {
    /** Nothing. */
    OPEN,
    /** The same way back, to the start. */
    BACK_AND_FORTH,
    /** The first waypoint again. */
    LAPS
}
