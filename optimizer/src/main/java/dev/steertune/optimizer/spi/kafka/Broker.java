package dev.steertune.optimizer.spi.kafka;

import dev.steertune.simulator.InputException;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.net.UnknownHostException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ExecutionException;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.NewTopic;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.common.KafkaException;
import org.apache.kafka.common.PartitionInfo;
import org.apache.kafka.common.config.ConfigException;
import org.apache.kafka.common.errors.AuthenticationException;
import org.apache.kafka.common.errors.AuthorizationException;
import org.apache.kafka.common.errors.InvalidReplicationFactorException;
import org.apache.kafka.common.errors.InvalidSessionTimeoutException;
import org.apache.kafka.common.errors.PolicyViolationException;
import org.apache.kafka.common.errors.RecordTooLargeException;
import org.apache.kafka.common.errors.TimeoutException;
import org.apache.kafka.common.errors.TopicExistsException;
import org.apache.kafka.common.errors.UnsupportedVersionException;
import org.apache.kafka.common.serialization.ByteArrayDeserializer;
import org.apache.kafka.common.serialization.StringDeserializer;
import org.jspecify.annotations.Nullable;

/** How to reach a Kafka cluster, and what our topics there are called. It holds no connection. */
public final class Broker {
    /** For any one request. Shorter than the wait after Ctrl-C, so that a run can still send its last events. */
    static final int TIMEOUT_MILLIS = 8000;

    private static final int CONNECT_MILLIS = 3000;
    private static final Pattern ADDRESS = Pattern.compile("(?:\\w+://)?(\\[[\\w:.%]+]|[\\w.-]+):(\\d{1,5})");

    private final List<InetSocketAddress> addresses;
    private final String prefix;
    private final Map<String, String> settings;
    /** Once the cluster has answered, a timeout is not a matter of TLS or SASL. */
    private volatile boolean hasAnswered;

    /**
     * Checks the options, whether or not the broker is up.
     *
     * @param servers {@code HOST:PORT}, or several with commas between
     * @param config a file of client properties
     */
    public Broker(String servers, String prefix, @Nullable Path config) {
        if (!prefix.matches("[A-Za-z0-9][\\w.-]{0,99}")) {
            throw new InputException("--kafka-prefix is '" + prefix + "'; give a short name of letters, digits and -");
        }
        this.addresses = Stream.of(servers.split(",", -1)).map(Broker::address).toList();
        this.prefix = prefix;
        this.settings = config == null ? Map.of() : ClientProperties.read(config, toString());
    }

    /** The name of a topic. */
    public String name(Topic topic) {
        return topic.nameAfter(prefix);
    }

    /** The name of a consumer group. */
    public String group(String role) {
        return prefix + "." + role;
    }

    /** A client's properties. The user's override {@code preferred}, and {@code needed} overrides the user's. */
    public Map<String, Object> properties(Map<String, ?> preferred, Map<String, ?> needed) {
        Map<String, Object> properties = new HashMap<>(preferred);
        properties.putIfAbsent("enable.metrics.push", false);
        properties.putAll(settings);
        // A file that other programs share may name their group or their transactions.
        properties.keySet().removeAll(Set.of("group.id", "group.instance.id", "group.protocol", "transactional.id"));
        properties.putAll(needed);
        properties.put("bootstrap.servers", toString());
        return properties;
    }

    /** It commits nothing by itself, and makes no topic. */
    public KafkaConsumer<String, byte[]> consumer(Map<String, ?> needed) {
        return consumer(Map.of(), needed);
    }

    public KafkaConsumer<String, byte[]> consumer(Map<String, ?> preferred, Map<String, ?> needed) {
        Map<String, Object> properties = properties(preferred, needed);
        properties.putIfAbsent("default.api.timeout.ms", TIMEOUT_MILLIS);
        properties.putAll(Map.of("enable.auto.commit", false, "allow.auto.create.topics", false));
        return new KafkaConsumer<>(properties, new StringDeserializer(), new ByteArrayDeserializer());
    }

    public Admin admin() {
        checkReachable();
        return Admin.create(properties(
                Map.of(), Map.of("default.api.timeout.ms", TIMEOUT_MILLIS, "request.timeout.ms", TIMEOUT_MILLIS)));
    }

