package dev.steertune.optimizer.internal.run;

import dev.steertune.optimizer.internal.search.MetricColumns;
import dev.steertune.optimizer.spi.evaluation.Cancellation;
import dev.steertune.optimizer.spi.evaluation.EpisodeRequest;
import dev.steertune.optimizer.spi.evaluation.Evaluator;
import dev.steertune.optimizer.spi.evaluation.OutcomeMetricReader;
import dev.steertune.optimizer.spi.job.TuningProblem;
import dev.steertune.simulator.InputException;
import dev.steertune.simulator.spi.engine.Outcome;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleConsumer;

/**
 * Writes each batch's outcomes to the checkpoint, and answers a resumed search from it. The search is a pure function
 * of its outcomes, so it needs no other saved state: it asks for the same batches again. This also works for a game
 * that is not deterministic.
 */
final class CheckpointingEvaluator implements Evaluator {
    private static final byte FORMAT = 1;
    /** Tags of a value; any other is the value itself. */
    private static final byte NO_VALUE = -1;

    private static final byte FLOAT_FOLLOWS = -2;

    private final CheckpointFile checkpoint;
    private final Evaluator live;
    private final Cancellation cancellation;
    private final OutcomeMetricReader reader;
    private final int[] kept;
    private boolean replaying = true;
    private long nanos;
    private long lastReading;

    CheckpointingEvaluator(
            CheckpointFile checkpoint, TuningProblem problem, Evaluator live, Cancellation cancellation) {
        this.checkpoint = checkpoint;
        this.live = live;
        this.cancellation = cancellation;
        this.reader = new OutcomeMetricReader(problem.engine().metrics());
        this.kept = new MetricColumns(reader.metrics(), problem.objectives()).metricsRead();
    }

    /** The time that the search had taken by the end of its last batch, over all processes. */
    double seconds() {
        return nanos / 1e9;
    }

    boolean isReplaying() {
        return replaying;
    }

    @Override
    public List<Outcome> play(List<EpisodeRequest> episodes) {
        return play(episodes, done -> {});
    }

    @Override
    public List<Outcome> play(List<EpisodeRequest> episodes, DoubleConsumer progress) {
        cancellation.check();
        try {
            Optional<ByteBuffer> recorded = replaying ? checkpoint.next() : Optional.empty();
            if (recorded.isPresent()) {
                return decode(recorded.get(), episodes);
            }
            if (replaying) {
                replaying = false;
                lastReading = System.nanoTime();
            }
            List<Outcome> outcomes = live.play(episodes, progress);
            // Ctrl-C also reaches an external game, whose last episodes then fail through no fault of a candidate.
            cancellation.check();
            long now = System.nanoTime();
            nanos += now - lastReading;
            lastReading = now;
            checkpoint.append(encode(episodes, outcomes));
            return outcomes;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private ByteBuffer encode(List<EpisodeRequest> episodes, List<Outcome> outcomes) {
        ByteBuffer bytes = ByteBuffer.allocate(1 + 2 * Long.BYTES + outcomes.size() * (1 + 5 * kept.length));
        bytes.put(FORMAT).putLong(fingerprint(episodes)).putLong(nanos);
        for (Outcome outcome : outcomes) {
            bytes.put((byte) (reader.isBroken(outcome) ? 1 : 0));
            for (int metric : kept) {
                float value = (float) outcome.value(metric);
                if (Float.isNaN(value)) {
                    bytes.put(NO_VALUE);
                } else if (value >= 0 && value == (byte) value) {
                    bytes.put((byte) value);
                } else {
                    bytes.put(FLOAT_FOLLOWS).putFloat(value);
                }
            }
        }
        return bytes.flip();
    }

    private List<Outcome> decode(ByteBuffer bytes, List<EpisodeRequest> episodes) {
        if (bytes.get() != FORMAT || bytes.getLong() != fingerprint(episodes)) {
            throw new InputException("checkpoint.bin is not from this run and this version of steertune;"
                    + " remove it to play the run again from its start");
        }
        nanos = bytes.getLong();
        List<Outcome> outcomes = new ArrayList<>();
        for (int i = 0; i < episodes.size(); i++) {
            double[] values = new double[reader.metrics().size()];
            Arrays.fill(values, bytes.get() == 1 ? Double.NaN : 0);
            for (int metric : kept) {
                byte tag = bytes.get();
                values[metric] = tag == NO_VALUE ? Double.NaN : tag == FLOAT_FOLLOWS ? bytes.getFloat() : tag;
            }
            outcomes.add(new Outcome(values, OutcomeMetricReader.FROM_CHECKPOINT));
        }
        return outcomes;
    }

    private static long fingerprint(List<EpisodeRequest> episodes) {
        long fingerprint = episodes.size();
        for (EpisodeRequest episode : episodes) {
            fingerprint = 31 * fingerprint + episode.seed();
        }
        return fingerprint;
    }
}
