package dev.steertune.results.internal.store;

import dev.steertune.simulator.InputException;
import java.io.IOException;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import org.flywaydb.core.Flyway;
import org.flywaydb.core.api.CoreErrorCode;
import org.flywaydb.core.api.FlywayException;

/** Brings a database's tables up to date. */
public final class StoreSchema {
    /** The number of the last migration: the store's format. */
    public static final int VERSION = 1;

    private StoreSchema() {}

    /** Flyway takes most of a second to find that it has nothing to do, so it starts only if it has. */
    public static void prepare(Database database, Connection connection) throws SQLException, IOException {
        int version = versionOf(connection);
        if (version > VERSION) {
            throw new InputException(database + ": this store's format is " + version + "; this steertune reads up to "
                    + VERSION + ", so upgrade it");
        }
        if (version < VERSION) {
            Migrations.apply(database, connection);
        }
    }

    private static int versionOf(Connection connection) throws SQLException {
        try (Statement statement = connection.createStatement();
                ResultSet row = statement.executeQuery(
                        "select max(cast(version as integer)) from flyway_schema_history where success")) {
            return row.next() ? row.getInt(1) : 0;
        } catch (SQLException e) {
            boolean isNew = "42P01".equals(e.getSQLState())
                    || String.valueOf(e.getMessage()).contains("no such table");
            if (isNew) {
                return 0;
            }
            throw e;
        }
    }

    /** A class of its own, so that none of Flyway is loaded until it is needed. */
    private static final class Migrations {
        static void apply(Database database, Connection connection) throws SQLException, IOException {
            try {
                Flyway flyway = Flyway.configure(StoreSchema.class.getClassLoader())
                        .dataSource(database.source())
                        .locations("classpath:"
                                + StoreSchema.class.getPackageName().replace('.', '/'))
                        .loggers("slf4j")
                        .load();
                database.withMigrationLock(connection, flyway::migrate);
            } catch (FlywayException e) {
                if (CoreErrorCode.NON_EMPTY_SCHEMA_WITHOUT_SCHEMA_HISTORY_TABLE.equals(e.getErrorCode())) {
                    throw new InputException(
                            database + ": this database holds another program's tables; name a new or an empty one", e);
                }
                throw database.explain(e);
            }
        }
    }
}
