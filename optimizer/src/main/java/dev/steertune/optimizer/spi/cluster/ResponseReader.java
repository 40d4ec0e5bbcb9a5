package dev.steertune.optimizer.spi.cluster;

import dev.steertune.optimizer.spi.kafka.Broker;
import dev.steertune.optimizer.spi.kafka.Topic;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.apache.kafka.clients.consumer.CloseOptions;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.common.KafkaException;
import org.apache.kafka.common.PartitionInfo;
import org.apache.kafka.common.TopicPartition;
import org.jspecify.annotations.Nullable;

/** Reads the workers' responses to one process. After a reconnection it continues where it was, so it misses none. */
final class ResponseReader implements AutoCloseable {
    private final Broker broker;
    private final String run;
    private @Nullable KafkaConsumer<String, byte[]> consumer;
    private @Nullable Address address;
    private long position;

    /** The key is not the run's id alone: a resumed run must not take the answers to its earlier process. */
    private record Address(String key, TopicPartition partition) {}

    ResponseReader(Broker broker, String run) {
        this.broker = broker;
        this.run = run;
    }

    /** The key to put on requests. Every response to a request that is sent after this call is read. */
    String key() {
        return address().key;
    }

    List<WorkResponse> poll(Duration timeout) {
        Address own = address();
        if (consumer().assignment().isEmpty()) {
            consumer().assign(List.of(own.partition));
            consumer().seek(own.partition, position);
        }
        List<WorkResponse> responses = new ArrayList<>();
        for (ConsumerRecord<String, byte[]> record : consumer().poll(timeout)) {
            position = record.offset() + 1;
            if (own.key.equals(record.key())) {
                WorkProtocol.decode(record.value(), WorkResponse.class).ifPresent(responses::add);
            }
        }
        return responses;
    }

    KafkaConsumer<String, byte[]> consumer() {
        if (consumer == null) {
            consumer = broker.consumer(Map.of("auto.offset.reset", "earliest", "fetch.min.bytes", 1));
        }
        return consumer;
    }

    @Override
    public void close() {
        if (consumer != null) {
            consumer.close(CloseOptions.timeout(Duration.ZERO));
            consumer = null;
        }
    }

    /** The key decides the partition, so this draws keys until it has one whose partition is online. */
    private Address address() {
        if (address == null) {
            String topic = broker.name(Topic.OUTCOMES);
            List<PartitionInfo> all = consumer().partitionsFor(topic);
            List<Integer> online = all.stream()
                    .filter(Broker::isOnline)
                    .map(PartitionInfo::partition)
                    .toList();
            if (online.isEmpty()) {
                throw new KafkaException("every partition of " + topic + " is offline");
            }
            String key;
            do {
                key = run + "/" + UUID.randomUUID();
            } while (!online.contains(WorkProtocol.partitionFor(key, all.size())));
            TopicPartition partition = new TopicPartition(topic, WorkProtocol.partitionFor(key, all.size()));
            position = consumer().endOffsets(List.of(partition)).getOrDefault(partition, 0L);
            address = new Address(key, partition);
        }
        return address;
    }
}
