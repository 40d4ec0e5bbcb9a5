package dev.steertune.simulator.spi.engine;

/** A scenario that an engine has read and checked, so that episodes can run on it. */
public interface Scenario {
    String name();

    /** The whole scenario as one line of JSON that names no other file: what a run stores, hashes and sends. */
    String json();
}
