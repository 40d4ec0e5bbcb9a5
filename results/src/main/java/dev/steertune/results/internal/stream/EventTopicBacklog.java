package dev.steertune.results.internal.stream;

import dev.steertune.optimizer.spi.kafka.Topic;
import java.time.Duration;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.clients.consumer.OffsetAndMetadata;
import org.apache.kafka.common.TopicPartition;

/** What the event topic held when a collector started, so that {@code collect --once} knows when to stop. */
public final class EventTopicBacklog {
    /** A new cluster first has to create the topic in which it keeps the groups. */
    private static final Duration COORDINATOR_TIMEOUT = Duration.ofSeconds(30);

    private final OfflinePartitions offline;
    /** The end offset of each partition, from the first time that it was online. */
    private final Map<TopicPartition, Long> ends = new HashMap<>();

    private final Set<TopicPartition> stored = new HashSet<>();

    public EventTopicBacklog(OfflinePartitions offline) {
        this.offline = offline;
    }

    /**
     * The partitions with records that the store may still lack. This consumer's position counts for its own partitions,
     * and the group's committed offset for those of other collectors.
     */
    public List<TopicPartition> remaining(KafkaConsumer<?, ?> consumer) {
        List<TopicPartition> all = offline.partitionsOf(Topic.EVENTS, Topic.PULSES);
        Set<TopicPartition> open = all.stream()
                .filter(each -> !stored.contains(each) && !offline.contains(each))
                .collect(Collectors.toSet());
        ends.putAll(consumer.endOffsets(
                open.stream().filter(each -> !ends.containsKey(each)).toList()));
        Map<TopicPartition, Long> starts = consumer.beginningOffsets(open);
        Set<TopicPartition> others = new HashSet<>(open);
        others.removeAll(consumer.assignment());
        Map<TopicPartition, OffsetAndMetadata> committed = consumer.committed(others, COORDINATOR_TIMEOUT);
        for (TopicPartition partition : open) {
            long reached = others.contains(partition)
                    ? Optional.ofNullable(committed.get(partition))
                            .map(OffsetAndMetadata::offset)
                            .orElse(0L)
                    : consumer.position(partition);
            if (Math.max(reached, starts.getOrDefault(partition, 0L)) >= ends.getOrDefault(partition, 0L)) {
                stored.add(partition);
            }
        }
        // Old heartbeats are of no use, so an offline heartbeat topic is not waited for.
        return all.stream()
                .filter(each -> !stored.contains(each))
                .filter(each -> !offline.contains(each)
                        || offline.partitionsOf(Topic.EVENTS).contains(each))
                .toList();
    }
}
