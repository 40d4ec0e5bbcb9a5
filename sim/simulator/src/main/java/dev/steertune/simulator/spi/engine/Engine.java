package dev.steertune.simulator.spi.engine;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.steertune.simulator.InputException;
import dev.steertune.simulator.spi.document.Documents;
import dev.steertune.simulator.spi.document.Node;
import java.util.List;
import java.util.Optional;

/**
 * All that the optimizer knows of a game: what can be tuned, what is measured, and how to run an episode.
 *
 * <p>A candidate reaches the engine as its parameter file, so what ships is exactly what was tested. Every method may
 * be called from several threads at once.
 */
public interface Engine extends AutoCloseable {
    /** Raised whenever the same episode would give another outcome. */
    int simulationVersion();

    /** What an episode measures, in the order of {@link Outcome#value}. */
    List<Metric> metrics();

    /** Reads one entry of a job's list of scenarios: a path, a pattern or a generator. */
    List<Scenario> scenarios(Node entry);

    /** At most how many scenarios that entry gives. It is quick, so that a job with too many is refused at once. */
    default long scenarioCount(Node entry) {
        return 1;
    }

    /** Reads one scenario, such as the result of {@link Scenario#json}. */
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

    /** Parses the result of {@link Scenario#json}, for {@link #scenario}. */
    default Node document(String json, String label) {
        return Documents.parseJson(json, label);
    }

    EpisodeRunner runner(Node parameterFile);

    /**
     * The scenario with its time step multiplied by a factor. Empty if it has none, or does not allow the new one. By
     * default the time step is the scenario's key {@code timeStep}.
     */
    default Optional<Scenario> withTimeStep(Scenario scenario, double factor) {
        if (!(document(scenario.json(), scenario.name()).toJson() instanceof ObjectNode json)
                || !json.path("timeStep").isNumber()) {
            return Optional.empty();
        }
        json.put("timeStep", json.get("timeStep").doubleValue() * factor);
        try {
            return Optional.of(scenario(Documents.of(json, scenario.name())));
        } catch (InputException refused) {
            return Optional.empty();
        }
    }

    /**
     * A slightly different scenario that is solvable if this one is, and that depends only on it and the seed. Like any
     * scenario, it stands alone as JSON, so a worker can play it. Empty if the engine cannot vary this scenario.
     */
    default Optional<Scenario> variation(Scenario scenario, long seed) {
        return Optional.empty();
    }

    /** A cheaper scenario with fewer agents, to search on. Empty if this one is small enough already. */
    default Optional<Scenario> thinned(Scenario scenario, long seed) {
        return Optional.empty();
    }

    default Workload workload(Scenario scenario) {
        return Workload.UNKNOWN;
    }

    @Override
    default void close() {}
}
