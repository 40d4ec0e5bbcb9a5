package dev.steertune.optimizer.spi.cluster;

import dev.steertune.simulator.spi.engine.Outcome;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A worker's answer to one {@link WorkRequest}. Every release reads {@code format}, {@code id} and {@code refusal}.
 *
 * @param refusal why the worker did not play, for the user
 * @param lacksParcels the broker no longer has something that the work names, so it must be sent again
 * @param values each episode's metrics, bit for bit
 */
@SuppressWarnings("ArrayRecordComponent") // JSON carries it as Base64, and nobody compares answers.
record WorkResponse(
        int format, long id, @Nullable String refusal, boolean lacksParcels, List<String> endings, byte[] values) {
    static WorkResponse of(long id, List<Outcome> outcomes) {
        ByteBuffer values = ByteBuffer.allocate(
                Double.BYTES * outcomes.stream().mapToInt(Outcome::size).sum());
        for (Outcome outcome : outcomes) {
            for (int metric = 0; metric < outcome.size(); metric++) {
                values.putDouble(outcome.value(metric));
            }
        }
        return new WorkResponse(
                WorkProtocol.FORMAT,
                id,
                null,
                false,
                outcomes.stream().map(Outcome::ending).toList(),
                values.array());
    }

    static WorkResponse refusing(long id, String reason) {
        return new WorkResponse(WorkProtocol.FORMAT, id, reason, false, List.of(), new byte[0]);
    }

    static WorkResponse lackingParcels(long id) {
        return new WorkResponse(WorkProtocol.FORMAT, id, null, true, List.of(), new byte[0]);
    }

    /** The outcomes of the request's first episodes, or of all of them. */
    List<Outcome> outcomes(int episodes, int metrics) {
        if (endings.isEmpty()
                || endings.size() > episodes
                || values.length != endings.size() * metrics * Double.BYTES) {
            throw new IllegalStateException("a worker's answer does not fit its work; " + WorkHandler.ONE_VERSION);
        }
        ByteBuffer bytes = ByteBuffer.wrap(values);
        List<Outcome> outcomes = new ArrayList<>();
        for (String ending : endings) {
            double[] measured = new double[metrics];
            for (int metric = 0; metric < metrics; metric++) {
                measured[metric] = bytes.getDouble();
            }
            outcomes.add(new Outcome(measured, ending));
        }
        return outcomes;
    }
}
