package dev.steertune.results.internal.stream;

import dev.steertune.optimizer.spi.kafka.Broker;
import dev.steertune.optimizer.spi.kafka.Topic;
import java.time.Duration;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.common.PartitionInfo;
import org.apache.kafka.common.TopicPartition;

/** Tracks which partitions of the collector's topics have no leader, and tells the user when that changes. */
public final class OfflinePartitions {
    private static final Duration REFRESH_INTERVAL = Duration.ofSeconds(2);

    private final Broker broker;
    private final List<Topic> topics;
    private final Consumer<String> notes;
    private List<TopicPartition> all = List.of();
    private List<TopicPartition> offline = List.of();
    private long refreshedAt;

    public OfflinePartitions(Broker broker, List<Topic> topics, Consumer<String> notes) {
        this.broker = broker;
        this.topics = topics;
        this.notes = notes;
    }

    public boolean isStale() {
        return System.nanoTime() - refreshedAt > REFRESH_INTERVAL.toNanos();
    }

    public void refresh(KafkaConsumer<?, ?> consumer) {
        List<PartitionInfo> partitions = topics.stream()
                .flatMap(topic -> consumer.partitionsFor(broker.name(topic)).stream()
                        .sorted(Comparator.comparingInt(PartitionInfo::partition)))
                .toList();
        List<TopicPartition> before = offline;
        all = partitions.stream().map(OfflinePartitions::id).toList();
        offline = partitions.stream()
                .filter(partition -> !Broker.isOnline(partition))
                .map(OfflinePartitions::id)
                .toList();
        refreshedAt = System.nanoTime();
        if (!offline.equals(before)) {
            notes.accept(
                    offline.isEmpty()
                            ? "All partitions are online again."
                            : "warning: a broker is offline, and with it " + names(offline)
                                    + ". The other partitions are still collected.");
        }
    }

    /** These topics' partitions, online or not. */
    public List<TopicPartition> partitionsOf(Topic... wanted) {
        List<String> names = Stream.of(wanted).map(broker::name).toList();
        return all.stream()
                .filter(partition -> names.contains(partition.topic()))
                .toList();
    }

    public boolean contains(TopicPartition partition) {
        return offline.contains(partition);
    }

    boolean affects(Topic topic) {
        return offline.stream().anyMatch(partition -> partition.topic().equals(broker.name(topic)));
    }

    public static String names(Collection<TopicPartition> partitions) {
        return partitions.stream().map(TopicPartition::toString).collect(Collectors.joining(", "));
    }

    private static TopicPartition id(PartitionInfo partition) {
        return new TopicPartition(partition.topic(), partition.partition());
    }
}
