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
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.UUID;
import java.util.stream.IntStream;
import org.apache.kafka.clients.consumer.CloseOptions;
import org.apache.kafka.clients.consumer.Consumer;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.TopicPartition;
import org.jspecify.annotations.Nullable;

/** A run's connection to the cluster's topics: sends requests and receives responses. */
final class WorkQueueClient implements AutoCloseable {
    private static final Duration POLL = Duration.ofMillis(200);

    private final Broker broker;
    private final Evaluator.Context context;
    private final RecordSender sender;
    private final PartitionAssignment assignment;
    /** Not the run's id alone: a resumed run must not take the answers to its earlier process. */
    private final String key;

    private final Map<Scenario, ChunkedRecord> scenarios = new HashMap<>();
    private @Nullable ChunkedRecord job;
    private @Nullable Consumer<String, byte[]> responses;

    WorkQueueClient(Broker broker, Evaluator.Context context) {
        this.broker = broker;
        this.context = context;
        this.sender = new RecordSender(broker, Topic.WORK, Topic.OUTCOMES, Topic.PARCELS);
        this.assignment = new PartitionAssignment(broker);
        this.key = context.run() + "/" + UUID.randomUUID();
    }

    /** The partitions over which to distribute a batch. */
    List<Integer> partitions() {
        int all = sender.partitions(Topic.WORK);
        // A worker may know of a new partition before our producer does.
        List<Integer> held = assignment.onePartitionEach().stream()
                .filter(each -> each < all)
                .toList();
        return held.isEmpty() ? IntStream.range(0, all).boxed().toList() : held;
    }

    /** Sends slices of these episodes, each under its number, after whatever they name that is not yet posted. */
    void offer(List<EpisodeRequest> episodes, Map<Long, BatchSlice> slices) {
        listen();
        if (job == null) {
            job = sender.sendChunked(List.of(Json.line(context.job()))).get(0);
        }
        List<Scenario> fresh = episodes.stream()
                .map(EpisodeRequest::scenario)
                .filter(scenario -> !scenarios.containsKey(scenario))
                .distinct()
                .toList();
        List<ChunkedRecord> posted =
                sender.sendChunked(fresh.stream().map(Scenario::json).toList());
        for (int i = 0; i < fresh.size(); i++) {
            scenarios.put(fresh.get(i), posted.get(i));
        }
        List<ProducerRecord<String, byte[]>> records = new ArrayList<>();
        for (Map.Entry<Long, BatchSlice> entry : slices.entrySet()) {
            BatchSlice slice = entry.getValue();
            WorkRequest work = slice.work(
                    entry.getKey(),
                    context.engine().simulationVersion(),
                    job,
                    scenario -> Objects.requireNonNull(scenarios.get(scenario)));
            records.add(new ProducerRecord<>(broker.name(Topic.WORK), slice.partition, key, WorkProtocol.encode(work)));
        }
        sender.send(records);
    }

    /** Waits a moment for some. */
    List<WorkResponse> answers() {
        List<WorkResponse> answers = new ArrayList<>();
        for (ConsumerRecord<String, byte[]> record : listen().poll(POLL)) {
            if (key.equals(record.key())) {
                WorkProtocol.decode(record.value(), WorkResponse.class).ifPresent(answers::add);
            }
        }
        return answers;
    }

    boolean hasWorkers() {
        return assignment.hasWorkers();
    }

    void forgetChunkedRecords() {
        job = null;
        scenarios.clear();
    }

    /** Drops the connections, which the next offer makes anew. */
    BrokerException recover(RuntimeException failure) {
        close();
        return broker.explain(failure);
    }

    @Override
    public void close() {
        sender.close();
        assignment.close();
        if (responses != null) {
            responses.close(CloseOptions.timeout(Duration.ZERO));
            responses = null;
        }
    }

    private Consumer<String, byte[]> listen() {
        if (responses == null) {
            TopicPartition ours = new TopicPartition(
                    broker.name(Topic.OUTCOMES), WorkProtocol.partitionFor(key, sender.partitions(Topic.OUTCOMES)));
            responses = broker.consumer(Map.of("auto.offset.reset", "latest", "fetch.min.bytes", 1));
            responses.assign(List.of(ours));
            // Finds the end now, before any answer can lie behind it.
            responses.position(ours);
        }
        return responses;
    }
}
