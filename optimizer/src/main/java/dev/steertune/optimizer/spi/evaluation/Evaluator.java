package dev.steertune.optimizer.spi.evaluation;

import com.fasterxml.jackson.databind.JsonNode;
import dev.steertune.simulator.spi.engine.Engine;
import dev.steertune.simulator.spi.engine.Outcome;
import java.util.List;
import java.util.function.DoubleConsumer;
import java.util.stream.IntStream;

/**
 * Plays batches of episodes, here or on other machines. A run asks for one batch at a time, and which batches it asks
 * for never depends on the evaluator. The analysis also plays scenarios that the job does not list.
 */
public interface Evaluator extends AutoCloseable {
    /** The outcomes, in the episodes' order. Throws through {@link Cancellation#check} soon after a request to stop. */
    List<Outcome> play(List<EpisodeRequest> episodes);

    /** The same, and may now and then report the share that is done, on the calling thread. */
    default List<Outcome> play(List<EpisodeRequest> episodes, DoubleConsumer progress) {
        return play(episodes);
    }

    /** The outcome of one parameter file on each instance. */
    default List<Outcome> play(JsonNode parameters, InstanceSet instances) {
        LazyParameterFile file = new LazyParameterFile(() -> parameters);
        return play(IntStream.range(0, instances.size())
                .mapToObj(instance -> instances.episode(file, instance))
                .toList());
    }

    /** How many of this machine's threads a run may use for work that cannot be handed to an evaluator. */
    default int threads() {
        return Runtime.getRuntime().availableProcessors();
    }

    @Override
    default void close() {}

    /**
     * What a run tells its evaluator.
     *
     * @param job the job's document, from which another process can open the same engine
     */
    record Context(String run, JsonNode job, Engine engine, Cancellation cancellation) {}

    /** Opens the evaluator of one run, which closes it. */
    interface Factory {
        Evaluator open(Context context);
    }

    static Factory local(int threads) {
        return context -> new LocalEvaluator(context.engine(), threads, context.cancellation());
    }
}
