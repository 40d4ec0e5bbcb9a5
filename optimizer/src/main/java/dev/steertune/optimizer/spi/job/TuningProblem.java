package dev.steertune.optimizer.spi.job;

import com.fasterxml.jackson.databind.node.NullNode;
import dev.steertune.simulator.spi.document.Documents;
import dev.steertune.simulator.spi.document.Node;
import dev.steertune.simulator.spi.engine.Engine;
import dev.steertune.simulator.spi.engine.EpisodeRunner;
import dev.steertune.simulator.spi.engine.Scenario;
import dev.steertune.simulator.spi.engine.SearchSpace;
import java.nio.file.Files;
import java.util.List;
import java.util.function.Function;

/**
 * A job with its engine open and all its input read and checked. Closing it closes the engine.
 *
 * @param start the user's current parameter file, which may not be {@linkplain Node#isPresent present}
 * @param seeds how many seeds to play on each scenario where the seed matters; 0 leaves that to the search
 */
public record TuningProblem(
        Job job,
        Engine engine,
        ScenarioSets<Scenario> scenarios,
        Node start,
        List<SearchSpace> spaces,
        Objectives objectives,
        int seeds)
        implements AutoCloseable {

    /** Reads the files that a job names. */
    public static TuningProblem open(Job job) {
        Node named = job.document().get("start");
        if (named.isPresent() && !Files.exists(named.path())) {
            throw named.invalid("there is no such file; paths are relative to the file that names them");
        }
        Node start = named.isPresent() ? Documents.read(named.path()) : Documents.of(NullNode.getInstance(), "start");
        return open(job, start);
    }

    /** Reads the scenarios that a job names, and takes a start in place of its own. */
    public static TuningProblem open(Job job, Node start) {
        return open(job, start, engine -> ScenarioSets.load(job.document().get("scenarios"), engine));
    }

    /** Takes the job's inputs from elsewhere, such as a run's own copies. */
    public static TuningProblem open(Job job, Node start, Function<Engine, ScenarioSets<Scenario>> load) {
        Node document = job.document();
        long seeds = document.get("seeds").or(0L, count -> count.whole(1, JobSchema.MAX_SEEDS));
        Engine engine = job.engineType().open(document);
        try {
            Objectives objectives = Objectives.read(document, engine.metrics());
            ScenarioSets<Scenario> scenarios = load.apply(engine);
            List<SearchSpace> spaces = engine.searchSpaces(document, start, scenarios.train());
            checkPlayable(engine, spaces.get(0), scenarios);
            return new TuningProblem(job, engine, scenarios, start, spaces, objectives, (int) seeds);
        } catch (RuntimeException e) {
            engine.close();
            throw e;
        }
    }

    /** Shows the engine every scenario now, so that one which the parameters cannot drive is not found after the search. */
    private static void checkPlayable(Engine engine, SearchSpace space, ScenarioSets<Scenario> scenarios) {
        EpisodeRunner runner = engine.runner(Documents.of(space.startFile(), "the job's controllers"));
        scenarios.all().forEach(runner::usesSeed);
    }

    @Override
    public void close() {
        engine.close();
    }
}
