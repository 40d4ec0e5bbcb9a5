package dev.steertune.optimizer.spi.kafka;

import java.util.Map;
import org.apache.kafka.common.errors.InvalidSessionTimeoutException;

/**
 * The session timeout that a consumer group member asks for, unless the user sets one. It is short, because a dead
 * member's partitions wait that long. If the broker refuses it, the next attempt uses Kafka's default.
 */
public final class SessionTimeout {
    /** The lowest that a broker allows by default. */
    private static final int SHORT_MILLIS = 6000;

    private static final int KAFKA_DEFAULT_MILLIS = 45_000;

    private int millis = SHORT_MILLIS;

    /** Consumer properties, for the user's own to override. */
    public Map<String, Object> properties() {
        return Map.of("session.timeout.ms", millis, "heartbeat.interval.ms", 1000);
    }

    /** Returns true if the broker refused the short timeout, so that another attempt may succeed. */
    public boolean raiseIfRefused(Throwable failure) {
        boolean refused = millis == SHORT_MILLIS && Broker.rootOf(failure) instanceof InvalidSessionTimeoutException;
        if (refused) {
            millis = KAFKA_DEFAULT_MILLIS;
        }
        return refused;
    }
}
