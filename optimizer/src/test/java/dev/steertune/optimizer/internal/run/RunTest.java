package dev.steertune.optimizer.internal.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.steertune.optimizer.internal.search.Search;
import dev.steertune.optimizer.spi.Reproduction;
import dev.steertune.optimizer.spi.evaluation.Cancellation;
import dev.steertune.optimizer.spi.evaluation.Evaluator;
import dev.steertune.optimizer.spi.evaluation.RunOptions;
import dev.steertune.optimizer.spi.job.Job;
import dev.steertune.optimizer.spi.stored.FinishedRun;
import dev.steertune.optimizer.spi.stored.RunEvent;
import dev.steertune.optimizer.spi.stored.RunFolder;
import dev.steertune.optimizer.spi.stored.StoredJson;
import dev.steertune.optimizer.spi.stored.Summary;
import dev.steertune.optimizer.toy.Jobs;
import dev.steertune.simulator.InputException;
import dev.steertune.simulator.spi.document.Json;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RunTest {
    private static final Job JOB = Jobs.course("budget: {episodes: 3000}");

    @TempDir
    Path temp;

    @Test
    void givesTheSameParametersOnAnyNumberOfThreadsAndOthersForAnotherSeed() throws IOException {
        Jobs.run(JOB, temp.resolve("one"), RunOptions.local(1));
        Jobs.run(JOB, temp.resolve("five"), RunOptions.local(5));
        Jobs.run(JOB.withSeed(2), temp.resolve("other"));

        assertThat(params("five")).isEqualTo(params("one")).isNotEqualTo(params("other"));
    }

    /** The same on every JDK. If a change of the search moves it, raise {@code Search.VERSION} too. */
    @Test
    void theSearchIsPinned() {
        Jobs.run(JOB, temp);

        assertThat(Json.hash(String.join("\n", searchEvents(temp)))).startsWith("3eddc3937c1412ee");
    }

    @Test
    void testScenariosChangeTheFiguresButNotTheParameters() throws IOException {
        Summary easy = Jobs.run(withTest(Jobs.scenes("easy", 9, 5)), temp.resolve("easy"));
        Summary hard = Jobs.run(withTest("[{name: hard, safe: 0.1, noise: 0.1}]"), temp.resolve("hard"));
        Jobs.run(JOB, temp.resolve("none"));

        assertThat(easy.winner().test().mean("success")).isEqualTo(1);
        assertThat(hard.winner().test().mean("success")).isZero();
        assertThat(params("easy")).isEqualTo(params("hard")).isEqualTo(params("none"));
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 30, 80})
    void resumesAfterAnInterruptionWithoutPlayingAnEpisodeAgain(int batches) throws IOException {
        Summary alone = Jobs.run(JOB, temp.resolve("alone"));
        Path path = temp.resolve("stopped");
        long before = interrupt(JOB, path, batches);
        assertThat(Files.exists(path.resolve("params.json"))).isEqualTo(batches > 1);
        List<RunEvent> earlier = new RunFolder(path).events();

        AtomicLong after = new AtomicLong();
        Summary resumed = Jobs.resume(path, Jobs.watched(new Cancellation(), batch -> after.addAndGet(batch.size())));

        assertThat(params("stopped")).isEqualTo(params("alone"));
        assertThat(resumed)
                .usingRecursiveComparison()
                .ignoringFields("run", "effort")
                .isEqualTo(alone);
        assertThat(before + after.get() - resumed.effort().analysisEpisodes())
                .isEqualTo(alone.effort().episodes());
        List<RunEvent> events = new RunFolder(path).events();
        assertThat(events).startsWith(earlier.toArray(RunEvent[]::new));
        assertThat(events.stream().map(RunEvent::sequence))
                .containsExactlyElementsOf(
                        LongStream.rangeClosed(1, events.size()).boxed().toList());
        assertThat(searchEvents(path)).isEqualTo(searchEvents(temp.resolve("alone")));
        assertThat(path.resolve("checkpoint.bin")).doesNotExist();
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 0.0002, 0.37, 0.9999})
    void resumesFromFilesThatACrashCutOffAnywhere(double share) throws IOException {
        Jobs.run(JOB, temp.resolve("alone"));
        Path path = temp.resolve("cut");
        interrupt(JOB, path, 100);
        for (String name : List.of("checkpoint.bin", "events.jsonl")) {
            byte[] bytes = Files.readAllBytes(path.resolve(name));
            Files.write(path.resolve(name), Arrays.copyOf(bytes, (int) (share * bytes.length)));
        }

        Jobs.resume(path, RunOptions.local(1));

        assertThat(params("cut")).isEqualTo(params("alone"));
        assertThat(searchEvents(path)).isEqualTo(searchEvents(temp.resolve("alone")));
    }

    @Test
    void dropsACheckpointsDamagedPart() throws IOException {
        Jobs.run(JOB, temp.resolve("alone"));
        Path checkpoint = temp.resolve("damaged/checkpoint.bin");
        interrupt(JOB, checkpoint.getParent(), 100);
        byte[] bytes = Files.readAllBytes(checkpoint);
        Arrays.fill(bytes, bytes.length / 2, bytes.length / 2 + 200, (byte) 1);
        Files.write(checkpoint, bytes);

        Jobs.resume(checkpoint.getParent(), RunOptions.local(1));

        assertThat(params("damaged")).isEqualTo(params("alone"));
    }

    @Test
    void resumesAndReproducesAfterTheFolderIsMovedAndTheInputsAreGone() throws IOException {
        Path level = Files.writeString(temp.resolve("level.yaml"), "{name: level, safe: 3}");
        Path start = Files.writeString(temp.resolve("start.yaml"), "{speed: 0.77}");
        Job job = Job.read(Files.writeString(
                temp.resolve("job.yaml"),
                "{engine: course, start: start.yaml, scenarios: {train: level.yaml}, budget: {episodes: 500}}"));
        Jobs.run(job, temp.resolve("alone"));
        interrupt(job, temp.resolve("first"), 5);
        Files.writeString(level, "{name: level, safe: 1}");
        Files.delete(start);
        Path moved = Files.move(temp.resolve("first"), temp.resolve("moved"));

        Summary summary = Jobs.resume(moved, RunOptions.local(1));

        assertThat(summary.start().parameters().get("speed").asDouble()).isEqualTo(0.77);
        assertThat(params("moved")).isEqualTo(params("alone"));
        assertThat(differences(moved)).isEmpty();
    }

    @Test
    void aTimedRunReproduces() {
        Summary summary = Jobs.run(Jobs.course("budget: {seconds: 0.4}"), temp);

        assertThat(summary.effort().stoppedBy()).isEqualTo("seconds");
        assertThat(summary.effort().ticks()).isNotEmpty().isSorted();
        assertThat(differences(temp)).isEmpty();
    }

    @Test
    void reproductionNamesWhatDiffers() throws IOException {
        String combiner = Jobs.run(JOB, temp).winner().combiner();
        Files.writeString(temp.resolve("params.json"), params("").replace(combiner, "edited"));

        assertThat(differences(temp))
                .containsExactly("params.json: combiner was \"edited\" and is now \"" + combiner + "\"");
    }

    @Test
    void anOlderRunStartsAgainAndANewerOneIsRefused() {
        Jobs.run(JOB, temp.resolve("done"));
        interrupt(JOB, temp.resolve("open"), 3);
        System.setProperty("toy.version", "2");
        try {
            String change = "the simulation was version 1 and is now 2";
            assertThat(differences(temp.resolve("done"))).containsExactly(change);
            Jobs.resume(temp.resolve("open"), RunOptions.local(1));
            assertThat(differences(temp.resolve("open"))).isEmpty();
            assertThat(temp.resolve("open/before-upgrade-1-" + Search.VERSION + "/checkpoint.bin"))
                    .isNotEmptyFile();
            interrupt(JOB, temp.resolve("newer"), 3);
            System.setProperty("toy.version", "1");
            assertThatThrownBy(() -> Jobs.resume(temp.resolve("newer"), RunOptions.local(1)))
                    .hasMessageContaining("the simulation was version 2 and is now 1");
            assertThat(Jobs.resume(temp.resolve("done"), RunOptions.local(1)).front())
                    .isNotEmpty();
        } finally {
            System.clearProperty("toy.version");
        }
    }

    @Test
    void eventsAloneHoldTheWholeRun() {
        List<RunEvent> heard = new ArrayList<>();
        Jobs.run(JOB, temp, new RunOptions(Evaluator.local(1), List.of(heard::add), new Cancellation()));
        RunFolder folder = RunFolder.open(temp);

        FinishedRun record = FinishedRun.of(
                "run",
                heard.stream().map(event -> RunEvent.parse(event.line(), "")).toList());

        assertThat(heard.stream().map(RunEvent::line))
                .isEqualTo(folder.events().stream().map(RunEvent::line).toList());
        assertThat(heard).hasSizeLessThan(200).allMatch(event -> event.payload() != null);
        assertThat(record.manifest()).isEqualTo(folder.manifest());
        assertThat(StoredJson.toJson(record.summary())).isEqualTo(StoredJson.toJson(folder.summary()));
        String hash = record.manifest().scenarios().train().get(3).hash();
        assertThat(record.scenarios().apply(hash)).isEqualTo("{\"name\":\"train3\",\"safe\":2.75}");
    }

    @Test
    void anErrorIsRecordedAndTheRunCanGoOn() {
        RunOptions failing = Jobs.watched(new Cancellation(), batch -> {
            throw new IllegalStateException("no workers");
        });

        assertThatThrownBy(() -> Jobs.run(JOB, temp, failing)).hasMessage("no workers");

        assertThat(new RunFolder(temp).events())
                .last()
                .extracting(RunEvent::payload)
                .isEqualTo(new RunEvent.Failed(false, "no workers"));
        assertThat(Jobs.resume(temp, RunOptions.local(1)).front()).isNotEmpty();
    }

    @Test
    void neverOverwritesARunOrJoinsALiveOne() {
        RunFolder folder = new RunFolder(temp);
        Jobs.run(JOB.withEpisodes(1), temp, Jobs.watched(new Cancellation(), batch -> {
            assertThat(folder.isRunning()).isTrue();
            assertThatThrownBy(() -> Jobs.resume(temp, RunOptions.local(1))).hasMessageContaining("still in progress");
        }));

        assertThat(folder.isRunning()).isFalse();
        assertThatThrownBy(() -> Jobs.run(JOB, temp))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("already holds a run");
    }

    /** Stops a new run at the start of a batch, and returns the episodes that it had played. */
    private static long interrupt(Job job, Path folder, int batch) {
        Cancellation cancellation = new Cancellation();
        AtomicInteger batches = new AtomicInteger();
        AtomicLong played = new AtomicLong();
        RunOptions options = Jobs.watched(cancellation, episodes -> {
            if (batches.incrementAndGet() == batch) {
                cancellation.request();
            } else {
                played.addAndGet(episodes.size());
            }
        });
        assertThatThrownBy(() -> Jobs.run(job, folder, options)).isInstanceOf(CancellationException.class);
        return played.get();
    }

    private static List<String> searchEvents(Path folder) {
        List<RunEvent.Type> own = List.of(RunEvent.Type.STARTED, RunEvent.Type.FAILED, RunEvent.Type.FINISHED);
        return new RunFolder(folder)
                .events().stream()
                        .filter(event -> !own.contains(event.type()))
                        .map(event -> event.type() + " " + Json.line(event.data()))
                        .toList();
    }

    private static List<String> differences(Path folder) {
        return Reproduction.differences(RunFolder.open(folder), RunOptions.local(2));
    }

    private static Job withTest(String scenes) {
        return Jobs.of(
                "engine: course",
                "budget: {episodes: 3000}",
                "scenarios: {train: " + Jobs.TRAIN + ", test: " + scenes + "}");
    }

    private String params(String run) throws IOException {
        return Files.readString(temp.resolve(run).resolve("params.json"));
    }
}
