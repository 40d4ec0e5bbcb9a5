package dev.steertune.results.spi;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.steertune.optimizer.spi.Reproduction;
import dev.steertune.optimizer.spi.evaluation.RunOptions;
import dev.steertune.optimizer.spi.stored.FinishedRun;
import dev.steertune.optimizer.spi.stored.RunEvent;
import dev.steertune.optimizer.spi.stored.RunFolder;
import dev.steertune.optimizer.spi.stored.RunLock;
import dev.steertune.optimizer.spi.stored.StoredJson;
import dev.steertune.results.internal.store.Database;
import dev.steertune.results.internal.store.StoreSchema;
import dev.steertune.simulator.InputException;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.Statement;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What every kind of store must do. */
abstract class StoreContract {
    static RunFolder folder;
    static List<RunEvent> events;
    static String id;

    @TempDir
    Path scratch;

    String place;
    RunStore store;

    /** A new, empty database, as {@code --store} takes it. */
    abstract String emptyDatabase() throws Exception;

    @BeforeAll
    static void tune(@TempDir Path home) {
        folder = SampleEvents.finished(home.resolve("run"));
        events = folder.events();
        id = folder.manifest().id();
    }

    @BeforeEach
    void open() throws Exception {
        place = emptyDatabase();
        store = RunStore.at(place);
    }

    @AfterEach
    void close() {
        if (store != null) {
            store.close();
        }
    }

    @Test
    void givesBackWhatTheFolderHas() {
        store.write(events);

        assertThat(store.events(id)).isEqualTo(events);
        FinishedRun record = store.record(id);
        assertThat(record.manifest()).isEqualTo(folder.manifest());
        assertThat(record.summary()).isEqualTo(folder.summary());
        String hash = record.manifest().scenarios().test().get(0).hash();
        assertThat(record.scenarios().apply(hash)).isEqualTo(folder.scenario(hash));
        assertThat(store.list()).singleElement().satisfies(run -> {
            assertThat(run.name()).isEqualTo("it's a test");
            assertThat(run.status()).isEqualTo(RunStatus.FINISHED);
            assertThat(run.seed()).isEqualTo(7);
            assertThat(run.episodes()).isEqualTo(folder.summary().effort().episodes());
            assertThat(run.metrics().get("score").asDouble())
                    .isEqualTo(folder.summary().winner().test().mean("score"));
        });
    }

    @Test
    void aRestoredFolderReproduces() {
        store.write(events);

        RunFolder restored = RunRestorer.restore(store, id, scratch.resolve("restored"));

        assertThat(restored.paramsFile()).hasSameBinaryContentAs(folder.paramsFile());
        assertThat(Reproduction.differences(restored, RunOptions.local(1))).isEmpty();
    }

    @Test
    void neitherOrderNorRepeatsChangeTheRows() throws Exception {
        store.write(events);
        List<StoredRun> inOrder = store.list();
        for (int seed = 0; seed < 5; seed++) {
            sql("delete from events", "delete from runs", "delete from scenarios");
            Random random = new Random(seed);
            List<RunEvent> shuffled = new ArrayList<>(events);
            random.ints(events.size(), 0, events.size()).forEach(i -> shuffled.add(events.get(i)));
            Collections.shuffle(shuffled, random);
            for (int from = 0, to; from < shuffled.size(); from = to) {
                to = Math.min(shuffled.size(), from + 1 + random.nextInt(20));
                store.write(shuffled.subList(from, to));
            }
            store.heartbeat(id, Instant.now());

            assertThat(store.list()).isEqualTo(inOrder);
            assertThat(store.events(id)).isEqualTo(events);
        }
    }

    @Test
    void aWriteIsAllOrNothing() {
        RunEvent bad = new RunEvent(
                1, id, 9999, "no time", RunEvent.Type.FRONT, events.get(0).data());

        assertThatThrownBy(() -> store.write(List.of(events.get(0), bad))).isInstanceOf(RuntimeException.class);

        assertThat(store.events(id)).isEmpty();
    }

    @Test
    void runsShareTheirScenarios() throws Exception {
        store.write(events);
        store.write(SampleEvents.renamed(events, "another"));

        assertThat(count("select count(*) from scenarios")).isEqualTo(5);
        assertThat(store.events("another")).isEqualTo(SampleEvents.renamed(events, "another"));
    }

