package dev.steertune.optimizer.spi.cluster;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.steertune.optimizer.spi.evaluation.Cancellation;
import dev.steertune.optimizer.spi.evaluation.EpisodeRequest;
import dev.steertune.optimizer.spi.evaluation.LazyParameterFile;
import dev.steertune.optimizer.spi.evaluation.LocalEvaluator;
import dev.steertune.optimizer.spi.kafka.ChunkedRecord;
import dev.steertune.optimizer.spi.stored.StoredJson;
import dev.steertune.simulator.spi.document.Documents;
import dev.steertune.simulator.spi.document.Json;
import dev.steertune.simulator.spi.engine.Engine;
import dev.steertune.simulator.spi.engine.Outcome;
import dev.steertune.simulator.spi.engine.Scenario;
import dev.steertune.simulator.spi.simulation.BuiltinEngine;
import java.io.IOException;
import java.io.InputStream;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The way from a batch to its outcomes, but for the broker. */
class WorkTest {
    private static final Engine ENGINE = new BuiltinEngine();
    private static final List<Scenario> SCENARIOS =
            ENGINE.scenarios(Documents.parseJson("{\"generate\": \"obstacle-field\", \"count\": 2}", "test"));
    private static final LazyParameterFile SEEK = new LazyParameterFile(() -> StoredJson.parse("""
            {"controllers": {"default": {"combiner": {"type": "blend"}, "behaviours": [{"type": "seek"}]}}}""", "test"));

    /** The scenario whose hash the fixtures hold. */
    private static final String SCENARIO_TEXT = """
            {"timeLimit": 1, "agents": [{"start": [0, 0], "route": {"waypoints": [[1, 0]], "tolerance": 0.5},
            "body": {"radius": 0.25, "maxSpeed": 2, "maxAcceleration": 6}}]}""";

    private final Map<String, String> posted = new HashMap<>();
    private final List<String> fetched = new ArrayList<>();
    private final WorkHandler handler = new WorkHandler("w", 1, Duration.ofHours(1), this::fetch, note -> {});
    private final List<EpisodeRequest> batch = List.of(
            new EpisodeRequest(SEEK, SCENARIOS.get(1), Long.MIN_VALUE), new EpisodeRequest(SEEK, SCENARIOS.get(0), 2));

    @Property(tries = 40, seed = "1")
    void everyEpisodeIsDealtOnceAndEvenly(
            @ForAll @IntRange(min = 1, max = 5000) int size, @ForAll @IntRange(min = 1, max = 40) int partitions) {
        List<EpisodeRequest> episodes = IntStream.range(0, size)
                .mapToObj(i -> new EpisodeRequest(SEEK, SCENARIOS.get(i % 2), i))
                .toList();

        List<BatchSlice> slices =
                distribute(episodes, IntStream.range(0, partitions).boxed().toList());

        assertThat(slices.stream()
                        .flatMap(slice -> slice.places.stream())
                        .sorted()
                        .toList())
                .isEqualTo(IntStream.range(0, size).boxed().toList());
        assertThat(slices).allMatch(slice -> slice.places.size() <= BatchSlice.MAX_EPISODES);
        int[] shares = new int[partitions];
        slices.forEach(slice -> shares[slice.partition] += slice.places.size());
        assertThat(IntStream.of(shares).max().orElseThrow()).isLessThanOrEqualTo((size + partitions - 1) / partitions);
    }

    @Test
    void eachWorkerGetsAShareOfEveryCandidateAndEveryScenario() {
        List<EpisodeRequest> episodes = IntStream.range(0, 6)
                .mapToObj(i -> new LazyParameterFile(() -> Json.object().put("candidate", i)))
                .flatMap(file -> SCENARIOS.stream().map(scenario -> new EpisodeRequest(file, scenario, 0)))
                .toList();

        assertThat(distribute(episodes, List.of(3, 8)))
                .map(slice -> slice.work(0, 1, sendChunked("{}"), this::sendChunked))
                .hasSize(2)
                .allMatch(work ->
                        work.candidates().size() == 6 && work.scenarios().size() == 2);
    }

    @Test
    void largeCandidatesDoNotOverfillARecord() {
        List<EpisodeRequest> episodes = IntStream.range(0, 30)
                .mapToObj(i -> new LazyParameterFile(() -> Json.object().put("weights", i + "0".repeat(100_000))))
                .map(file -> new EpisodeRequest(file, SCENARIOS.get(0), 0))
                .toList();

        assertThat(distribute(episodes, List.of(0, 1)))
                .allMatch(slice ->
                        WorkProtocol.encode(slice.work(0, 1, sendChunked("{}"), this::sendChunked)).length < 300_000);
    }

    @Test
    void outcomesComeBackExactlyAndScenariosAreFetchedOnce() {
        List<Outcome> local = batch.stream()
                .map(episode -> SEEK.runner(ENGINE).play(episode.scenario(), episode.seed()))
                .toList();

        assertThat(answer(work(ENGINE.simulationVersion()))
                        .outcomes(2, ENGINE.metrics().size()))
                .isEqualTo(local);
        assertThat(answer(work(ENGINE.simulationVersion()))
                        .outcomes(2, ENGINE.metrics().size()))
                .isEqualTo(local);
        assertThat(fetched).hasSize(3).doesNotHaveDuplicates();
    }

    @Test
    void aCandidateTooLargeForAnyRecordIsRefused() {
        LazyParameterFile huge = new LazyParameterFile(() -> Json.object().put("weights", "0".repeat(1_000_000)));

        assertThatThrownBy(() -> distribute(List.of(new EpisodeRequest(huge, SCENARIOS.get(0), 0)), List.of(0)))
                .hasMessageContaining("leave out --cluster");
    }

