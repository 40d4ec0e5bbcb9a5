package dev.steertune.optimizer.spi.stored;

import com.fasterxml.jackson.databind.JsonNode;
import dev.steertune.simulator.spi.document.Json;
import org.jspecify.annotations.Nullable;

/**
 * A parameter file and how it did.
 *
 * @param id the first 12 digits of the parameter file's hash
 * @param validation only for the start and the finalists, on the unseen instances that chose the winner
 * @param test only for the start, the named picks and the leaderboard, in a summary that has a test
 */
public record Solution(
        String id,
        String combiner,
        JsonNode parameters,
        MetricEstimates train,
        @Nullable MetricEstimates validation,
        @Nullable MetricEstimates test) {
    private static final int ID_DIGITS = 12;

    public static String idOf(JsonNode parameters) {
        return Json.hash(Json.line(parameters)).substring(0, ID_DIGITS);
    }
}
