package dev.steertune.bridges.internal.external;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.steertune.simulator.InputException;
import dev.steertune.simulator.spi.document.Json;
import dev.steertune.simulator.spi.document.NameMatcher;
import dev.steertune.simulator.spi.document.Node;
import dev.steertune.simulator.spi.engine.Engine;
import dev.steertune.simulator.spi.engine.EpisodeRunner;
import dev.steertune.simulator.spi.engine.Metric;
import dev.steertune.simulator.spi.engine.Outcome;
import dev.steertune.simulator.spi.engine.Scenario;
import dev.steertune.simulator.spi.engine.SearchSpace;
import dev.steertune.simulator.spi.io.FileWarnings;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;

/** Plays episodes in a game's own processes. An episode that goes wrong there counts as failed, and the run goes on. */
final class ExternalEngine implements Engine {
    private static final int PROBES = 6;
    private static final int FAILURES_BETWEEN_PROBES = 50;
    private static final int MOST_WARNINGS = 5;

    private final Node job;
    private final GameParameters parameters;
    private final GameMetrics metrics;
    private final GameProcessPool pool;
    private final boolean usesSeed;

    /** Failures left until the command is probed with other inputs. It starts at one, as nothing has worked yet. */
    private final AtomicInteger failuresUntilProbe = new AtomicInteger(1);

    private final Set<String> warned = new HashSet<>();
    private volatile List<Scenario> training = List.of();
    private @Nullable InputException fatalError;

    ExternalEngine(Node job) {
        this.job = job;
        this.pool = new GameProcessPool(job);
        this.parameters = GameParameters.read(job.get("parameters"));
        this.metrics = GameMetrics.read(job.get("metrics"));
        this.usesSeed = job.get("usesSeed").or(true, Node::bool);
    }

    @Override
    public int simulationVersion() {
        return 1;
    }

    @Override
    public List<Metric> metrics() {
        return metrics.all();
    }

    @Override
    public List<Scenario> scenarios(Node entry) {
        return GameScenario.expand(entry);
    }

    @Override
    public Scenario scenario(Node document) {
        return GameScenario.read(document);
    }

    @Override
    public List<SearchSpace> searchSpaces(Node ignored, Node start, List<Scenario> training) {
        this.training = List.copyOf(training);
        return List.of(start.isPresent() ? parameters.startingFrom(start) : parameters);
    }

    @Override
    public EpisodeRunner runner(Node parameterFile) {
        ObjectNode values = parameters.values(parameterFile);
        return new EpisodeRunner() {
            @Override
            public Outcome play(Scenario scenario, long seed) {
                try {
                    return ask(values, scenario, seed);
                } catch (GameFailure failure) {
                    return failed(failure, scenario);
                }
            }

            @Override
            public boolean usesSeed(Scenario scenario) {
                return usesSeed;
            }
        };
    }

    @Override
    public void close() {
        pool.close();
    }

    private Outcome ask(ObjectNode values, Scenario scenario, long seed) throws GameFailure {
        // 31 bits are exact in every language's JSON reader, and fit its generator.
        String request = "{\"format\":1,\"seed\":" + (Long.hashCode(seed) & Integer.MAX_VALUE) + ",\"parameters\":"
                + Json.line(values) + ",\"scenario\":" + scenario.json() + "}";
        Outcome outcome = pool.exchange(request, metrics::outcome);
        failuresUntilProbe.set(FAILURES_BETWEEN_PROBES);
        return outcome;
    }

    private synchronized Outcome failed(GameFailure failure, Scenario scenario) {
        if (fatalError == null && failuresUntilProbe.decrementAndGet() <= 0 && !passesProbe(scenario)) {
            fatalError = job.get("command")
                    .error("does not work: the game " + failure.what + ". " + failure.remedy
                            + failure.log
                                    .indent(2)
                                    .stripTrailing()
                                    .replaceFirst("^(?=.)", "\nThe end of its stderr:\n"));
        }
        if (fatalError != null) {
            throw fatalError;
        }
        if (warned.size() < MOST_WARNINGS && warned.add(failure.what)) {
            FileWarnings.warn(
                    job.folder(),
                    job.label() + ":",
                    "an episode of '" + NameMatcher.abridged(scenario.name()) + "' counts as failed, as the game "
                            + failure.what);
        }
        return metrics.failure(failure.what);
    }

    /** Distinguishes a command that never works from one that fails on some values or scenarios, by trying others. */
    private boolean passesProbe(Scenario failed) {
        List<Scenario> scenarios = training.isEmpty() ? List.of(failed) : training;
        int timeouts = 0;
        for (int probe = 0; probe < PROBES && timeouts < 2; probe++) {
            try {
                ask(
                        parameters.sample(probe),
                        scenarios.get((probe * scenarios.size() / 2 + probe / 2) % scenarios.size()),
                        probe);
                return true;
            } catch (GameFailure failure) {
                timeouts += failure.timedOut ? 1 : 0;
            }
        }
        return false;
    }
}
