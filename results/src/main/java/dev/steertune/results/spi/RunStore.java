package dev.steertune.results.spi;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.steertune.optimizer.spi.stored.FinishedRun;
import dev.steertune.optimizer.spi.stored.RunEvent;
import dev.steertune.optimizer.spi.stored.StoredJson;
import dev.steertune.results.internal.store.Database;
import dev.steertune.results.internal.store.EventRowWriter;
import dev.steertune.results.internal.store.StoreSchema;
import dev.steertune.simulator.InputException;
import dev.steertune.simulator.spi.document.Json;
import java.io.IOException;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Every run's events, in SQLite or PostgreSQL. Any number of processes may use one database at once; threads that share
 * an instance take turns.
 *
 * <pre>{@code
 * try (RunStore store = RunStore.at("runs/steertune.db")) {
 *     store.list().forEach(run -> System.out.println(run.id() + " " + run.status()));
 * }
 * }</pre>
 */
public final class RunStore implements EventSink {
    private final Database database;
    private @Nullable Connection connection;

    private interface Work<T> {
        T on(Connection connection) throws SQLException;
    }

    private interface Reader<T> {
        T read(ResultSet row) throws SQLException;
    }

    RunStore(Database database) {
        this.database = database;
    }

    /** The store at a file's path or a PostgreSQL URL. Opens nothing yet, and only a write creates a missing file. */
    public static RunStore at(String location) {
        return new RunStore(Database.at(location));
    }

    /** The path or URL, as {@code --store} takes it, without any password. */
    public String location() {
        return database.toString();
    }

    /** False for a file that has not been created yet. */
    public boolean exists() {
        return database.exists();
    }

    /** Writes in one transaction. An empty list still creates the tables, which shows whether the store works. */
    @Override
    public void write(List<RunEvent> events) {
        connected(open -> {
            if (events.isEmpty()) {
                return 0;
            }
            open.setAutoCommit(false);
            EventRowWriter.write(open, events);
            // This commits. After commit(), SQLite's driver would at once take the lock for another transaction.
            open.setAutoCommit(true);
            return events.size();
        });
    }

    @Override
    public void heartbeat(String run, Instant time) {
        connected(open -> {
            try (PreparedStatement statement = open.prepareStatement(
                    "update runs set seen_millis = ? where id = ? and status = 'running' and seen_millis < ?")) {
                EventRowWriter.bind(statement, List.of(time.toEpochMilli(), run, time.toEpochMilli()));
                return statement.executeUpdate();
            }
        });
    }

    /** The newest first. */
    public List<StoredRun> list() {
        return query("select * from runs order by created desc, seen_millis desc, id", List.of(), StoredRun::of);
    }

    public Optional<StoredRun> find(String run) {
        return query("select * from runs where id = ?", List.of(run), StoredRun::of).stream()
                .findFirst();
    }

    /** In order, as the run's folder has them. */
    public List<RunEvent> events(String run) {
        return eventsWithoutScenarios(run, 0).stream().map(this::withScenario).toList();
    }

    /** Those after a sequence number, for whoever follows a run. Scenario events lack their {@code json}. */
    public List<RunEvent> eventsWithoutScenarios(String run, long after) {
        return query(
                "select * from events where run = ? and sequence > ? order by sequence",
                List.of(run, after),
                row -> new RunEvent(
                        row.getInt("format"),
                        run,
                        row.getLong("sequence"),
                        row.getString("time"),
                        RunEvent.Type.valueOf(row.getString("type").toUpperCase(Locale.ROOT)),
                        StoredJson.parse(row.getString("data"), database + ", run " + run)));
    }

    /** A finished run, whole: it outlives this store's connection. */
    public FinishedRun record(String run) {
        return FinishedRun.of(run, events(run));
    }

    /** Differs between two stores, and between a store and one that was recreated in its place. */
    public String identity() {
        write(List.of());
        List<String> createdAt = query(
                "select installed_on from flyway_schema_history order by installed_rank limit 1",
                List.of(),
                row -> row.getString(1));
        return Json.hash(database + " " + createdAt).substring(0, 16);
    }

    @Override
    public String toString() {
        return "the store " + database;
    }

    @Override
    public synchronized void close() {
        try {
            if (connection != null) {
                connection.close();
            }
        } catch (SQLException e) {
            // What was written is committed, and the rest is rolled back however the connection ends.
        } finally {
            connection = null;
        }
    }

    private RunEvent withScenario(RunEvent event) {
        if (event.type() == RunEvent.Type.SCENARIO && event.data() instanceof ObjectNode data) {
            query(
                            "select json from scenarios where hash = ?",
                            List.of(data.path("hash").asText()),
                            row -> row.getString(1))
                    .forEach(json -> data.put("json", json));
        }
        return event;
    }

    private <T> List<T> query(String sql, List<Object> values, Reader<T> reader) {
        if (!database.exists()) {
            return List.of();
        }
        return connected(open -> {
            try (PreparedStatement statement = open.prepareStatement(sql)) {
                EventRowWriter.bind(statement, values);
                try (ResultSet rows = statement.executeQuery()) {
                    List<T> all = new ArrayList<>();
                    while (rows.next()) {
                        all.add(read(rows, reader));
                    }
                    return all;
                }
            }
        });
    }

    /** SQLite keeps no checksums, so damage can show as a value that makes no sense. */
    private <T> T read(ResultSet row, Reader<T> reader) throws SQLException {
        try {
            return reader.read(row);
        } catch (IllegalArgumentException e) {
            throw new InputException(database + ": " + Database.DAMAGED, e);
        }
    }

    /** Any failure drops the connection, which rolls back, and the next call makes another. */
    private synchronized <T> T connected(Work<T> work) {
        boolean wasOpen = connection != null;
        try {
            if (connection == null) {
                connection = database.source().getConnection();
                StoreSchema.prepare(database, connection);
            }
            return work.on(connection);
        } catch (SQLException | IOException e) {
            close();
            if (wasOpen && e instanceof SQLException sql && isDisconnect(sql)) {
                // The server may have restarted while we were idle, and all our work is safe to repeat.
                return connected(work);
            }
            throw database.explain(e);
        } catch (RuntimeException e) {
            close();
            throw e;
        } catch (UnsatisfiedLinkError e) {
            throw database.explain(new IOException("SQLite's library cannot be loaded from the temporary folder", e));
        }
    }

    private static boolean isDisconnect(SQLException e) {
        return String.valueOf(e.getSQLState()).matches("08...|57P0.");
    }
}
