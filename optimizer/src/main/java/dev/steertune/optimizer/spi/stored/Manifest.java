package dev.steertune.optimizer.spi.stored;

import com.fasterxml.jackson.databind.JsonNode;
import dev.steertune.optimizer.spi.job.Budget;
import dev.steertune.optimizer.spi.job.ScenarioSets;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * {@code run.json}: what a run was asked to do. With the scenarios it decides the result. It changes only when
 * a later steertune resumes the run.
 *
 * @param id unique, and made of ASCII letters, digits and hyphens
 * @param created an ISO 8601 instant
 * @param version of steertune
 * @param searchVersion raised whenever the same outcomes would lead to another winner
 * @param seed this and the budget are those in force, which flags may have set over the job's own
 * @param jobFolder where the job file lay; only an engine that runs a command still needs it
 * @param start the parameter file that the job named, if any
 * @param training only for a run of {@code train}
 */
public record Manifest(
        int format,
        String id,
        String name,
        String created,
        String version,
        String engine,
        int simulationVersion,
        int searchVersion,
        long seed,
        Budget budget,
        JsonNode job,
        String jobFolder,
        @Nullable JsonNode start,
        ScenarioSets<Input> scenarios,
        @Nullable Training training) {
    public static final int FORMAT = 1;

    /** A scenario, by its name and the SHA-256 of its JSON. */
    public record Input(String name, String hash) {}

    /**
     * What a training run needs beyond its job.
     *
     * @param version raised whenever the same job would lead to another policy
     * @param from the id of the run whose combiners it takes; absent if it tunes them itself
     * @param tuned that run's parameter file for each combiner, the winner's first
     */
    public record Training(int version, @Nullable String from, List<Tuned> tuned) {}

    /** A parameter file, with the name of its combiner. */
    public record Tuned(String combiner, JsonNode parameters) {}

    public static Manifest read(JsonNode json, String label) {
        return StoredJson.read(json, Manifest.class, FORMAT, label);
    }
}
