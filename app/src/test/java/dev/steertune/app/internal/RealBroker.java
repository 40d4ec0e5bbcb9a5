package dev.steertune.app.internal;

import dev.steertune.optimizer.spi.kafka.Broker;
import dev.steertune.optimizer.spi.kafka.BrokerException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.apache.kafka.common.Uuid;

/** Apache Kafka in a child process on loopback, with a plain port and one behind TLS and SASL. Most tests share one. */
final class RealBroker implements AutoCloseable {
    static final String PASSWORD = "correct-horse";

    private static RealBroker shared;

    private final Path home;
    private final String plain;
    private final String secure;
    private final String controller;
    private final String clusterId = Uuid.randomUuid().toString();
    private Child server;

    /** Not started yet. The settings are more lines for its properties. */
    RealBroker(String settings) throws IOException {
        home = Files.createTempDirectory("steertune-broker");
        try (ServerSocket first = freePort();
                ServerSocket second = freePort();
                ServerSocket third = freePort()) {
            plain = "127.0.0.1:" + first.getLocalPort();
            secure = "127.0.0.1:" + second.getLocalPort();
            controller = "127.0.0.1:" + third.getLocalPort();
        }
        Files.writeString(
                home.resolve("server.properties"), """
                process.roles=broker,controller
                node.id=1
                controller.quorum.voters=1@%3$s
                controller.listener.names=CONTROLLER
                listeners=PLAINTEXT://%1$s,SASL_SSL://%2$s,CONTROLLER://%3$s
                listener.security.protocol.map=PLAINTEXT:PLAINTEXT,SASL_SSL:SASL_SSL,CONTROLLER:PLAINTEXT
                ssl.keystore.location=keys.p12
                ssl.keystore.password=%4$s
                sasl.enabled.mechanisms=PLAIN
                listener.name.sasl_ssl.plain.sasl.jaas.config=\\
                  org.apache.kafka.common.security.plain.PlainLoginModule required user_ann="%4$s";
                log.dirs=data
                auto.create.topics.enable=false
                offsets.topic.replication.factor=1
                offsets.topic.num.partitions=1
                group.initial.rebalance.delay.ms=0
                broker.heartbeat.interval.ms=500
                broker.session.timeout.ms=6000
                log.cleaner.dedupe.buffer.size=4000000
                """.formatted(plain, secure, controller, PASSWORD) + settings);
        String keys = " -genkeypair -keyalg EC -dname CN=test -ext san=ip:127.0.0.1 -keystore keys.p12 -storepass ";
        Child keytool = Child.start(
                home,
                Stream.concat(
                                Stream.of(Child.tool("keytool")),
                                Stream.of((keys + PASSWORD).strip().split(" ")))
                        .toArray());
        format("server.properties");
        keytool.succeeds();
        Runtime.getRuntime().addShutdownHook(new Thread(this::close));
    }

    /** Up, whatever an earlier test did to it. */
    static synchronized RealBroker shared() {
        try {
            shared = shared == null ? new RealBroker("") : shared;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        shared.start();
        return shared;
    }

    Child server() {
        return server;
    }

    String address() {
        return plain;
    }

    String secureAddress() {
        return secure;
    }

    /** With topics and groups of its own. */
    Broker under(String prefix) {
        return new Broker(plain, prefix, null);
    }

    /** The lines of a {@code --kafka-config} for the secure port. */
    List<String> login(String password) {
        return List.of(
                "security.protocol=SASL_SSL",
                "ssl.truststore.location=" + home.resolve("keys.p12").toString().replace('\\', '/'),
                "ssl.truststore.password=" + PASSWORD,
                "sasl.mechanism=PLAIN",
                "sasl.jaas.config=org.apache.kafka.common.security.plain.PlainLoginModule required \\",
                "  username=\"ann\" password=\"" + password + "\";");
    }

    void start() {
        if (server == null || !server.process().isAlive()) {
            server = Child.java(
                            home, "-Dorg.slf4j.simpleLogger.defaultLogLevel=info", "kafka.Kafka", "server.properties")
                    .says("Kafka Server started");
            Child.await(this::answers, server::output);
        }
    }

    void kill() {
        if (server != null) {
            server.close();
        }
    }

    /** Starts broker 2 of the same cluster, which keeps its data between calls. */
    Child startSecondNode() throws IOException {
        Path file = home.resolve("second.properties");
        if (!Files.exists(file)) {
            try (ServerSocket port = freePort()) {
                Files.writeString(file, """
                        process.roles=broker
                        node.id=2
                        controller.quorum.voters=1@%s
                        controller.listener.names=CONTROLLER
                        listeners=PLAINTEXT://127.0.0.1:%d
                        log.dirs=second
                        broker.heartbeat.interval.ms=500
                        log.cleaner.dedupe.buffer.size=4000000
                        """.formatted(controller, port.getLocalPort()));
            }
            format(file.toString());
        }
        return Child.java(home, "-Dorg.slf4j.simpleLogger.defaultLogLevel=info", "kafka.Kafka", file)
                .says("Kafka Server started");
    }

    private void format(String properties) {
        Child.java(home, "kafka.tools.StorageTool", "format", "--cluster-id=" + clusterId, "-c", properties)
                .succeeds();
    }

    private boolean answers() {
        try {
            return !under("any")
                    .ask(admin -> admin.describeCluster().nodes().get())
                    .isEmpty();
        } catch (BrokerException e) {
            return false;
        }
    }

    @Override
    public void close() {
        kill();
        if (!Files.exists(home)) {
            return;
        }
        try (Stream<Path> files = Files.walk(home)) {
            files.sorted(Comparator.reverseOrder())
                    .forEach(file -> file.toFile().delete());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static ServerSocket freePort() throws IOException {
        return new ServerSocket(0, 1, InetAddress.getLoopbackAddress());
    }
}
