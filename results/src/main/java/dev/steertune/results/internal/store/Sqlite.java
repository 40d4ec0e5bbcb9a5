package dev.steertune.results.internal.store;

import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.WRITE;

import dev.steertune.simulator.InputException;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.stream.Stream;
import javax.sql.DataSource;
import org.sqlite.SQLiteConfig;
import org.sqlite.SQLiteDataSource;
import org.sqlite.SQLiteErrorCode;
import org.sqlite.SQLiteException;

/** A store in one file. */
public record Sqlite(Path file) implements Database {
    private static final int WAIT_FOR_WRITERS_MILLIS = 20_000;

    @Override
    public boolean exists() {
        return Files.exists(file);
    }

    @Override
    public DataSource source() throws IOException {
        Path absolute = file.toAbsolutePath();
        if (Files.isDirectory(absolute)) {
            throw new InputException(file + ": this is a folder; name a file, such as " + file.resolve("steertune.db"));
        }
        Path folder = absolute.resolveSibling("");
        if (!Files.isDirectory(folder)) {
            Files.createDirectories(folder);
        }
        SQLiteConfig config = new SQLiteConfig();
        config.setBusyTimeout(WAIT_FOR_WRITERS_MILLIS);
        // A transaction that began by reading fails at once, with no wait, if another writes meanwhile.
        config.setTransactionMode(SQLiteConfig.TransactionMode.IMMEDIATE);
        config.setGetGeneratedKeys(false);
        SQLiteDataSource source = new SQLiteDataSource(config);
        // As a URI, so that a question mark in a name starts no options.
        source.setUrl("jdbc:sqlite:file:" + absolute.toUri().getRawPath());
        return source;
    }

    /** Flyway takes no lock on SQLite. */
    @Override
    public void withMigrationLock(Connection connection, Runnable migration) throws SQLException, IOException {
        synchronized (Sqlite.class) {
            try (FileChannel lock = FileChannel.open(Path.of(file + "-lock"), CREATE, WRITE)) {
                lock.lock();
                if (Files.size(file) == 0) {
                    // Lets readers and a writer work at once. The statement holds the file until it is closed.
                    try (Statement statement = connection.createStatement()) {
                        statement.execute("pragma journal_mode = wal");
                    }
                }
                migration.run();
            }
        }
    }

    @Override
    public RuntimeException explain(Exception failure) {
        // Our statements are fixed, so one that SQLite cannot make sense of has met damaged tables.
        if (failure instanceof SQLiteException e
                && Stream.of(
                                SQLiteErrorCode.SQLITE_NOTADB,
                                SQLiteErrorCode.SQLITE_CORRUPT,
                                SQLiteErrorCode.SQLITE_ERROR,
                                SQLiteErrorCode.SQLITE_IOERR_SHORT_READ)
                        .anyMatch(known -> known.code == e.getErrorCode() || known == e.getResultCode())) {
            return new InputException(file + ": " + DAMAGED, e);
        }
        return new StoreException(
                "cannot use the store " + file + " (" + failure.getMessage()
                        + "); check the path, its permissions and the free space",
                failure);
    }

    @Override
    public String toString() {
        return file.toString();
    }
}
