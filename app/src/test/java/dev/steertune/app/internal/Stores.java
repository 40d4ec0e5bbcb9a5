package dev.steertune.app.internal;

import com.fasterxml.jackson.databind.JsonNode;
import dev.steertune.optimizer.spi.stored.RunEvent;
import dev.steertune.optimizer.spi.stored.StoredJson;
import dev.steertune.results.spi.RunStatus;
import dev.steertune.results.spi.RunStore;
import dev.steertune.results.spi.StoredRun;
import dev.steertune.simulator.spi.document.Json;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.UUID;

/** Stores and jobs for tests. */
final class Stores {
    private Stores() {}

    /** A job of a second or so. */
    static Path job(Path folder, String name) throws IOException {
        return Files.writeString(Files.createTempFile(folder, "job", ".yaml"), """
                name: '%s'
                combiners: [blend]
                scenarios:
                  train: [{generate: obstacle-field, count: 4, seed: 1}]
                  test: [{generate: obstacle-field, count: 2, seed: 2}]
                budget: {episodes: 300}
                """.formatted(name));
    }

    /** A new schema on the PostgreSQL that {@code .ci/run} starts, if there is one. */
    static Optional<String> postgres() throws SQLException, IOException {
        String server = System.getenv("STEERTUNE_TEST_POSTGRES");
        if (server == null) {
            return Optional.empty();
        }
        String schema = "test_" + UUID.randomUUID().toString().replace("-", "");
        try (Connection connection = DriverManager.getConnection(server);
                Statement statement = connection.createStatement()) {
            statement.execute("create schema " + schema);
        }
        return Optional.of(server + "&currentSchema=" + schema);
    }

    /** The only event of a run that failed at once. */
    static RunEvent failure(String run) {
        return event(
                run, RunEvent.Type.FAILED, Json.object().put("reason", "a test").put("interrupted", false));
    }

    /** An event with a scenario of about so many characters. */
    static RunEvent scenario(String run, int length) {
        String json = "{\"name\": \"" + "x".repeat(length) + "\"}";
        return event(
                run, RunEvent.Type.SCENARIO, StoredJson.toJson(new RunEvent.Scenario("big", Json.hash(json), json)));
    }

    static RunEvent event(String run, RunEvent.Type type, JsonNode data) {
        return new RunEvent(1, run, 1, "2020-01-01T00:00:00Z", type, data);
    }

    static List<String> ids(Object store) {
        try (RunStore runs = RunStore.at(store.toString())) {
            return runs.list().stream().map(StoredRun::id).toList();
        }
    }

    static long finished(Object store) {
        try (RunStore runs = RunStore.at(store.toString())) {
            return runs.list().stream()
                    .filter(run -> run.status() == RunStatus.FINISHED)
                    .count();
        }
    }

    /** Every column of every row of our tables. */
    static List<String> rows(Object store) throws SQLException, IOException {
        List<String> all = new ArrayList<>();

        try (Connection connection = connect(store);
                Statement statement = connection.createStatement()) {
            for (String table : List.of("runs", "events", "scenarios")) {
                try (ResultSet rows = statement.executeQuery("select * from " + table)) {
                    while (rows.next()) {
                        StringJoiner row = new StringJoiner("|", table + ":", "");
                        for (int i = 1; i <= rows.getMetaData().getColumnCount(); i++) {
                            row.add(String.valueOf(rows.getObject(i)));
                        }
                        all.add(row.toString());
                    }
                }
            }
        }
        return all.stream().sorted().toList();
    }

    static Connection connect(Object store) throws SQLException {
        return DriverManager.getConnection(
                store.toString().startsWith("jdbc:") ? store.toString() : "jdbc:sqlite:" + store);
    }
}
