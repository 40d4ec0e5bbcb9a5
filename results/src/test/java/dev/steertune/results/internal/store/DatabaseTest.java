package dev.steertune.results.internal.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.steertune.simulator.InputException;
import java.io.IOException;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.postgresql.ds.PGSimpleDataSource;

/** Reads addresses, and connects to none. */
class DatabaseTest {
    @ParameterizedTest
    @ValueSource(strings = {"a/b.db", " a/b.db ", "jdbc:sqlite:a/b.db", "SQLite:a/b.db"})
    void aFile(String place) {
        assertThat(Database.at(place)).isInstanceOf(Sqlite.class).hasToString("a/b.db");
    }

    @ParameterizedTest
    @CsvSource({
        "jdbc:postgresql://db:5433/runs?user=ann&password=a%26b, a&b",
        "jdbc:postgresql://db:5433/runs?password=a@b&user=ann&sslpassword=c, a@b",
        "postgres://ann:a+b%2F@db:5433/runs, a+b/",
        "postgresql://ann:a@b@db:5433/runs, a@b"
    })
    void thePasswordIsUsedAndNotShown(String place, String password) throws IOException {
        Database database = Database.at(place);

        assertThat(database).hasToString("jdbc:postgresql://db:5433/runs?user=ann");
        PGSimpleDataSource source = (PGSimpleDataSource) database.source();
        assertThat(source.getPassword()).isEqualTo(password);
        assertThat(source.getServerNames()).containsExactly("db");
        assertThat(source.getPortNumbers()).containsExactly(5433);
        assertThat(source.getDatabaseName()).isEqualTo("runs");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                "jdbc:mysql://db/runs?password=hunter2",
                "mysql://ann:hunter2@db/runs",
                "jdbc:postgresql://db:port/runs?password=hunter2",
                "jdbc:postgresql://db/runs;password=hunter2"
            })
    void anythingElseIsRefusedAndNotRepeated(String place) {
        assertThatThrownBy(() -> Database.at(place))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(Postgres.EXAMPLE)
                .hasMessageNotContaining("hunter2");
    }
}
