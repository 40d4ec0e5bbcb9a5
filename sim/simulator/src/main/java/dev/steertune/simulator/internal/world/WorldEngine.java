package dev.steertune.simulator.internal.world;

import dev.steertune.simulator.InputException;
import dev.steertune.simulator.internal.engine.Engine;
import dev.steertune.simulator.internal.engine.Metric;
import dev.steertune.simulator.internal.engine.Outcome;
import dev.steertune.simulator.internal.engine.Player;
import dev.steertune.simulator.internal.engine.SearchSpace;
import dev.steertune.simulator.internal.engine.Stage;
import dev.steertune.simulator.internal.file.Node;
import dev.steertune.simulator.internal.params.ParameterFile;
import dev.steertune.simulator.internal.params.SearchSpaces;
import dev.steertune.simulator.internal.params.Vocabulary;
import dev.steertune.simulator.internal.scenario.Scenario;
import dev.steertune.simulator.internal.scenario.ScenarioList;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** An engine that plays in our simulator's worlds. Engines of this kind differ only in their steering. */
public abstract class WorldEngine implements Engine {

    private final Vocabulary vocabulary;

    protected WorldEngine(Vocabulary vocabulary) {
        this.vocabulary = vocabulary;
    }

    /** The brains that a parameter file gives. They are asked for from several threads at once. */
    public abstract Brains brains(ParameterFile parameters);

    public final Vocabulary vocabulary() {
        return vocabulary;
    }

    public final ParameterFile read(Node parameterFile) {
        return ParameterFile.read(parameterFile, vocabulary);
    }

    @Override
    public int simulationVersion() {
        return Metrics.SIMULATION_VERSION;
    }

    @Override
    public final List<Metric> metrics() {
        return Metrics.ALL;
    }

    @Override
    public final List<Stage> stages(Node entry) {
        // In parallel, but with the first bad file's complaint whichever thread finds one first.
        List<Supplier<List<Node>>> sources = ScenarioList.expand(entry);
        try {
            return read(sources.parallelStream());
        } catch (InputException anyOfThem) {
            return read(sources.stream());
        }
    }

    private List<Stage> read(Stream<Supplier<List<Node>>> sources) {
        return sources.flatMap(source -> source.get().stream())
                .<Stage>map(this::stage)
                .toList();
    }

    @Override
    public final Scene stage(Node scenario) {
        return Scene.read(scenario);
    }

    @Override
    public final List<SearchSpace> searchSpaces(Node job, Node start, List<Stage> training) {
        List<Scenario> scenarios =
                training.stream().map(stage -> ((Scene) stage).scenario()).toList();
        return new SearchSpaces(vocabulary, job, scenarios).from(start.optional(this::readStart));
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
    public final Player player(Node parameterFile) {
        Brains brains = brains(read(parameterFile));
        return new Player() {
            @Override
            public Outcome play(Stage stage, long seed) {
                return Episode.play((Scene) stage, brains, seed);
            }

            @Override
            public boolean usesSeed(Stage stage) {
                return ((Scene) stage).isRandom(brains);
            }
        };
    }
}
