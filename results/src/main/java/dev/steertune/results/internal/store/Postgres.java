package dev.steertune.results.internal.store;

import dev.steertune.simulator.InputException;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.Objects;
import java.util.Properties;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.sql.DataSource;
import org.postgresql.Driver;
import org.postgresql.ds.PGSimpleDataSource;
import org.postgresql.util.PSQLException;
import org.postgresql.util.ServerErrorMessage;

/** A store on a PostgreSQL server. Passwords are kept apart from the URL, which libraries put in logs and errors. */
final class Postgres implements Database {
    static final String EXAMPLE = "jdbc:postgresql://HOST:5432/DATABASE?user=NAME";

    /** Also the form that psql takes, with a name and a password before the host. */
    private static final Pattern URL =
            Pattern.compile("(?i)(?:jdbc:)?postgres(?:ql)?:(?:(//)([^:/?@]*)(?::([^/?]*))?@)?([^?@]*)(?:\\?(.*))?");

    private static final String DEFAULTS =
            "loginTimeout=5&socketTimeout=60&reWriteBatchedInserts=true&logServerErrorDetail=false";
    private static final int MAX_REASON_CHARS = 300;
    private static final long MIGRATION_LOCK = 0x73746565_7274756eL;

    /** The driver logs a URL that it cannot read. Held here, as a logger that nobody holds forgets its level. */
    private static final Logger DRIVER_LOG = Logger.getLogger("org.postgresql");

    private final String address;
    private final Properties settings;

    private Postgres(String address, Properties settings) {
        this.address = address;
        this.settings = settings;
    }

    static Postgres of(String text) {
        DRIVER_LOG.setLevel(Level.OFF);
        Matcher url = URL.matcher(text);
        if (url.matches()) {
            String address = "jdbc:postgresql:" + Objects.toString(url.group(1), "") + url.group(4);
            String options = (url.group(2) == null ? "" : "&user=" + url.group(2))
                    + (url.group(3) == null ? "" : "&password=" + url.group(3).replace("+", "%2B"))
                    + (url.group(5) == null ? "" : "&" + url.group(5));
            Properties settings = Driver.parseURL(address + "?" + DEFAULTS + options, null);
            if (settings != null && !address.contains("=")) {
                String shown = options.replaceAll("(?i)&[a-z]*password=[^&]*", "");
                return new Postgres(address + shown.replaceFirst("&", "?"), settings);
            }
        }
        throw new InputException("--store is not a URL that PostgreSQL takes; write it as " + EXAMPLE);
    }

    @Override
    public boolean exists() {
        return true;
    }

    @Override
    public DataSource source() {
        PGSimpleDataSource source = new PGSimpleDataSource();
        source.setPassword(System.getenv("PGPASSWORD"));
        for (String name : settings.stringPropertyNames()) {
            try {
                source.setProperty(name, settings.getProperty(name));
            } catch (SQLException e) {
                throw new InputException("--store has an option that PostgreSQL lacks; write it as " + EXAMPLE);
            }
        }
        return source;
    }

    /** Flyway takes its own lock only after it has checked whether the schema is empty. */
    @Override
    public void withMigrationLock(Connection connection, Runnable migration) throws SQLException {
        try (Statement statement = connection.createStatement()) {
            statement.execute("select pg_advisory_lock(" + MIGRATION_LOCK + ")");
            migration.run();
            statement.execute("select pg_advisory_unlock(" + MIGRATION_LOCK + ")");
        }
    }

    @Override
    public RuntimeException explain(Exception failure) {
        Throwable cause = serverError(failure);
        String state = cause instanceof SQLException e ? Objects.toString(e.getSQLState()) : "";
        ServerErrorMessage server = cause instanceof PSQLException e ? e.getServerErrorMessage() : null;
        String reason = String.valueOf(server == null ? cause.getMessage() : server.getMessage())
                .lines()
                .findFirst()
                .orElse("");
        return new StoreException(
                "cannot use the store " + address + " ("
                        + reason.substring(0, Math.min(MAX_REASON_CHARS, reason.length())) + "); " + remedy(state),
                cause);
    }

    @Override
    public String toString() {
        return address;
    }
    /** The driver's own exception. Those that a batch or Flyway wrap around it quote the statement, with its data. */
    private static Throwable serverError(Throwable failure) {
        for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
            if (cause instanceof PSQLException) {
                return cause;
            }
        }
        return failure;
    }

    private static String remedy(String sqlState) {
        return switch (sqlState) {
            case "42501" ->
                "grant the user SELECT, INSERT and UPDATE on the tables, and CREATE on the schema of a new store";
            case "22P05", "22021" -> "use a database with the encoding UTF8";
            case "25006" -> "use a server that accepts writes, and not a standby";
            case "53100" -> "free some disk space on the server";
            default -> "check the server, the URL and the password";
        };
    }
}