    public interface Request<T> {
        T of(Admin admin) throws ExecutionException, InterruptedException;
    }

    /** Asks the cluster something over a connection of its own, or throws {@link BrokerException}. */
    public <T> T ask(Request<T> request) {
        Admin admin = null;
        try {
            admin = admin();
            T answer = request.of(admin);
            hasAnswered = true;
            return answer;
        } catch (KafkaException | ExecutionException | InterruptedException e) {
            throw explain(e);
        } finally {
            if (admin != null) {
                admin.close(Duration.ZERO);
            }
        }
    }

    /** Makes the topics that are missing. Where they all exist, this needs no right to make any. */
    public void ensure(Topic... topics) {
        ask(admin -> {
            Set<String> there = admin.listTopics().names().get();
            List<NewTopic> missing = Stream.of(topics)
                    .filter(topic -> !there.contains(name(topic)))
                    .map(topic -> topic.request(prefix))
                    .toList();
            for (var made : admin.createTopics(missing).values().values()) {
                try {
                    made.get();
                } catch (ExecutionException e) {
                    if (!(e.getCause() instanceof TopicExistsException)) {
                        throw e;
                    }
                }
            }
            return missing;
        });
    }

    /** Whether a partition has a leader, without which nobody can read or write it. */
    public static boolean isOnline(PartitionInfo partition) {
        return partition.leader() != null && !partition.leader().isEmpty();
    }

    /** A client's failure, in the user's terms. */
    public BrokerException explain(Exception failure) {
        if (failure instanceof InterruptedException) {
            Thread.currentThread().interrupt();
        }
        for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
            if (cause instanceof BrokerException explained) {
                return explained;
            }
            if (cause instanceof InvalidSessionTimeoutException) {
                return new BrokerException(
                        "Kafka at " + this + " refuses the session timeout; set session.timeout.ms in --kafka-config"
                                + " to a value from the broker's group.min.session.timeout.ms to its group.max.session.timeout.ms",
                        false);
            }
            if (cause instanceof AuthenticationException
                    || cause instanceof AuthorizationException
                    || cause instanceof RecordTooLargeException
                    || cause instanceof PolicyViolationException
                    || cause instanceof InvalidReplicationFactorException
                    || cause instanceof UnsupportedVersionException
                    || cause instanceof ConfigException) {
                return new BrokerException(
                        "Kafka at " + this + " refuses us (" + rootOf(cause).getMessage()
                                + "); check --kafka-config and the broker's settings",
                        false);
            }
        }
        Throwable root = rootOf(failure);
        String advice =
                hasAnswered ? "a broker or a partition may be offline" : "if it wants TLS or SASL, give --kafka-config";
        return outage(
                root instanceof TimeoutException
                        ? "no answer in time; " + advice
                        : Objects.requireNonNullElse(root.getMessage(), root.toString()));
    }

    @Override
    public String toString() {
        return addresses.stream()
                .map(address -> address.getHostString() + ":" + address.getPort())
                .collect(Collectors.joining(","));
    }

    static Throwable rootOf(Throwable failure) {
        return failure.getCause() == null ? failure : rootOf(failure.getCause());
    }

    /** Kafka's clients try a closed port until their time is up, and then do not say that it was closed. */
    private void checkReachable() {
        List<String> reasons = new ArrayList<>();
        for (InetSocketAddress address : addresses) {
            try (Socket socket = new Socket()) {
                socket.connect(new InetSocketAddress(address.getHostString(), address.getPort()), CONNECT_MILLIS);
                return;
            } catch (IOException e) {
                reasons.add(e instanceof UnknownHostException ? "unknown host" : e.getMessage());
            }
        }
        throw outage(String.join(", ", reasons));
    }

    private BrokerException outage(String reason) {
        return new BrokerException("cannot reach Kafka at " + this + " (" + reason + ")", true);
    }

    private static InetSocketAddress address(String text) {
        Matcher address = ADDRESS.matcher(text.strip());
        if (!address.matches() || Integer.parseInt(address.group(2)) > 0xffff) {
            // Not repeated, in case it is a URL with a password.
            throw new InputException(
                    "--kafka is not HOST:PORT; give an address such as localhost:9092, or several with commas between");
        }
        return InetSocketAddress.createUnresolved(address.group(1), Integer.parseInt(address.group(2)));
    }
}
