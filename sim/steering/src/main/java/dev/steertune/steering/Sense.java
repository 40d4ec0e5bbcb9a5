package dev.steertune.steering;

import dev.steertune.steering.internal.portable.Exported;

/** The kinds of surroundings, each of which a controller needs to its own {@linkplain Controller#range range}. */
@Exported
public enum Sense {
    /** Obstacles that stand still, and walls. */
    OBSTACLES,
    /** Neighbours and strangers. */
    MOVERS,
    PICKUPS
}
