package dev.steertune.app.internal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.steertune.optimizer.spi.kafka.Broker;
import dev.steertune.optimizer.spi.kafka.ChunkedRecord;
import dev.steertune.optimizer.spi.kafka.RecordSender;
import dev.steertune.optimizer.spi.kafka.Topic;
import dev.steertune.optimizer.spi.stored.StoredJson;
import dev.steertune.simulator.spi.document.Json;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.kafka.clients.admin.NewTopic;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestMethodOrder;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** A cluster of two brokers that lack replication, and whose minimum session timeout is above steertune's default. */
@Tag("broker")
@Timeout(300)
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
class TwoBrokersTest {
    private static RealBroker kafka;

    @TempDir
    Path scratch;

    @BeforeAll
    static void start() throws IOException {
        kafka = new RealBroker("group.min.session.timeout.ms=7000\n");
        kafka.start();
        // This creates the groups' own topic while there is only one broker to put it on.
        kafka.under("any")
                .ask(admin -> admin.listConsumerGroupOffsets("any").all().get());
    }

    @AfterAll
    static void stop() {
        kafka.close();
    }

    /** First, because the cluster puts new topics on the second broker for some seconds after it has stopped. */
    @Order(1)
    @Test
    void collectorsAndWorkersAdaptToTheMinimumSessionTimeout() {
        try (Child collector = steertune("session", "collect", "--once", "--store=session.db");
                Child worker = steertune("session", "worker")) {
            collector.succeeds();
            worker.says("is ready");
        }
    }

    @Test
    void anOfflinePartitionHoldsUpOnlyItsOwnEvents() throws Exception {
        Broker broker = kafka.under("offline");
        String events = broker.name(Topic.EVENTS);
        Path store = scratch.resolve("store.db");
        Path config = Files.writeString(scratch.resolve("client.properties"), "session.timeout.ms=7000");
        Object[] collect = {"collect", "--kafka-config=" + config, "--store=" + store};
        try (Child second = kafka.startSecondNode();
                RecordSender sender = new RecordSender(broker)) {
            broker.ask(admin -> admin.createTopics(List.of(
                            new NewTopic(events, Map.of(0, List.of(1), 1, List.of(2), 2, List.of(1))),
                            new NewTopic(broker.name(Topic.PARCELS), Map.of(0, List.of(2)))))
                    .all()
                    .get());
            ChunkedRecord chunks = sender.sendChunked(
                            List.of(Stores.scenario("chunked", 10).line()))
                    .get(0);
            String reference = Json.line(Json.object().put("format", 1).set("parcel", StoredJson.toJson(chunks)));
            sender.send(List.of(
                    new ProducerRecord<>(
                            events, 0, "online", Stores.failure("online").line().getBytes(UTF_8)),
                    new ProducerRecord<>(
                            events,
                            1,
                            "offline",
                            Stores.failure("offline").line().getBytes(UTF_8)),
                    new ProducerRecord<>(events, 2, "chunked", reference.getBytes(UTF_8))));
            second.process().destroy();
            second.process().waitFor();
        }

        try (Child once = steertune(
                "offline",
                Stream.concat(Stream.of(collect), Stream.of("--once")).toArray())) {
            assertThat(once.process().waitFor()).isEqualTo(1);
            assertThat(once.output())
                    .contains("offline.events-1", "is offline", "one replica")
                    .doesNotContain("TLS");
            assertThat(Stores.ids(store)).containsExactly("online");
        }
        try (Child collector = steertune("offline", collect).says("Collecting");
                Child second = kafka.startSecondNode()) {
            Child.await(() -> Stores.ids(store).size() == 3, () -> collector.output() + second.output());
        }
    }

    private Child steertune(String prefix, Object... args) {
        return Child.steertune(
                scratch,
                Stream.concat(Stream.of(args), Stream.of("--kafka=" + kafka.address(), "--kafka-prefix=" + prefix))
                        .toArray());
    }
}
