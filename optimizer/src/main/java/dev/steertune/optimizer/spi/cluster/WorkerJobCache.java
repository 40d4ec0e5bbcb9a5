package dev.steertune.optimizer.spi.cluster;

import dev.steertune.optimizer.spi.evaluation.EpisodeRequest;
import dev.steertune.optimizer.spi.evaluation.LazyParameterFile;
import dev.steertune.optimizer.spi.kafka.ChunkedRecord;
import dev.steertune.optimizer.spi.stored.StoredJson;
import dev.steertune.simulator.InputException;
import dev.steertune.simulator.spi.document.Documents;
import dev.steertune.simulator.spi.document.Node;
import dev.steertune.simulator.spi.engine.Engine;
import dev.steertune.simulator.spi.engine.EngineType;
import dev.steertune.simulator.spi.engine.Outcome;
import dev.steertune.simulator.spi.engine.Scenario;
import java.lang.ref.SoftReference;
import java.time.Duration;
import java.time.temporal.ChronoUnit;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;

/** A job's engine on a worker, with caches of its scenarios and candidates. */
final class WorkerJobCache implements AutoCloseable {
    /** A generation's candidates come again at each rung of its race. */
    private static final int CANDIDATES = 512;

    private final Engine engine;
    private final TimeLimitedEpisodeRunner player;
    /** Soft, as a level may take megabytes and can always be fetched again. */
    private final Map<String, SoftReference<Scenario>> scenarios = new HashMap<>();

    private final LruCache<LazyParameterFile> candidates = new LruCache<>(CANDIDATES, dropped -> {});

    WorkerJobCache(String json, int threads) {
        Node job = Documents.parseJson(json, "the job");
        EngineType type = EngineType.of(job);
        if (type.runsCommands()) {
            throw new InputException("engine: " + type.name() + " runs a command, which a worker never does");
        }
        engine = type.open(job);
        player = new TimeLimitedEpisodeRunner(engine, threads);
    }

    /** Empty if the broker has lost a scenario. */
    Optional<List<Outcome>> play(WorkRequest work, WorkHandler.ChunkSource chunkedRecords, Duration limit) {
        if (work.simulationVersion() != engine.simulationVersion()) {
            throw new InputException("its simulation is version " + engine.simulationVersion() + " and the run's is "
                    + work.simulationVersion() + "; " + WorkHandler.ONE_VERSION);
        }
        Map<String, Scenario> ready = new HashMap<>();
        for (ChunkedRecord chunked : work.scenarios()) {
            Optional.ofNullable(scenarios.get(chunked.hash()))
                    .map(SoftReference::get)
                    .ifPresent(scenario -> ready.put(chunked.hash(), scenario));
        }
        List<ChunkedRecord> unknown = work.scenarios().stream()
                .filter(chunked -> !ready.containsKey(chunked.hash()))
                .toList();
        chunkedRecords.read(unknown).forEach((hash, json) -> {
            Scenario scenario = engine.scenario(engine.document(json, "scenario " + hash));
            ready.put(hash, scenario);
            scenarios.put(hash, new SoftReference<>(scenario));
        });
        if (!unknown.stream().map(ChunkedRecord::hash).allMatch(ready::containsKey)) {
            return Optional.empty();
        }
        List<LazyParameterFile> files = work.candidates().stream()
                .map(json -> candidates.computeIfAbsent(
                        json, text -> new LazyParameterFile(() -> StoredJson.parse(text, "candidate"))))
                .toList();
        List<EpisodeRequest> episodes = work.episodes().stream()
                .map(item -> new EpisodeRequest(
                        files.get(item.candidate()),
                        Objects.requireNonNull(
                                ready.get(work.scenarios().get(item.scenario()).hash())),
                        item.seed(),
                        Objects.requireNonNullElse(item.cutoff(), Double.POSITIVE_INFINITY)))
                .toList();
        return Optional.of(player.play(episodes, work.allowsPartial() ? limit : ChronoUnit.FOREVER.getDuration()));
    }

    @Override
    public void close() {
        player.close();
        engine.close();
    }
}
