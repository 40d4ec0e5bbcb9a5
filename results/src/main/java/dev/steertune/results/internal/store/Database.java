package dev.steertune.results.internal.store;

import dev.steertune.simulator.InputException;
import java.io.IOException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.Locale;
import javax.sql.DataSource;

/** Where a store is, and the little that differs between its kinds. Its {@code toString} holds no password. */
public sealed interface Database permits Sqlite, Postgres {
    String DAMAGED =
            "this is not a store, or it is damaged; name another, and fill it from the runs' folders with 'steertune send'";

    /** Reads a file's path or a URL, and opens nothing. */
    static Database at(String place) {
        String text = place.strip();
        String lower = text.toLowerCase(Locale.ROOT);
        if (lower.matches("(jdbc:)?postgres(ql)?:.*")) {
            return Postgres.of(text);
        }
        String file = text.replaceFirst("(?i)^(jdbc:)?sqlite:(//)?", "");
        // A drive's letter is no scheme. The rest of an unknown URL may hold a password, so it is not repeated.
        if (file.isEmpty() || file.matches("(?is)(jdbc:|\\w{2,}://|:memory:).*")) {
            throw new InputException(
                    "--store is neither a file nor a PostgreSQL URL; give a path, as in runs/steertune.db, or "
                            + Postgres.EXAMPLE);
        }
        try {
            return new Sqlite(Path.of(file));
        } catch (InvalidPathException e) {
            throw new InputException("--store is not a path (" + e.getReason() + "); name a file", e);
        }
    }

    /** False for a file that is not there yet, which opening it would make. */
    boolean exists();

    /** As a command can be given it, but for any password. */
    @Override
    String toString();

    DataSource source() throws IOException;

    /** Runs a migration while no other process does. */
    void withMigrationLock(Connection connection, Runnable migration) throws SQLException, IOException;

    /** What went wrong, and what a user can do about it. */
    RuntimeException explain(Exception failure);
}
