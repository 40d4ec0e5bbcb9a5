package dev.steertune.trainer.internal.learning;

import com.fasterxml.jackson.databind.JsonNode;
import dev.steertune.optimizer.spi.stored.StoredJson;
import dev.steertune.optimizer.spi.stored.TrainingSummary.Point;
import dev.steertune.simulator.spi.document.Json;
import dev.steertune.simulator.spi.io.AtomicFiles;
import dev.steertune.simulator.spi.io.TextFiles;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/**
 * The state from which learning can resume. It is stored at each point of the learning curve.
 *
 * @param chosen the index of the point that is chosen on the validation scenarios
 * @param merit the best mean reward that any point has had there
 * @param policy the chosen point's parameter file
 * @param learner the learner's state, in Base64
 */
public record TrainingCheckpoint(
        int format,
        int rounds,
        int episodes,
        double seconds,
        List<Point> curve,
        int chosen,
        double merit,
        JsonNode policy,
        String learner) {
    static final int FORMAT = 1;

    /** Nothing if there is no such file. */
    public static Optional<TrainingCheckpoint> read(Path file) {
        return Optional.of(file)
                .filter(Files::exists)
                .map(path -> StoredJson.read(
                        StoredJson.parse(TextFiles.read(path), path.toString()),
                        TrainingCheckpoint.class,
                        FORMAT,
                        path.toString()));
    }

    public void write(Path file) {
        AtomicFiles.write(file, Json.line(StoredJson.toJson(this)));
    }
}
