package dev.steertune.optimizer.spi.cluster;

import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.steertune.optimizer.spi.kafka.Broker;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The version, the group name and the JSON encoding that a run and its workers share. */
final class WorkProtocol {
    static final int FORMAT = 1;
    static final String VERSION =
            Objects.requireNonNullElse(WorkProtocol.class.getPackage().getImplementationVersion(), "unreleased");

    private static final ObjectMapper MAPPER =
            new ObjectMapper().disable(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES);

    private WorkProtocol() {}

    static String workers(Broker broker) {
        return broker.group("workers");
    }

    /** Where the answers to a sender go. */
    static int partitionFor(String sender, int partitions) {
        return Math.floorMod(sender.hashCode(), partitions);
    }

    static byte[] encode(Object message) {
        try {
            return MAPPER.writeValueAsBytes(message);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Empty for a record that is not such a message. */
    static <T> Optional<T> decode(byte @Nullable [] record, Class<T> type) {
        try {
            return record == null ? Optional.empty() : Optional.ofNullable(MAPPER.readValue(record, type));
        } catch (IOException e) {
            return Optional.empty();
        }
    }
}
