package dev.steertune.simulator.spi.engine;

import dev.steertune.simulator.spi.document.Node;
import java.util.List;

/**
 * All that the optimizer knows of a game: what can be tuned, what is measured, and how to play an episode.
 *
 * <p>A candidate reaches the engine as its parameter file, so what ships is exactly what was played. Every method may
 * be called from several threads at once.
 */
public interface Engine extends AutoCloseable {
    /** Raised whenever the same episode would give another outcome. */
    int simulationVersion();

    /** What an episode measures, in the order of {@link Outcome#value}. */
    List<Metric> metrics();

    /** Reads one entry of a job's list of scenarios: a path, a pattern or a generator. */
    List<Scenario> scenarios(Node entry);

    /** Reads one scenario, such as a stage's own {@link Scenario#json}. */
    Scenario scenario(Node document);

    /**
     * One space for each combiner that competes. The first one's starting values are the baseline: the user's
     * current parameters, or else the defaults.
     *
     * @param job read for the engine's own keys, such as {@code combiners} and {@code controllers}
     * @param start the parameter file to start from, which may not be {@linkplain Node#isPresent present}
     * @param training the scenarios from which defaults and ranges derive; never the test ones
     */
    List<SearchSpace> searchSpaces(Node job, Node start, List<Scenario> training);

    EpisodeRunner runner(Node parameterFile);

    @Override
    default void close() {}
}
