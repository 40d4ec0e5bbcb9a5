package dev.steertune.steering.spi.cost;

import dev.steertune.steering.internal.portable.JavaOnly;

/** The kinds of work in a decision, with the nanoseconds that 'sim/benchmarks/run.sh cost' has fitted to each. */
@JavaOnly
public enum CostTerm {
    /** The task, the path and moving the body. */
    DECISION(250),
    /** Perceiving one wall. A circle or a pick-up costs too little to measure. */
    WALL(36),
    MOVER(27),
    BEHAVIOUR(31),
    /** One behaviour's look at one thing. */
    BEHAVIOUR_THING(2.3),
    RECEPTOR(9.4),
    RECEPTOR_THING(1.6),
    PIPELINE_THING(6.5),
    ORCA_THING(16),
    FILTER(57),
    FILTER_THING(20),
    /** A policy's features and network. */
    CHOICE(1300);

    private final double nanoseconds;

    CostTerm(double nanoseconds) {
        this.nanoseconds = nanoseconds;
    }

    public double nanoseconds() {
        return nanoseconds;
    }
}
