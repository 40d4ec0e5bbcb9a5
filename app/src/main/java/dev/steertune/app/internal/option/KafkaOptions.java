package dev.steertune.app.internal.option;

import dev.steertune.app.internal.terminal.TextFormat;
import dev.steertune.optimizer.spi.kafka.Broker;
import dev.steertune.simulator.InputException;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** Which Kafka a command uses, if any. */
public final class KafkaOptions {
    private static final String PREFIX = "steertune";

    @Option(names = "--kafka", paramLabel = "HOST:PORT", description = "The Kafka broker, or several with commas.")
    private @Nullable String servers;

    @Option(
            names = "--kafka-config",
            paramLabel = "FILE",
            description = "Kafka client properties, such as TLS and SASL.")
    private @Nullable Path config;

    @Option(
            names = "--kafka-prefix",
            paramLabel = "NAME",
            description = "The prefix of topic and group names (default: " + PREFIX + ").")
    private @Nullable String prefix;

    private @Nullable Broker broker;

    public Optional<Broker> broker() {
        if (servers == null && (config != null || prefix != null)) {
            throw new InputException("--kafka-config and --kafka-prefix need a broker; add --kafka HOST:PORT");
        }
        if (broker == null && servers != null) {
            broker = new Broker(servers, Objects.requireNonNullElse(prefix, PREFIX), config);
        }
        return Optional.ofNullable(broker);
    }

    public Broker requiredBy(String what) {
        return broker().orElseThrow(() -> new InputException(what + " needs a broker; add --kafka HOST:PORT"));
    }

    /** These options again, for a command that we suggest. */
    public String asArguments() {
        return "--kafka " + TextFormat.argument(Objects.toString(servers))
                + (config == null ? "" : " --kafka-config " + TextFormat.argument(config))
                + (prefix == null ? "" : " --kafka-prefix " + prefix);
    }
}
