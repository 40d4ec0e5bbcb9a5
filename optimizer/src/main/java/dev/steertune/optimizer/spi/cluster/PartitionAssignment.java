package dev.steertune.optimizer.spi.cluster;

import dev.steertune.optimizer.spi.kafka.Broker;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ExecutionException;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.MemberDescription;
import org.apache.kafka.clients.consumer.OffsetAndMetadata;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.errors.GroupAuthorizationException;
import org.apache.kafka.common.errors.GroupIdNotFoundException;
import org.jspecify.annotations.Nullable;

/**
 * Which partitions of the work topic each worker has, so that a run can give each worker an equal share. An outdated
 * view only costs speed, as Kafka assigns every partition to some worker.
 */
final class PartitionAssignment implements AutoCloseable {
    private static final Duration FRESH = Duration.ofSeconds(1);

    private final Broker broker;
    private @Nullable Admin admin;
    private List<MemberDescription> workers = List.of();
    private long readAt;

    PartitionAssignment(Broker broker) {
        this.broker = broker;
    }

    boolean hasWorkers() {
        return !workers().isEmpty();
    }

    /** One of these partitions for each worker; none during a rebalance. */
    List<Integer> onePartitionEach(List<Integer> online) {
        return workers().stream()
                .flatMap(worker -> worker.assignment().topicPartitions().stream()
                        .map(TopicPartition::partition)
                        .filter(online::contains)
                        .sorted()
                        .limit(1))
                .toList();
    }

    /** The offset of the first request that the workers have not finished, by partition. Empty without permission. */
    Optional<Map<TopicPartition, OffsetAndMetadata>> committed() {
        admin = admin == null ? broker.admin() : admin;
        try {
            return Optional.of(admin.listConsumerGroupOffsets(WorkProtocol.workers(broker))
                    .partitionsToOffsetAndMetadata()
                    .get());
        } catch (ExecutionException | InterruptedException e) {
            if (e.getCause() instanceof GroupAuthorizationException) {
                return Optional.empty();
            }
            throw broker.explain(e);
        }
    }

    @Override
    public void close() {
        if (admin != null) {
            admin.close(Duration.ZERO);
            admin = null;
        }
    }

    private List<MemberDescription> workers() {
        if (admin != null && System.nanoTime() - readAt < FRESH.toNanos()) {
            return workers;
        }
        admin = admin == null ? broker.admin() : admin;
        try {
            workers = admin.describeConsumerGroups(List.of(WorkProtocol.workers(broker))).all().get().values().stream()
                    .flatMap(group -> group.members().stream())
                    .toList();
        } catch (ExecutionException | InterruptedException e) {
            // Without permission to describe the group, a run uses every partition.
            if (!(e.getCause() instanceof GroupIdNotFoundException
                    || e.getCause() instanceof GroupAuthorizationException)) {
                throw broker.explain(e);
            }
            workers = List.of();
        }
        readAt = System.nanoTime();
        return workers;
    }
}
