package dev.steertune.optimizer.spi.cluster;

import dev.steertune.optimizer.spi.evaluation.EpisodeRequest;
import dev.steertune.optimizer.spi.evaluation.Evaluator;
import dev.steertune.optimizer.spi.kafka.Broker;
import dev.steertune.optimizer.spi.kafka.BrokerException;
import dev.steertune.optimizer.spi.kafka.RetryNotifier;
import dev.steertune.simulator.InputException;
import dev.steertune.simulator.spi.document.Documents;
import dev.steertune.simulator.spi.engine.EngineType;
import dev.steertune.simulator.spi.engine.Outcome;
import java.time.Duration;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.apache.kafka.common.KafkaException;

/**
 * Plays episodes on whatever workers there are. Kafka hands each partition's work to one, and to
 * another if that one dies. An episode that is played twice has the same outcome, so the first answer counts.
 */
public final class ClusterEvaluator implements Evaluator {
    private static final Duration WORKER_CHECK_INTERVAL = Duration.ofSeconds(3);

    /** Work expires on the broker, so what nobody has answered is sent again long before. */
    private static final Duration RESEND_INTERVAL = Duration.ofMinutes(20);

    private final Context context;
    private final WorkQueueClient queue;
    private final RetryNotifier retry;
    private final String howToStartAWorker;
    private final int threads;
    private long nextId;

    /**
     * Connects when there is work.
     *
     * @param threads those of this machine, for what no worker can do
     * @param howToStartAWorker a command, for the note that there is none
     * @param notes receives status messages for the user
     */
    public ClusterEvaluator(
            Context context, Broker broker, int threads, String howToStartAWorker, Consumer<String> notes) {
        checkPlayable(EngineType.of(Documents.of(context.job(), "job")));
        this.context = context;
        this.queue = new WorkQueueClient(broker, context);
        this.retry = new RetryNotifier(notes);
        this.threads = threads;
        this.howToStartAWorker = howToStartAWorker;
    }

    public static void checkPlayable(EngineType engine) {
        if (engine.runsCommands()) {
            throw new InputException("engine: " + engine.name()
                    + " runs a command, which a worker never does; leave out --cluster for this job");
        }
    }

    @Override
    public List<Outcome> play(List<EpisodeRequest> episodes) {
        Batch batch = new Batch(episodes);
        while (batch.missing > 0) {
            context.cancellation().check();
            try {
                batch.advance();
            } catch (BrokerException | KafkaException e) {
                batch.isOffered = false;
                retry.after(queue.recover(e));
            }
        }
        return Arrays.asList(batch.outcomes);
    }

    @Override
    public int threads() {
        return threads;
    }

    @Override
    public void close() {
        queue.close();
    }

    private final class Batch {
        private final List<EpisodeRequest> episodes;
        private final Outcome[] outcomes;
        private final Map<Long, BatchSlice> unanswered = new HashMap<>();
        private int missing;
        private boolean isOffered;
        private long offeredAt;
        private long heardAt;

        Batch(List<EpisodeRequest> episodes) {
            this.episodes = episodes;
            this.outcomes = new Outcome[episodes.size()];
            this.missing = episodes.size();
        }

        void advance() {
            if (!isOffered) {
                offer();
            }
            for (WorkResponse answer : queue.answers()) {
                BatchSlice slice = unanswered.get(answer.id());
                if (slice != null) {
                    take(answer, slice);
                }
            }
            if (System.nanoTime() - heardAt > WORKER_CHECK_INTERVAL.toNanos()) {
                if (!queue.hasWorkers()) {
                    retry.waiting("Waiting for a worker; start one with: " + howToStartAWorker);
                }
                isOffered &= System.nanoTime() - offeredAt < RESEND_INTERVAL.toNanos();
                heardAt = System.nanoTime();
            }
        }

        private void offer() {
            if (unanswered.isEmpty()) {
                BatchSlice.distribute(episodes, queue.partitions()).forEach(slice -> unanswered.put(nextId++, slice));
            }
            queue.offer(episodes, unanswered);
            isOffered = true;
            offeredAt = System.nanoTime();
            heardAt = offeredAt;
        }

        private void take(WorkResponse answer, BatchSlice slice) {
            if (answer.refusal() != null) {
                throw new IllegalStateException(answer.refusal());
            }
            retry.over();
            heardAt = System.nanoTime();
            if (answer.lacksParcels()) {
                // Under new numbers, so that each other slice's complaint does not post everything once more.
                List<BatchSlice> again = List.copyOf(unanswered.values());
                unanswered.clear();
                again.forEach(each -> unanswered.put(nextId++, each));
                queue.forgetChunkedRecords();
                isOffered = false;
                return;
            }
            List<Outcome> played = answer.outcomes(
                    slice.places.size(), context.engine().metrics().size());
            for (int i = 0; i < slice.places.size(); i++) {
                outcomes[slice.places.get(i)] = played.get(i);
            }
            missing -= slice.places.size();
            unanswered.remove(answer.id());
        }
    }
}
