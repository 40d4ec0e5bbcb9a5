package dev.steertune.steering;

/** The kinds of surroundings, each of which a controller needs to its own {@linkplain Controller#range range}. */
public enum Sense {
    /** Obstacles that stand still, and walls. */
    OBSTACLES,
    /** Neighbours and strangers. */
    MOVERS,
    PICKUPS
}
