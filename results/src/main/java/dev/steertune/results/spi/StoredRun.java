package dev.steertune.results.spi;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.steertune.optimizer.spi.stored.RunFolder;
import dev.steertune.optimizer.spi.stored.StoredJson;
import dev.steertune.simulator.spi.document.Json;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.util.Locale;
import java.util.Optional;

/**
 * One row of the store's table of runs.
 *
 * @param seen its last sign of life
 * @param folder on the machine that ran it
 * @param spent the share of the budget, from 0 to 1
 * @param combiner of the winner, or of the best so far
 * @param measuredOn {@code test} or {@code train}
 * @param metrics the means of that winner, by name
 */
public record StoredRun(
        String id,
        String name,
        RunStatus status,
        String created,
        Instant seen,
        String version,
        String engine,
        long seed,
        String folder,
        long episodes,
        double spent,
        String combiner,
        String measuredOn,
        JsonNode metrics) {
    private static final int FORMAT = 1;

    static StoredRun of(ResultSet row) throws SQLException {
        String id = row.getString("id");
        String folder = row.getString("folder");
        Instant seen = Instant.ofEpochMilli(row.getLong("seen_millis"));
        RunStatus said = RunStatus.valueOf(row.getString("status").toUpperCase(Locale.ROOT));
        return new StoredRun(
                id,
                row.getString("name"),
                said == RunStatus.RUNNING ? RunStatus.ofUnended(id, folder, seen) : said,
                row.getString("created"),
                seen,
                row.getString("version"),
                row.getString("engine"),
                row.getLong("seed"),
                folder,
                row.getLong("episodes"),
                row.getDouble("spent"),
                row.getString("combiner"),
                row.getString("measured_on"),
                StoredJson.parse(row.getString("metrics"), "run " + id));
    }

    /** The run's folder, if it is on this machine and still where it was. */
    public Optional<RunFolder> folderHere() {
        return RunStatus.folderHere(id, folder);
    }

    public ObjectNode toJson() {
        return Json.object()
                .put("format", FORMAT)
                .put("id", id)
                .put("name", name)
                .put("status", Json.nameOf(status))
                .put("created", created)
                .put("seen", seen.toString())
                .put("version", version)
                .put("engine", engine)
                .put("seed", seed)
                .put("folder", folder)
                .put("episodes", episodes)
                .put("spent", spent)
                .put("combiner", combiner)
                .put("measuredOn", measuredOn)
                .set("metrics", metrics);
    }
}
