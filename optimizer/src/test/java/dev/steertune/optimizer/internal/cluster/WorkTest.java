package dev.steertune.optimizer.internal.cluster;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.steertune.optimizer.internal.episodes.Episode;
import dev.steertune.optimizer.internal.episodes.ParameterFile;
import dev.steertune.optimizer.internal.kafka.Parcel;
import dev.steertune.optimizer.internal.stored.Stored;
import dev.steertune.simulator.spi.document.Documents;
import dev.steertune.simulator.spi.document.Json;
import dev.steertune.simulator.spi.engine.Engine;
import dev.steertune.simulator.spi.engine.Outcome;
import dev.steertune.simulator.spi.engine.Scenario;
import dev.steertune.simulator.spi.simulation.BuiltinEngine;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

/** The way from a batch to its outcomes, but for the broker. */
class WorkTest {
    private static final Engine ENGINE = new BuiltinEngine();
    private static final List<Scenario> STAGES =
            ENGINE.scenarios(Documents.parseJson("{\"generate\": \"obstacle-field\", \"count\": 2}", "test"));
    private static final ParameterFile SEEK = new ParameterFile(() -> Stored.parse("""
            {"controllers": {"default": {"combiner": {"type": "blend"}, "behaviours": [{"type": "seek"}]}}}""", "test"));

    private final Map<String, String> posted = new HashMap<>();
    private final List<String> fetched = new ArrayList<>();
    private final Desk desk = new Desk(
            "w",
            1,
            parcels -> parcels.stream()
                    .map(Parcel::hash)
                    .filter(hash -> fetched.add(hash) && posted.containsKey(hash))
                    .collect(Collectors.toMap(hash -> hash, posted::get)),
            note -> {});
    private final List<Episode> batch =
            List.of(new Episode(SEEK, STAGES.get(1), Long.MIN_VALUE), new Episode(SEEK, STAGES.get(0), 2));

    @Property(tries = 40, seed = "1")
    void everyEpisodeIsDealtOnceAndEvenly(
            @ForAll @IntRange(min = 1, max = 5000) int size, @ForAll @IntRange(min = 1, max = 40) int partitions) {
        List<Episode> episodes = IntStream.range(0, size)
                .mapToObj(i -> new Episode(SEEK, STAGES.get(i % 2), i))
                .toList();

        List<Slice> slices =
                Slice.deal(episodes, IntStream.range(0, partitions).boxed().toList());

        assertThat(slices.stream()
                        .flatMap(slice -> slice.places.stream())
                        .sorted()
                        .toList())
                .isEqualTo(IntStream.range(0, size).boxed().toList());
        assertThat(slices).allMatch(slice -> slice.places.size() <= Slice.MOST_EPISODES);
        int[] shares = new int[partitions];
        slices.forEach(slice -> shares[slice.partition] += slice.places.size());
        assertThat(IntStream.of(shares).max().orElseThrow()).isLessThanOrEqualTo((size + partitions - 1) / partitions);
    }

    @Test
    void eachWorkerGetsAShareOfEveryCandidateAndEveryScenario() {
        List<Episode> episodes = IntStream.range(0, 6)
                .mapToObj(i -> new ParameterFile(() -> Json.object().put("candidate", i)))
                .flatMap(file -> STAGES.stream().map(stage -> new Episode(file, stage, 0)))
                .toList();

        assertThat(Slice.deal(episodes, List.of(3, 8)))
                .map(slice -> slice.work(0, 1, post("{}"), this::post))
                .hasSize(2)
                .allMatch(work ->
                        work.candidates().size() == 6 && work.scenarios().size() == 2);
    }

    @Test
    void largeCandidatesDoNotOverfillARecord() {
        List<Episode> episodes = IntStream.range(0, 30)
                .mapToObj(i -> new ParameterFile(() -> Json.object().put("weights", i + "0".repeat(100_000))))
                .map(file -> new Episode(file, STAGES.get(0), 0))
                .toList();

        assertThat(Slice.deal(episodes, List.of(0, 1)))
                .allMatch(slice -> Wire.encode(slice.work(0, 1, post("{}"), this::post)).length < 300_000);
    }

    @Test
    void outcomesComeBackExactlyAndScenariosAreFetchedOnce() {
        List<Outcome> local = batch.stream()
                .map(episode -> SEEK.player(ENGINE).play(episode.stage(), episode.seed()))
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
        ParameterFile huge = new ParameterFile(() -> Json.object().put("weights", "0".repeat(1_000_000)));

        assertThatThrownBy(() -> Slice.deal(List.of(new Episode(huge, STAGES.get(0), 0)), List.of(0)))
                .hasMessageContaining("leave out --cluster");
    }

    @Test
    void anAnswerOfAnotherLengthIsNotTaken() {
        Answer answer = answer(work(ENGINE.simulationVersion()));

        assertThatThrownBy(() -> answer.outcomes(3, ENGINE.metrics().size())).hasMessageContaining("does not fit");
        assertThatThrownBy(() -> answer.outcomes(2, 1)).hasMessageContaining("does not fit");
    }

    @Test
    void anErrorIsARefusalAndNotTheWorkersEnd() {
        Desk broken = new Desk(
                "w",
                1,
                parcels -> {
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
        posted.remove(Json.hash(STAGES.get(0).json()));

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

        desk.answer("run/1", work);

        assertThat(answer(work(ENGINE.simulationVersion())).refusal()).isNull();
    }

    private byte[] work(int simulationVersion) {
        return Wire.encode(Slice.deal(batch, List.of(0)).get(0).work(1, simulationVersion, post("{}"), this::post));
    }

    private Answer answer(byte[] work) {
        return Wire.decode(Wire.encode(desk.answer("run/1", work).orElseThrow()), Answer.class)
                .orElseThrow();
    }

    private Parcel post(Scenario stage) {
        return post(stage.json());
    }

    private Parcel post(String text) {
        posted.put(Json.hash(text), text);
        return new Parcel(Json.hash(text), List.of(0L));
    }
}
