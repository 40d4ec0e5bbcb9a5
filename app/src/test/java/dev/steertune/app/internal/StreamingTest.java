package dev.steertune.app.internal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.steertune.app.internal.run.DeliveryWarnings;
import dev.steertune.optimizer.spi.Run;
import dev.steertune.optimizer.spi.evaluation.Cancellation;
import dev.steertune.optimizer.spi.evaluation.Evaluator;
import dev.steertune.optimizer.spi.evaluation.RunOptions;
import dev.steertune.optimizer.spi.job.Job;
import dev.steertune.optimizer.spi.kafka.Broker;
import dev.steertune.optimizer.spi.kafka.ChunkedRecord;
import dev.steertune.optimizer.spi.kafka.RecordSender;
import dev.steertune.optimizer.spi.kafka.Topic;
import dev.steertune.optimizer.spi.stored.RunEvent;
import dev.steertune.optimizer.spi.stored.RunListener;
import dev.steertune.optimizer.spi.stored.StoredJson;
import dev.steertune.results.spi.EventForwarder;
import dev.steertune.results.spi.EventPublisher;
import dev.steertune.results.spi.RunStatus;
import dev.steertune.results.spi.RunStore;
import dev.steertune.simulator.spi.document.Json;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.Statement;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.kafka.clients.admin.NewTopic;
import org.apache.kafka.clients.consumer.Consumer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.config.ConfigResource;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInfo;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

@Tag("broker")
@Timeout(300)
class StreamingTest {
    @TempDir
    Path scratch;

    private final List<Child> children = new ArrayList<>();
    private final RealBroker kafka = RealBroker.shared();
    private String prefix;
    private Broker broker;
    private Path direct;
    private String collected;

    @BeforeEach
    void prepare(TestInfo test) throws Exception {
        prefix = test.getTestMethod().orElseThrow().getName();
        broker = kafka.under(prefix);
        direct = scratch.resolve("direct.db");
        collected = Stores.postgres().orElse(scratch.resolve("collected.db").toString());
    }

    @AfterEach
    void stop() {
        children.forEach(Child::close);
    }

    @Test
    void theRowsAreTheSameWhateverDies() throws Exception {
        Child first = collector();
        StringWriter warnings = new StringWriter();
        DeliveryWarnings trouble = new DeliveryWarnings(new PrintWriter(warnings, true), "");
        Path folder = scratch.resolve("run");
        Path job = Stores.job(scratch, "streamed");
        try (Run run = Run.create(Job.read(job), id -> folder);
                RunStore store = RunStore.at(collected)) {
            // This runs on the run's own thread, so each blow falls in mid-run.
            RunListener saboteur = event -> {
                if (event.sequence() == 9) {
                    Child.await(() -> store.events(event.run()).size() == 9, first::output);
                    first.close();
                } else if (event.sequence() == 11) {
                    Child second = collector();
                    Child.await(() -> store.events(event.run()).size() == 11, second::output);
                    kafka.kill();
                } else if (event.sequence() == 13) {
                    Child.await(() -> warnings.toString().contains("keeps trying"), warnings::toString);
                    anotherRunFinishesWithNoBroker(job);
                    kafka.start();
                }
            };
            List<RunListener> listeners = List.of(
                    new EventForwarder(RunStore.at(direct.toString()), trouble),
                    new EventForwarder(new EventPublisher(broker), trouble),
                    saboteur);
            run.execute(new RunOptions(Evaluator.local(1), listeners, new Cancellation()));
        }
        assertThat(warnings.toString()).doesNotContain("steertune send");
        assertThat(cli("send", scratch.resolve("later")).out()).startsWith("Sent ");
        Child second = children.get(1);
        Child.await(() -> Stores.finished(collected) == 2, second::output);
        assertThat(Stores.rows(collected)).isEqualTo(Stores.rows(direct));

        second.process().destroy();
        assertThat(second.succeeds()).contains("Collected ");
        long events = Stores.rows(direct).stream()
                .filter(row -> row.startsWith("events:"))
                .count();
        String replay =
                cli("collect", "--store", collected, "--once", "--from-start").out();
        assertThat(Long.parseLong(replay.replaceAll("\\D", ""))).isGreaterThanOrEqualTo(events);
        assertThat(Stores.rows(collected)).isEqualTo(Stores.rows(direct));
        assertThat(cli("collect", "--store", collected, "--once").out()).contains("Collected 0 events");

        Path fresh = scratch.resolve("fresh.db");
        cli("collect", "--store", fresh, "--once");
        assertThat(Stores.rows(fresh)).isEqualTo(Stores.rows(direct));
    }