    @Test
    void anAnswerOfAnotherLengthIsNotTaken() {
        WorkResponse answer = answer(work(ENGINE.simulationVersion()));

        assertThatThrownBy(() -> answer.outcomes(1, ENGINE.metrics().size())).hasMessageContaining("does not fit");
        assertThatThrownBy(() -> answer.outcomes(2, 1)).hasMessageContaining("does not fit");
    }

    @Test
    void anErrorIsARefusalAndNotTheWorkersEnd() {
        WorkHandler broken = new WorkHandler(
                "w",
                1,
                Duration.ofHours(1),
                chunkedRecords -> {
                    throw new NoClassDefFoundError("game/Swerve");
                },
                note -> {});

        assertThat(broken.answer("run/1", work(ENGINE.simulationVersion()))
                        .orElseThrow()
                        .refusal())
                .contains("game/Swerve");
    }

    @Test
    void aLostScenarioIsAskedForAgain() {
        byte[] work = work(ENGINE.simulationVersion());
        posted.remove(Json.hash(SCENARIOS.get(0).json()));

        assertThat(answer(work).lacksParcels()).isTrue();
        assertThat(answer(work(ENGINE.simulationVersion())).endings()).hasSize(2);
    }

    @Test
    void anotherVersionIsRefusedWhateverItsWorkLooksLike() {
        byte[] future = "{\"format\": 2, \"id\": 7, \"version\": \"9.0\", \"episodes\": 3}".getBytes(UTF_8);

        assertThat(answer(future).id()).isEqualTo(7);
        assertThat(answer(future).refusal()).contains("the worker w", "the run's is 9.0");
        assertThat(answer(work(99)).refusal()).contains("simulation", "the run's is 99");
    }

    @Property(tries = 60, seed = "1")
    void damagedWorkNeverStopsAWorker(@ForAll @IntRange(max = 10_000) int place, @ForAll byte value) {
        byte[] work = work(ENGINE.simulationVersion());
        work[place % work.length] = value;

        handler.answer("run/1", work);

        assertThat(answer(work(ENGINE.simulationVersion())).refusal()).isNull();
    }

    @Test
    void aWorkerOutOfTimeAnswersForTheFirstEpisodeAndNeverPlaysItAgain() {
        WorkHandler hurried = new WorkHandler("w", 1, Duration.ZERO, this::fetch, note -> {});
        byte[] work = work(ENGINE.simulationVersion());
        WorkResponse partial = hurried.answer("run/1", work).orElseThrow();
        int metrics = ENGINE.metrics().size();
        assertThat(partial.outcomes(2, metrics))
                .containsExactly(answer(work).outcomes(2, metrics).get(0));
        assertThat(hurried.answer("run/1", work)).containsSame(partial);
    }

    @ParameterizedTest
    @CsvSource({"work-whole.json, 2", "work-partial.json, 1"})
    void onlyARunThatAllowsItGetsAPartialAnswer(String fixture, int episodes) throws IOException {
        ObjectNode stored;
        try (InputStream content = WorkTest.class.getResourceAsStream("/formats/" + fixture)) {
            stored = (ObjectNode) StoredJson.parse(new String(content.readAllBytes(), UTF_8), fixture);
        }
        stored.put("version", WorkProtocol.VERSION).put("simulationVersion", ENGINE.simulationVersion());
        sendChunked("{}");
        sendChunked(SCENARIO_TEXT);
        WorkHandler hurried = new WorkHandler("w", 1, Duration.ZERO, this::fetch, note -> {});
        assertThat(hurried.answer("run/1", Json.line(stored).getBytes(UTF_8))
                        .orElseThrow()
                        .endings())
                .hasSize(episodes);
    }

    @Property(tries = 20, seed = "1")
    void threadsThatRunOutOfTimeLeaveNoGap(
            @ForAll @IntRange(min = 1, max = 4) int threads, @ForAll @IntRange(max = 2000) int micros) {
        List<EpisodeRequest> episodes =
                IntStream.range(0, 12).mapToObj(i -> batch.get(i % 2)).toList();
        try (TimeLimitedEpisodeRunner player = new TimeLimitedEpisodeRunner(ENGINE, threads);
                LocalEvaluator evaluator = new LocalEvaluator(ENGINE, 1, new Cancellation())) {
            List<Outcome> played = player.play(episodes, Duration.ofNanos(1000L * micros));
            assertThat(played).isNotEmpty().isEqualTo(evaluator.play(episodes.subList(0, played.size())));
        }
    }

    private static List<BatchSlice> distribute(List<EpisodeRequest> episodes, List<Integer> partitions) {
        return BatchSlice.distribute(
                episodes, IntStream.range(0, episodes.size()).boxed().toList(), partitions);
    }

    private Map<String, String> fetch(Collection<ChunkedRecord> chunkedRecords) {
        return chunkedRecords.stream()
                .map(ChunkedRecord::hash)
                .filter(hash -> fetched.add(hash) && posted.containsKey(hash))
                .collect(Collectors.toMap(hash -> hash, posted::get));
    }

    private byte[] work(int simulationVersion) {
        return WorkProtocol.encode(
                distribute(batch, List.of(0)).get(0).work(1, simulationVersion, sendChunked("{}"), this::sendChunked));
    }

    private WorkResponse answer(byte[] work) {
        return WorkProtocol.decode(
                        WorkProtocol.encode(handler.answer("run/1", work).orElseThrow()), WorkResponse.class)
                .orElseThrow();
    }

    private ChunkedRecord sendChunked(Scenario scenario) {
        return sendChunked(scenario.json());
    }

    private ChunkedRecord sendChunked(String text) {
        posted.put(Json.hash(text), text);
        return new ChunkedRecord(Json.hash(text), List.of(0L));
    }
}
