package dev.steertune.optimizer.spi.cluster;

import dev.steertune.optimizer.spi.evaluation.Cancellation;
import dev.steertune.optimizer.spi.kafka.Broker;
import dev.steertune.optimizer.spi.kafka.BrokerException;
import dev.steertune.optimizer.spi.kafka.ChunkedRecordReader;
import dev.steertune.optimizer.spi.kafka.RetryNotifier;
import dev.steertune.optimizer.spi.kafka.SessionTimeout;
import dev.steertune.optimizer.spi.kafka.Topic;
import dev.steertune.optimizer.spi.kafka.TopicWarnings;
import java.net.InetAddress;
import java.net.UnknownHostException;
import java.time.Duration;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import org.apache.kafka.clients.admin.NewPartitions;
import org.apache.kafka.common.KafkaException;
import org.apache.kafka.common.errors.InvalidPartitionsException;
import org.apache.kafka.common.serialization.Serdes;
import org.apache.kafka.streams.CloseOptions;
import org.apache.kafka.streams.KafkaStreams;
import org.apache.kafka.streams.StreamsBuilder;
import org.apache.kafka.streams.StreamsConfig;
import org.apache.kafka.streams.Topology;
import org.apache.kafka.streams.errors.StreamsUncaughtExceptionHandler.StreamThreadExceptionResponse;
import org.apache.kafka.streams.kstream.Consumed;
import org.apache.kafka.streams.kstream.Produced;
import org.apache.kafka.streams.processor.WallclockTimestampExtractor;

/**
 * Plays episodes for any run, as a stateless Kafka Streams application: work in, answers out. One stream thread takes
 * the records and shares each among the machine's cores, so a cluster needs a partition a machine and not one a core.
 *
 * @param partitions the work topic gets at least so many
 * @param notes receives status messages for the user
 */
public record ClusterWorker(Broker broker, int threads, int partitions, Consumer<String> notes) {
    private static final Duration POLL_INTERVAL = Duration.ofMillis(100);
    /** A rebalance waits for the slices being played, and so does another run's work. */
    private static final Duration MAX_SLICE_TIME = Duration.ofSeconds(10);

    private static final Duration CLOSE_TIMEOUT = Duration.ofSeconds(5);

    /** Works until asked to stop, and waits out outages. */
    public void run(Cancellation stop) {
        RetryNotifier retry = new RetryNotifier(notes);
        SessionTimeout session = new SessionTimeout();
        Set<String> warnings = new HashSet<>();
        while (!stop.isRequested()) {
            try {
                prepareTopics();
                retry.over();
                TopicWarnings.of(broker, Topic.WORK, Topic.OUTCOMES, Topic.PARCELS).stream()
                        .filter(warnings::add)
                        .forEach(notes);
                stream(session, stop);
            } catch (BrokerException | KafkaException e) {
                if (!session.raiseIfRefused(e)) {
                    retry.after(broker.explain(e));
                }
            }
        }
    }

    private void prepareTopics() {
        broker.ensure(Topic.WORK, Topic.OUTCOMES, Topic.PARCELS);
        if (partitions > 1) {
            broker.ask(admin -> {
                try {
                    admin.createPartitions(Map.of(broker.name(Topic.WORK), NewPartitions.increaseTo(partitions)))
                            .all()
                            .get();
                } catch (ExecutionException e) {
                    // This says that it has so many already.
                    if (!(e.getCause() instanceof InvalidPartitionsException)) {
                        throw e;
                    }
                }
                return partitions;
            });
        }
    }

    private void stream(SessionTimeout session, Cancellation stop) {
        String name = name();
        AtomicReference<Throwable> failure = new AtomicReference<>();
        AtomicBoolean joined = new AtomicBoolean();
        ChunkedRecordReader chunkedRecords = new ChunkedRecordReader(broker);
        StreamsConfig config = config(session);
        WorkHandler handler = new WorkHandler(name, threads, timeLimit(config), chunkedRecords::read, notes);
        KafkaStreams streams = new KafkaStreams(topology(handler), config);
        streams.setUncaughtExceptionHandler(e -> {
            failure.set(e);
            return StreamThreadExceptionResponse.SHUTDOWN_CLIENT;
        });
        streams.setStateListener((now, before) -> {
            if (now == KafkaStreams.State.RUNNING && !joined.getAndSet(true)) {
                notes.accept("Worker " + name + " is ready for work from Kafka at " + broker + ".");
            }
        });
        try {
            streams.start();
            while (!stop.isRequested()) {
                if (failure.get() != null) {
                    throw new KafkaException(failure.get());
                }
                LockSupport.parkNanos(POLL_INTERVAL.toNanos());
            }
        } finally {
            // Leaving the group hands our partitions on at once. A thread that is still playing needs the handler open.
            if (streams.close(CloseOptions.timeout(CLOSE_TIMEOUT)
                    .withGroupMembershipOperation(CloseOptions.GroupMembershipOperation.LEAVE_GROUP))) {
                handler.close();
                chunkedRecords.close();
            }
        }
    }

    @SuppressWarnings("removal") // The partitioner's only abstract method is deprecated.
    private Topology topology(WorkHandler handler) {
        StreamsBuilder builder = new StreamsBuilder();
        builder.stream(
                        broker.name(Topic.WORK),
                        Consumed.with(Serdes.String(), Serdes.ByteArray())
                                .withTimestampExtractor(new WallclockTimestampExtractor()))
                .flatMapValues((sender, record) -> handler.answer(sender, record)
                        .map(WorkProtocol::encode)
                        .map(List::of)
                        .orElse(List.of()))
                .to(
                        broker.name(Topic.OUTCOMES),
                        Produced.with(
                                Serdes.String(),
                                Serdes.ByteArray(),
                                (topic, sender, answer, count) ->
                                        Optional.of(Set.of(WorkProtocol.partitionFor(sender, count)))));
        return builder.build();
    }

    private StreamsConfig config(SessionTimeout session) {
        Map<String, Object> preferred = new HashMap<>(session.properties());
        preferred.putAll(Map.of(
                // The worker that takes over plays again whatever was not committed.
                "commit.interval.ms", 1000,
                "max.poll.interval.ms", (int) Duration.ofMinutes(30).toMillis(),
                "metadata.max.age.ms", 30_000,
                // A run waits for each answer.
                "linger.ms", 0));
        Map<String, ?> needed = Map.of(
                "application.id",
                WorkProtocol.workers(broker),
                "group.protocol",
                "classic",
                "num.stream.threads",
                1,
                // So that there is a poll between any two slices.
                "max.poll.records",
                1,
                "processing.guarantee",
                StreamsConfig.AT_LEAST_ONCE,
                "auto.offset.reset",
                "earliest");
        return new StreamsConfig(broker.properties(preferred, needed));
    }

    /** Well below the poll interval, after which Kafka would give the slice to another worker. */
    private static Duration timeLimit(StreamsConfig config) {
        Object interval =
                config.getMainConsumerConfigs("", "", 0).getOrDefault("max.poll.interval.ms", Integer.MAX_VALUE);
        return Duration.ofMillis(Math.min(MAX_SLICE_TIME.toMillis(), Long.parseLong(interval.toString()) / 4));
    }

    private static String name() {
        long pid = ProcessHandle.current().pid();
        try {
            return pid + "@" + InetAddress.getLocalHost().getHostName();
        } catch (UnknownHostException e) {
            return Long.toString(pid);
        }
    }
}