    @Test
    void longEventsAndPulsesArriveAndBadRecordsAreSetAside() {
        String json = "{\"name\": \"" + "é😀 level".repeat(300_000) + "\"}";
        RunEvent scenario = new RunEvent(
                1,
                "big",
                2,
                "2020-01-01T00:00:00Z",
                RunEvent.Type.SCENARIO,
                StoredJson.toJson(new RunEvent.Scenario("big", Json.hash(json), json)));
        String lost = "{\"format\": 1, \"parcel\": {\"hash\": \"0\", \"offsets\": [0, 999]}}";
        try (EventPublisher stream = new EventPublisher(broker);
                RecordSender sender = new RecordSender(broker, Topic.EVENTS);
                RunStore store = RunStore.at(collected)) {
            sender.send(Stream.of("not JSON", "{\"format\": 2}", lost)
                    .map(text -> new ProducerRecord<>(broker.name(Topic.EVENTS), "big", text.getBytes(UTF_8)))
                    .toList());
            stream.write(List.of(scenario));

            assertThat(cli("collect", "--store", collected, "--once").err()).contains(prefix + ".dead-letters");
            assertThat(store.events("big")).containsExactly(scenario);
            assertThat(store.list().get(0).status()).isEqualTo(RunStatus.INTERRUPTED);

            stream.heartbeat("big", Instant.now().plusSeconds(600));
            cli("collect", "--store", collected, "--once");
            assertThat(store.list().get(0).status()).isEqualTo(RunStatus.RUNNING);
        }
        List<JsonNode> letters = deadLetters(3);
        assertThat(letters.get(0).get("value").asText()).isEqualTo("not JSON");
        assertThat(letters.get(1).get("reason").asText()).contains("its format is 2");
        assertThat(letters.get(2).get("reason").asText()).contains("no longer has its parcel");
    }

    @Test
    void tlsAndSaslWorkAndNoPasswordShows() throws Exception {
        Path config = Files.write(scratch.resolve("client.properties"), kafka.login(RealBroker.PASSWORD));
        Path folder = scratch.resolve("run");
        String log = Child.steertune(
                        scratch,
                        "tune",
                        Stores.job(scratch, "secure"),
                        "--out=" + folder,
                        "--store=" + direct,
                        "--kafka=" + kafka.secureAddress(),
                        "--kafka-config=" + config,
                        "--kafka-prefix=" + prefix,
                        "--verbose")
                .succeeds();
        cli("collect", "--store", collected, "--once");

        assertThat(Stores.rows(collected))
                .isEqualTo(Stores.rows(direct))
                .noneMatch(row -> row.contains(RealBroker.PASSWORD));
        assertThat(log).contains("sasl.jaas.config").doesNotContain(RealBroker.PASSWORD);
        try (Stream<Path> files = Files.walk(folder)) {
            assertThat(files.filter(Files::isRegularFile))
                    .allSatisfy(file -> assertThat(file).content(UTF_8).doesNotContain(RealBroker.PASSWORD));
        }

        Files.write(config, kafka.login("wrong-donkey"));
        Cli refused = Cli.run("worker", "--kafka", kafka.secureAddress(), "--kafka-config", config, "--verbose");
        assertThat(refused.exit()).isEqualTo(1);
        assertThat(refused.err()).contains("Invalid username or password").doesNotContain("wrong-donkey");
    }

    @Test
    void fromStartRestoresEveryRunBesideARunningCollector() throws Exception {
        Child running = collector().says("Collecting");
        try (EventPublisher stream = new EventPublisher(broker)) {
            stream.write(IntStream.range(0, 24)
                    .mapToObj(i -> Stores.failure("run-" + i))
                    .toList());
        }
        cli("collect", "--store", collected, "--once");
        Child.await(() -> Stores.ids(collected).size() == 24, running::output);
        try (Connection connection = Stores.connect(collected);
                Statement statement = connection.createStatement()) {
            statement.execute("delete from events");
            statement.execute("delete from runs");
        }

        assertThat(cli("collect", "--store", collected, "--once", "--from-start")
                        .out())
                .contains("Collected 24 events");
        assertThat(Stores.ids(collected)).hasSize(24);
    }

    @Test
    void theUsersSessionTimeoutIsUsed() throws Exception {
        // The broker's minimum is 6000, so it refuses this one if it ever sees it.
        Path config = Files.writeString(scratch.resolve("client.properties"), "session.timeout.ms=5000");
        Cli refused = Cli.run(
                "collect",
                "--once",
                "--store",
                collected,
                "--kafka",
                kafka.address(),
                "--kafka-prefix",
                prefix,
                "--kafka-config",
                config);
        assertThat(refused.exit()).isEqualTo(1);
        assertThat(refused.err()).contains("session.timeout.ms", "group.min.session.timeout.ms");
    }

