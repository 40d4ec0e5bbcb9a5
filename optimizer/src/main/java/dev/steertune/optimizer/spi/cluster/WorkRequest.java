package dev.steertune.optimizer.spi.cluster;

import dev.steertune.optimizer.spi.kafka.ChunkedRecord;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A slice of a batch, as it travels to a worker. The record's key names the process that waits for the {@link WorkResponse}.
 * Every release reads {@code format}, {@code id} and {@code version}, so that it can refuse another's work.
 *
 * @param id the sender's number for this slice
 * @param job the job's document, which names the engine
 * @param candidates each a parameter file's JSON
 * @param allowsPartial the worker may answer for only the first episodes; absent in requests of release 0.1.0
 */
record WorkRequest(
        int format,
        long id,
        String version,
        int simulationVersion,
        ChunkedRecord job,
        List<ChunkedRecord> scenarios,
        List<String> candidates,
        List<Item> episodes,
        boolean allowsPartial) {
    /** One episode, by places in the lists of candidates and scenarios. */
    record Item(
            int candidate,
            int scenario,
            long seed,
            @Nullable Double cutoff) {}
}
