package dev.steertune.simulator.internal.engine;

/** A scenario that an engine has read and made ready to play. */
public interface Stage {
    String name();

    /** The whole scenario as one line of JSON that names no other file: what a run stores, hashes and sends. */
    String json();
}
