package dev.steertune.optimizer.spi.kafka;

import static java.nio.charset.StandardCharsets.UTF_16;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.steertune.simulator.InputException;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.apache.kafka.common.KafkaException;
import org.apache.kafka.common.errors.PolicyViolationException;
import org.apache.kafka.common.errors.TimeoutException;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class BrokerTest {
    private static final String LOGIN = "security.protocol=SASL_PLAINTEXT\nsasl.mechanism=PLAIN\n"
            + "sasl.jaas.config=org.apache.kafka.common.security.plain.PlainLoginModule required ";

    @TempDir
    Path scratch;

    private ServerSocket silent;
    private String address;

    @BeforeEach
    void listen() throws IOException {
        silent = new ServerSocket(0, 50, InetAddress.getLoopbackAddress());
        address = "127.0.0.1:" + silent.getLocalPort();
    }

    @AfterEach
    void close() throws IOException {
        silent.close();
    }

    @Test
    void readsAddressesAsPeopleWriteThem() {
        assertThat(new Broker("PLAINTEXT://a:1, [::1]:2", "team", null)).hasToString("a:1,[::1]:2");
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "host", "host:", "host:99999", "a:1,", "ann:hunter2@host:1"})
    void refusesOtherAddresses(String servers) {
        assertThatThrownBy(() -> new Broker(servers, "team", null))
                .isInstanceOf(InputException.class)
                .hasMessageNotContaining("hunter2");
    }

    @Test
    void theUsersPropertiesLieBetweenOurPreferencesAndOurNeeds() throws IOException {
        Path file = Files.writeString(
                scratch.resolve("client.properties"), "Client.ID = mine  \r\nacks=0\r\ngroup.id=other\r\n", UTF_16);

        assertThat(new Broker(address, "team", file).properties(Map.of("client.id", "ours"), Map.of("acks", "all")))
                .containsEntry("client.id", "mine")
                .containsEntry("acks", "all")
                .doesNotContainKey("group.id");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                LOGIN + "username=\"ann\" password=my hunter2;",
                LOGIN + "username=\"ann\" password=\"hunter2\"",
                LOGIN + "username=\"ann\"\n password=\"hunter2\";",
                LOGIN + "username=\"ann\" password=\"x\"; hunter2 required;",
                "security.protocol=SSL\nssl.truststore.location=missing.p12\nssl.truststore.password=hunter2",
                "security.protocol=TLS\nssl.key.password=hunter2",
                "ssl.key.password=hunter2\\users"
            })
    void aBadFileIsNamedAndNotQuoted(String text) throws IOException {
        Path file = Files.writeString(scratch.resolve("client.properties"), text);

        assertThatThrownBy(() -> new Broker(address, "team", file))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("client.properties")
                .hasMessageNotContaining("hunter2")
                .hasNoCause();
    }

    @Test
    void aRefusalIsNotWaitedOutAsAnOutageIs() {
        Broker broker = new Broker(address, "steertune", null);

        assertThat(broker.explain(new KafkaException(new PolicyViolationException("too few replicas"))))
                .hasMessageContaining("too few replicas")
                .matches(e -> !((BrokerException) e).isTransient());
        assertThat(broker.explain(new KafkaException(new TimeoutException())).isTransient())
                .isTrue();
    }
}