    @Test
    void aNulInAnEventBecomesADeadLetter() {
        ObjectNode data = Json.object().put("episodes", 1).put("spent", 0.5).put("combiner", "blend");
        data.putObject("metrics");
        try (EventPublisher stream = new EventPublisher(broker)) {
            stream.write(List.of(
                    Stores.event(
                            "bad", RunEvent.Type.GENERATION, data.deepCopy().put("measuredOn", "te\0st")),
                    Stores.event("good", RunEvent.Type.GENERATION, data)));
        }
        cli("collect", "--store", collected, "--once");
        assertThat(Stores.ids(collected)).containsExactly("good");
        assertThat(deadLetters(1).get(0).get("reason").asText()).contains("measuredOn", "NUL");
    }

    /** Kafka deletes a segment when its newest record expires, so its oldest lives one segment longer. */
    @Test
    void noEventOutlivesItsChunks() {
        assertThat(cli("collect", "--store", collected, "--once").err()).doesNotContain("warning");
        assertThat(setting(Topic.EVENTS, "retention.ms") + setting(Topic.EVENTS, "segment.ms"))
                .isLessThan(setting(Topic.PARCELS, "retention.ms"));
    }

    @Test
    void anOlderTopicWhoseEventsOutliveTheirChunksGetsAWarning() {
        String fortnight = Long.toString(Duration.ofDays(14).toMillis());
        NewTopic old = new NewTopic(broker.name(Topic.EVENTS), 6, (short) 1)
                .configs(Map.of("retention.ms", fortnight, "segment.ms", fortnight));
        broker.ask(admin -> admin.createTopics(List.of(old)).all().get());
        assertThat(cli("collect", "--store", collected, "--once").err()).contains("warning: ", "segment.ms");
    }

    @Test
    void largeEventsThatAddUpToMoreThanTheHeapAreCollected() {
        try (RecordSender sender = new RecordSender(broker, Topic.EVENTS, Topic.PARCELS)) {
            ChunkedRecord chunks = sender.sendChunked(
                            List.of(Stores.scenario("big", 1_000_000).line()))
                    .get(0);
            byte[] reference = Json.line(Json.object().put("format", 1).set("parcel", StoredJson.toJson(chunks)))
                    .getBytes(UTF_8);
            sender.send(Collections.nCopies(100, new ProducerRecord<>(broker.name(Topic.EVENTS), "big", reference)));
        }
        children.add(Child.java(
                scratch,
                "-Xmx64m",
                Main.class.getName(),
                "collect",
                "--once",
                "--store=" + collected,
                "--kafka=" + kafka.address(),
                "--kafka-prefix=" + prefix));
        assertThat(children.get(0).succeeds()).contains("Collected 100 events");
    }

    private long setting(Topic topic, String name) {
        ConfigResource resource = new ConfigResource(ConfigResource.Type.TOPIC, broker.name(topic));
        return Long.parseLong(broker.ask(
                        admin -> admin.describeConfigs(List.of(resource)).all().get())
                .get(resource)
                .get(name)
                .value());
    }

    private void anotherRunFinishesWithNoBroker(Path job) {
        Path later = scratch.resolve("later");
        String err = cli("tune", job, "--out", later, "--store", direct).err();
        assertThat(err)
                .contains(
                        "cannot reach Kafka",
                        "steertune send " + later + " --kafka " + kafka.address() + " --kafka-prefix " + prefix);
    }

    private Child collector() {
        children.add(Child.steertune(
                scratch, "collect", "--kafka", kafka.address(), "--kafka-prefix", prefix, "--store", collected));
        return children.get(children.size() - 1);
    }

    private Cli cli(Object... args) {
        Cli cli =
                Cli.run(Stream.concat(Stream.of(args), Stream.of("--kafka", kafka.address(), "--kafka-prefix", prefix))
                        .toArray());
        assertThat(cli.exit()).as(cli.err()).isZero();
        return cli;
    }

    private List<JsonNode> deadLetters(int count) {
        List<JsonNode> letters = new ArrayList<>();
        try (Consumer<String, byte[]> consumer = broker.consumer(Map.of("auto.offset.reset", "earliest"))) {
            consumer.assign(List.of(new TopicPartition(broker.name(Topic.DEAD_LETTERS), 0)));
            while (letters.size() < count) {
                consumer.poll(Duration.ofSeconds(1))
                        .forEach(record -> letters.add(StoredJson.parse(new String(record.value(), UTF_8), "letter")));
            }
        }
        return letters;
    }
}
