package dev.steertune.simulator.internal.engine;

/** Plays episodes with one parameter file, on any number of threads at once. */
public interface Player {
    Outcome play(Stage stage, long seed);

    /** False if every seed gives the same episode on this stage, so that one is enough. */
    default boolean usesSeed(Stage stage) {
        return true;
    }
}
