package dev.steertune.steering.internal.combiner;

/** What a combiner takes from its behaviours. */
public enum CombinerInput {
    /** Accelerations. The agent avoids obstacles only if one of its behaviours does. */
    FORCES,
    /** Places to go to. The combiner avoids obstacles by itself. */
    GOALS
}
