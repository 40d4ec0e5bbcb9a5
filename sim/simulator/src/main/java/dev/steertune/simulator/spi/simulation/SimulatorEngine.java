package dev.steertune.simulator.spi.simulation;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.steertune.simulator.InputException;
import dev.steertune.simulator.internal.metrics.EpisodeMetrics;
import dev.steertune.simulator.internal.search.SearchSpaceBuilder;
import dev.steertune.simulator.internal.variation.CrowdThinning;
import dev.steertune.simulator.internal.variation.ScenarioVariation;
import dev.steertune.simulator.internal.variation.WorkloadEstimate;
import dev.steertune.simulator.spi.controller.SteeringFactory;
import dev.steertune.simulator.spi.controller.SteeringTypes;
import dev.steertune.simulator.spi.document.Documents;
import dev.steertune.simulator.spi.document.Node;
import dev.steertune.simulator.spi.engine.Engine;
import dev.steertune.simulator.spi.engine.EpisodeRunner;
import dev.steertune.simulator.spi.engine.Metric;
import dev.steertune.simulator.spi.engine.Outcome;
import dev.steertune.simulator.spi.engine.Scenario;
import dev.steertune.simulator.spi.engine.ScenarioText;
import dev.steertune.simulator.spi.engine.SearchSpace;
import dev.steertune.simulator.spi.engine.Workload;
import dev.steertune.simulator.spi.params.ParameterFile;
import dev.steertune.simulator.spi.scenario.ScenarioSpec;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** An engine that runs episodes in our simulator. Engines of this kind differ only in their steering. */
public abstract class SimulatorEngine implements Engine {

    public static final List<Metric> METRICS = EpisodeMetrics.ALL;

    private final SteeringTypes steeringTypes;

    protected SimulatorEngine(SteeringTypes steeringTypes) {
        this.steeringTypes = steeringTypes;
    }

    /** The steering that a parameter file describes. Several threads use the factory at once. */
    public abstract SteeringFactory steeringFactory(ParameterFile parameters);

    public final SteeringTypes steeringTypes() {
        return steeringTypes;
    }

    public final ParameterFile read(Node parameterFile) {
        return ParameterFile.read(parameterFile, steeringTypes);
    }

    @Override
    public int simulationVersion() {
        return EpisodeMetrics.SIMULATION_VERSION;
    }

    @Override
    public final List<Metric> metrics() {
        return METRICS;
    }

    @Override
    public final long scenarioCount(Node entry) {
        return ScenarioCount.of(entry);
    }

    @Override
    public final List<Scenario> scenarios(Node entry) {
        // In parallel, but on an error again in order, so that the same file is always reported.
        List<Supplier<List<Node>>> sources = ScenarioFiles.expand(entry);
        try {
            return read(sources.parallelStream());
        } catch (InputException anyOfThem) {
            return read(sources.stream());
        }
    }

    private List<Scenario> read(Stream<Supplier<List<Node>>> sources) {
        return sources.flatMap(source -> source.get().stream())
                .<Scenario>map(this::scenario)
                .toList();
    }

    @Override
    public final Node document(String json, String label) {
        return ScenarioText.parse(json, label);
    }

    @Override
    public final PreparedScenario scenario(Node document) {
        return PreparedScenario.read(document);
    }

    @Override
    public final List<SearchSpace> searchSpaces(Node job, Node start, List<Scenario> training) {
        List<ScenarioSpec> specs = training.stream()
                .map(scenario -> ((PreparedScenario) scenario).spec())
                .toList();
        return new SearchSpaceBuilder(steeringTypes, job, specs).from(start.optional(this::readStart));
    }

    private ParameterFile readStart(Node start) {
        ParameterFile file = read(start);
        if (file.controllers().values().stream().anyMatch(spec -> spec.network().isPresent())) {
            throw start.get("controllers")
                    .error("holds a policy, which cannot be tuned; start from the baseline.json beside it");
        }
        return file;
    }

    @Override
    public final Optional<Scenario> variation(Scenario scenario, long seed) {
        PreparedScenario prepared = (PreparedScenario) scenario;
        return readIfValid(ScenarioVariation.of(prepared.spec(), prepared.json(), prepared.template.level(), seed));
    }

    @Override
    public final Optional<Scenario> thinned(Scenario scenario, long seed) {
        return CrowdThinning.of(((PreparedScenario) scenario).spec(), scenario.json(), seed)
                .flatMap(this::readIfValid);
    }

    @Override
    public final Workload workload(Scenario scenario) {
        return WorkloadEstimate.of(((PreparedScenario) scenario).spec());
    }

    /** A derived scenario passes the same checks as a user's file, or is not used. */
    private Optional<Scenario> readIfValid(ObjectNode derived) {
        try {
            return Optional.of(scenario(Documents.of(derived, "variation")));
        } catch (InputException invalid) {
            return Optional.empty();
        }
    }

    @Override
    public final EpisodeRunner runner(Node parameterFile) {
        SteeringFactory steeringFactory = steeringFactory(read(parameterFile));
        return new EpisodeRunner() {
            @Override
            public Outcome play(Scenario scenario, long seed) {
                return Episode.play((PreparedScenario) scenario, steeringFactory, seed);
            }

            @Override
            public Outcome play(Scenario scenario, long seed, double cutoff) {
                Episode episode = new Episode((PreparedScenario) scenario, steeringFactory, seed);
                while (!episode.isOver() && episode.time() <= cutoff) {
                    episode.step();
                }
                return episode.isOver() ? episode.outcome() : episode.cutOff();
            }

            @Override
            public boolean usesSeed(Scenario scenario) {
                return ((PreparedScenario) scenario).template.isRandom(steeringFactory);
            }
        };
    }
}
