package dev.steertune.optimizer.spi.cluster;

import dev.steertune.optimizer.spi.cluster.WorkQueueClient.SentSlice;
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
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.apache.kafka.common.KafkaException;

/**
 * Plays episodes on whatever workers there are. Kafka hands each partition's work to one, and to
 * another if that one dies. An episode that is played twice has the same outcome, so the first answer counts.
 */
public final class ClusterEvaluator implements Evaluator {
    private static final Duration WORKER_CHECK_INTERVAL = Duration.ofSeconds(3);

    private final Context context;
    private final WorkQueueClient queue;
    private final RetryNotifier retry;
    private final String howToStartAWorker;
    private final int threads;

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
        while (!batch.isDone()) {
            context.cancellation().check();
            try {
                batch.advance();
            } catch (BrokerException | KafkaException e) {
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

    /** Each episode is either unsent, in one unanswered slice, or has its outcome. */
    private final class Batch {
        private final List<EpisodeRequest> episodes;
        private final Outcome[] outcomes;
        private final List<Integer> unsent = new ArrayList<>();
        private final Map<Long, SentSlice> unanswered = new HashMap<>();
        private long checkedAt = System.nanoTime();

        Batch(List<EpisodeRequest> episodes) {
            this.episodes = episodes;
            this.outcomes = new Outcome[episodes.size()];
            IntStream.range(0, episodes.size()).forEach(unsent::add);
        }

        boolean isDone() {
            return unsent.isEmpty() && unanswered.isEmpty();
        }

        void advance() {
            if (!unsent.isEmpty()) {
                queue.send(episodes, unsent).forEach(sent -> unanswered.put(sent.id(), sent));
                unsent.clear();
                checkedAt = System.nanoTime();
            }
            queue.answers().forEach(this::take);
            if (System.nanoTime() - checkedAt > WORKER_CHECK_INTERVAL.toNanos()) {
                checkOnWorkers();
                checkedAt = System.nanoTime();
            }
        }

        private void checkOnWorkers() {
            if (!queue.hasWorkers()) {
                retry.waiting("Waiting for a worker; start one with: " + howToStartAWorker);
            }
            List<SentSlice> lost = queue.lost(unanswered.values());
            // A worker answers before it commits, so the answer to a committed slice may have just arrived.
            queue.answers().forEach(this::take);
            for (SentSlice sent : lost) {
                if (unanswered.remove(sent.id()) != null) {
                    unsent.addAll(sent.slice().places);
                }
            }
        }

        private void take(WorkResponse answer) {
            SentSlice sent = unanswered.remove(answer.id());
            if (sent == null) {
                return;
            }
            if (answer.refusal() != null) {
                throw new IllegalStateException(answer.refusal());
            }
            retry.over();
            checkedAt = System.nanoTime();
            List<Integer> places = sent.slice().places;
            if (answer.lacksParcels()) {
                queue.forgetChunksOf(sent);
                unsent.addAll(places);
                return;
            }
            List<Outcome> played =
                    answer.outcomes(places.size(), context.engine().metrics().size());
            for (int i = 0; i < played.size(); i++) {
                outcomes[places.get(i)] = played.get(i);
            }
            unsent.addAll(places.subList(played.size(), places.size()));
        }
    }
}