    @Test
    void theLockOfAFolderOnThisMachineTellsWhetherItsRunLives() throws Exception {
        RunFolder unfinished =
                SampleEvents.create(scratch.resolve("unfinished")).folder();
        String run = unfinished.manifest().id();
        store.write(List.of(event(
                run,
                1,
                Instant.now(),
                new RunEvent.Started(
                        unfinished.manifest(), false, unfinished.path().toString(), 1))));

        RunLock lock = RunLock.acquire(unfinished);
        try (lock) {
            assertThat(status(run)).isEqualTo(RunStatus.RUNNING);
        }
        assertThat(status(run)).isEqualTo(RunStatus.INTERRUPTED);
    }

    @Test
    void pulsesTellOfARunElsewhere() {
        Instant longAgo = Instant.now().minusSeconds(600);
        RunEvent.Started start = new RunEvent.Started(folder.manifest(), false, "/on/another/machine", 1);
        store.write(List.of(event("far", 1, longAgo, start)));
        assertThat(status("far")).isEqualTo(RunStatus.INTERRUPTED);

        store.heartbeat("far", Instant.now());
        store.heartbeat("far", longAgo);
        assertThat(status("far")).isEqualTo(RunStatus.RUNNING);

        store.write(List.of(event("far", 2, Instant.now(), new RunEvent.Failed(true, "Ctrl-C"))));
        assertThat(status("far")).isEqualTo(RunStatus.INTERRUPTED);

        store.write(List.of(event("far", 3, Instant.now(), start)));
        assertThat(status("far")).isEqualTo(RunStatus.RUNNING);

        store.write(List.of(event("far", 4, Instant.now(), new RunEvent.Failed(false, "the disk is full"))));
        assertThat(status("far")).isEqualTo(RunStatus.FAILED);
        assertThat(RunDetails.of(store, store.find("far").orElseThrow()).failure())
                .contains("the disk is full");
    }

    @Test
    void anyNameStaysText() {
        ObjectNode data = events.get(0).data().deepCopy();
        ((ObjectNode) data.get("manifest")).put("name", "'); drop table runs; -- é😀\0");
        RunEvent start = new RunEvent(1, id, 1, events.get(0).time(), RunEvent.Type.STARTED, data);

        store.write(List.of(start));

        assertThat(store.list().get(0).name()).isEqualTo("'); drop table runs; -- é😀 ");
        assertThat(store.events(id)).containsExactly(start);
        assertThat(store.find("' or ''='")).isEmpty();
    }

    @Test
    void writersMayStartAtOnceOnANewDatabase() throws Exception {
        List<CompletableFuture<Void>> writers = IntStream.range(0, 4)
                .mapToObj(writer -> CompletableFuture.runAsync(
                        () -> {
                            try (RunStore own = RunStore.at(place)) {
                                for (RunEvent event : events) {
                                    own.write(List.of(
                                            event,
                                            SampleEvents.renamed(List.of(event), "own-" + writer)
                                                    .get(0)));
                                }
                            }
                        },
                        work -> new Thread(work).start()))
                .toList();
        writers.forEach(CompletableFuture::join);

        assertThat(store.list()).hasSize(5).allMatch(run -> run.status() == RunStatus.FINISHED);
        assertThat(count("select count(*) from events")).isEqualTo(5L * events.size());
    }

    @Test
    void theLastMigrationIsTheFormatAndANewerOneIsRefused() throws Exception {
        store.write(List.of());
        store.close();
        assertThat(count("select max(cast(version as integer)) from flyway_schema_history"))
                .isEqualTo(StoreSchema.VERSION);

        sql("update flyway_schema_history set version = '99' where version = '1'");

        assertThatThrownBy(() -> store.write(events))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("format is 99", "upgrade");
    }

    @Test
    void anotherProgramsDatabaseIsLeftAlone() throws Exception {
        sql("create table events (note text)");

        assertThatThrownBy(() -> store.write(events))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("another program's tables");
        assertThat(count("select count(*) from events")).isZero();
    }

    void sql(String... statements) throws Exception {
        try (Connection connection = Database.at(place).source().getConnection();
                Statement statement = connection.createStatement()) {
            for (String sql : statements) {
                statement.execute(sql);
            }
        }
    }

    private long count(String sql) throws Exception {
        try (Connection connection = Database.at(place).source().getConnection();
                ResultSet row = connection.createStatement().executeQuery(sql)) {
            row.next();
            return row.getLong(1);
        }
    }

    private RunStatus status(String run) {
        return store.find(run).orElseThrow().status();
    }

    private static RunEvent event(String run, long sequence, Instant time, RunEvent.Payload payload) {
        RunEvent.Type type = payload instanceof RunEvent.Started ? RunEvent.Type.STARTED : RunEvent.Type.FAILED;
        return new RunEvent(1, run, sequence, time.toString(), type, StoredJson.toJson(payload));
    }
}
