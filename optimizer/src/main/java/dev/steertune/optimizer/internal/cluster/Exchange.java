package dev.steertune.optimizer.internal.cluster;

import dev.steertune.optimizer.internal.episodes.Episode;
import dev.steertune.optimizer.internal.episodes.Evaluator;
import dev.steertune.optimizer.internal.kafka.Broker;
import dev.steertune.optimizer.internal.kafka.BrokerException;
import dev.steertune.optimizer.internal.kafka.Parcel;
import dev.steertune.optimizer.internal.kafka.Sender;
import dev.steertune.optimizer.internal.kafka.Topic;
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

/** One run's end of the cluster's topics: work goes out, and answers come back. */
final class Exchange implements AutoCloseable {
    private static final Duration POLL = Duration.ofMillis(200);

    private final Broker broker;
    private final Evaluator.Context context;
    private final Sender sender;
    private final Assignment assignment;
    /** Not the run's id alone: a resumed run must not take the answers to its earlier process. */
    private final String key;

    private final Map<Scenario, Parcel> scenarios = new HashMap<>();
    private @Nullable Parcel job;
    private @Nullable Consumer<String, byte[]> inbox;

    Exchange(Broker broker, Evaluator.Context context) {
        this.broker = broker;
        this.context = context;
        this.sender = new Sender(broker, Topic.WORK, Topic.OUTCOMES, Topic.PARCELS);
        this.assignment = new Assignment(broker);
        this.key = context.run() + "/" + UUID.randomUUID();
    }

    /** Those over which to deal a batch. */
    List<Integer> partitions() {
        int all = sender.partitions(Topic.WORK);
        // A worker may know of a new partition before our producer does.
        List<Integer> held = assignment.onePartitionEach().stream()
                .filter(each -> each < all)
                .toList();
        return held.isEmpty() ? IntStream.range(0, all).boxed().toList() : held;
    }

    /** Sends slices of these episodes, each under its number, after whatever they name that is not yet posted. */
    void offer(List<Episode> episodes, Map<Long, Slice> slices) {
        listen();
        if (job == null) {
            job = sender.post(List.of(Json.line(context.job()))).get(0);
        }
        List<Scenario> fresh = episodes.stream()
                .map(Episode::stage)
                .filter(stage -> !scenarios.containsKey(stage))
                .distinct()
                .toList();
        List<Parcel> posted = sender.post(fresh.stream().map(Scenario::json).toList());
        for (int i = 0; i < fresh.size(); i++) {
            scenarios.put(fresh.get(i), posted.get(i));
        }
        List<ProducerRecord<String, byte[]>> records = new ArrayList<>();
        for (Map.Entry<Long, Slice> entry : slices.entrySet()) {
            Slice slice = entry.getValue();
            Work work = slice.work(
                    entry.getKey(),
                    context.engine().simulationVersion(),
                    job,
                    stage -> Objects.requireNonNull(scenarios.get(stage)));
            records.add(new ProducerRecord<>(broker.name(Topic.WORK), slice.partition, key, Wire.encode(work)));
        }
        sender.send(records);
    }

    /** Waits a moment for some. */
    List<Answer> answers() {
        List<Answer> answers = new ArrayList<>();
        for (ConsumerRecord<String, byte[]> record : listen().poll(POLL)) {
            if (key.equals(record.key())) {
                Wire.decode(record.value(), Answer.class).ifPresent(answers::add);
            }
        }
        return answers;
    }

    boolean hasWorkers() {
        return assignment.hasWorkers();
    }

    void forgetParcels() {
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
        if (inbox != null) {
            inbox.close(CloseOptions.timeout(Duration.ZERO));
            inbox = null;
        }
    }

    private Consumer<String, byte[]> listen() {
        if (inbox == null) {
            TopicPartition ours = new TopicPartition(
                    broker.name(Topic.OUTCOMES), Wire.partitionFor(key, sender.partitions(Topic.OUTCOMES)));
            inbox = broker.consumer(Map.of("auto.offset.reset", "latest", "fetch.min.bytes", 1));
            inbox.assign(List.of(ours));
            // Finds the end now, before any answer can lie behind it.
            inbox.position(ours);
        }
        return inbox;
    }
}
