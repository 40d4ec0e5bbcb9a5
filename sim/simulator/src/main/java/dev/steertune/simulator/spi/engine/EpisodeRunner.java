package dev.steertune.simulator.spi.engine;

/** Runs episodes with one parameter file, on any number of threads at once. */
public interface EpisodeRunner {
    Outcome play(Scenario scenario, long seed);

    /** The same, but after so many simulated seconds it may stop, unfinished, with the ending {@link Outcome#CUT_OFF}. */
    default Outcome play(Scenario scenario, long seed, double cutoff) {
        return play(scenario, seed);
    }

    /** False if every seed gives the same episode on this scenario, so that one is enough. */
    default boolean usesSeed(Scenario scenario) {
        return true;
    }
}
