package dev.steertune.optimizer.spi.cluster;

import dev.steertune.optimizer.spi.evaluation.EpisodeRequest;
import dev.steertune.optimizer.spi.evaluation.Evaluator;
import dev.steertune.optimizer.spi.kafka.Broker;
import dev.steertune.optimizer.spi.kafka.BrokerException;
import dev.steertune.optimizer.spi.kafka.ChunkedRecord;
import dev.steertune.optimizer.spi.kafka.RecordSender;
import dev.steertune.optimizer.spi.kafka.Topic;
import dev.steertune.simulator.spi.document.Json;
import dev.steertune.simulator.spi.engine.Scenario;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.apache.kafka.clients.consumer.OffsetAndMetadata;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.KafkaException;
import org.apache.kafka.common.PartitionInfo;
import org.apache.kafka.common.TopicPartition;
import org.jspecify.annotations.Nullable;

/** A run's connection to the cluster's topics: sends requests and receives responses. */
final class WorkQueueClient implements AutoCloseable {
    private static final Duration POLL = Duration.ofMillis(200);
    /** How long a request may be unanswered, if the run is not allowed to see the workers' offsets. */
    private static final Duration BLIND_RESEND_AFTER = Duration.ofMinutes(20);

    /** A slice that the broker has acknowledged, and the job's chunks that it refers to. */
    record SentSlice(long id, BatchSlice slice, long offset, long sentAt, ChunkedRecord job) {}

    private final Broker broker;
    private final Evaluator.Context context;
    private final RecordSender sender;
    private final PartitionAssignment assignment;
    private final ResponseReader responses;

    private final Map<Scenario, ChunkedRecord> scenarios = new HashMap<>();
    private @Nullable ChunkedRecord job;
    private long nextId;

    WorkQueueClient(Broker broker, Evaluator.Context context) {
        this.broker = broker;
        this.context = context;
        this.sender = new RecordSender(broker, Topic.WORK, Topic.OUTCOMES, Topic.PARCELS);
        this.assignment = new PartitionAssignment(broker);
        this.responses = new ResponseReader(broker, context.run());
    }

    /** Sends the episodes at these places of a batch, after the job and any scenarios that the broker lacks. */
    List<SentSlice> send(List<EpisodeRequest> batch, List<Integer> places) {
        List<BatchSlice> slices = BatchSlice.distribute(batch, places, partitions());
        String key = responses.key();
        if (job == null) {
            job = sender.sendChunked(List.of(Json.line(context.job()))).get(0);
        }
        sendScenarios(batch);
        long firstId = nextId;
        List<ProducerRecord<String, byte[]>> records = new ArrayList<>();
        for (BatchSlice slice : slices) {
            WorkRequest work = slice.work(
                    nextId++,
                    context.engine().simulationVersion(),
                    job,
                    scenario -> Objects.requireNonNull(scenarios.get(scenario)));
            records.add(new ProducerRecord<>(broker.name(Topic.WORK), slice.partition, key, WorkProtocol.encode(work)));
        }
        List<Long> offsets = sender.send(records);
        List<SentSlice> sent = new ArrayList<>();
        for (int i = 0; i < slices.size(); i++) {
            sent.add(new SentSlice(firstId + i, slices.get(i), offsets.get(i), System.nanoTime(), job));
        }
        return sent;
    }

    /** Waits a moment for some. */
    List<WorkResponse> answers() {
        return responses.poll(POLL);
    }

    /**
     * The slices that no worker will answer from now on: those that are offline, deleted or already committed. A slice
     * that is queued or being played is none of these, however long it takes.
     */
    List<SentSlice> lost(Collection<SentSlice> unanswered) {
        Optional<Map<TopicPartition, OffsetAndMetadata>> committed = assignment.committed();
        List<TopicPartition> online = responses.consumer().partitionsFor(broker.name(Topic.WORK)).stream()
                .filter(Broker::isOnline)
                .map(each -> new TopicPartition(each.topic(), each.partition()))
                .toList();
        Map<TopicPartition, Long> starts = responses.consumer().beginningOffsets(online);
        Map<TopicPartition, Long> ends = responses.consumer().endOffsets(online);
        return unanswered.stream()
                .filter(sent -> {
                    TopicPartition partition = new TopicPartition(broker.name(Topic.WORK), sent.slice.partition);
                    boolean isReadable = sent.offset >= starts.getOrDefault(partition, 0L)
                            && sent.offset < ends.getOrDefault(partition, 0L);
                    return !isReadable
                            || committed
                                    .map(offsets -> isPast(offsets.get(partition), sent.offset))
                                    .orElseGet(() -> System.nanoTime() - sent.sentAt > BLIND_RESEND_AFTER.toNanos());
                })
                .toList();
    }

    boolean hasWorkers() {
        return assignment.hasWorkers();
    }

    /** The broker has lost chunks that this slice refers to. They are sent again once, however many slices say so. */
    void forgetChunksOf(SentSlice sent) {
        if (sent.job.equals(job)) {
            job = null;
            scenarios.clear();
        }
    }

    /** Drops the connections, which the next call opens again. */
    BrokerException recover(RuntimeException failure) {
        close();
        return broker.explain(failure);
    }

    @Override
    public void close() {
        sender.close();
        assignment.close();
        responses.close();
    }

    /** One online partition of each worker, or all online ones if the workers are unknown. */
    private List<Integer> partitions() {
        List<Integer> online = sender.partitions(Topic.WORK).stream()
                .filter(Broker::isOnline)
                .map(PartitionInfo::partition)
                .sorted()
                .toList();
        if (online.isEmpty()) {
            throw new KafkaException("every partition of " + broker.name(Topic.WORK) + " is offline");
        }
        List<Integer> held = assignment.onePartitionEach(online);
        return held.isEmpty() ? online : held;
    }

    private void sendScenarios(List<EpisodeRequest> batch) {
        List<Scenario> fresh = batch.stream()
                .map(EpisodeRequest::scenario)
                .filter(scenario -> !scenarios.containsKey(scenario))
                .distinct()
                .toList();
        List<ChunkedRecord> sent =
                sender.sendChunked(fresh.stream().map(Scenario::json).toList());
        for (int i = 0; i < fresh.size(); i++) {
            scenarios.put(fresh.get(i), sent.get(i));
        }
    }

    private static boolean isPast(@Nullable OffsetAndMetadata committed, long offset) {
        return committed != null && committed.offset() > offset;
    }
}
