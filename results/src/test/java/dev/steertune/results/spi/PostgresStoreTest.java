package dev.steertune.results.spi;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.UUID;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfEnvironmentVariable;

@EnabledIfEnvironmentVariable(
        named = "STEERTUNE_TEST_POSTGRES",
        matches = ".+",
        disabledReason = "it needs the PostgreSQL that .ci/run starts")
class PostgresStoreTest extends StoreContract {
    private final String schema = "test_" + UUID.randomUUID().toString().replace("-", "");

    @Override
    String emptyDatabase() throws Exception {
        place = System.getenv("STEERTUNE_TEST_POSTGRES") + "&currentSchema=" + schema + "&ApplicationName=" + schema;
        sql("create schema " + schema);
        return place;
    }

    @Test
    void goesOnAfterTheServerHangsUp() throws Exception {
        store.write(events.subList(0, 3));
        sql("select pg_terminate_backend(pid, 5000) from pg_stat_activity"
                + " where pid <> pg_backend_pid() and application_name = '" + schema + "'");

        store.write(events);

        assertThat(store.events(id)).isEqualTo(events);
    }

    @Test
    void aWrongPasswordIsNamedButNotShown() {
        try (RunStore refused = RunStore.at(place + "&password=hunter2")) {
            assertThatThrownBy(refused::list)
                    .hasMessageContaining("password authentication failed")
                    .satisfies(e -> {
                        StringWriter trace = new StringWriter();
                        e.printStackTrace(new PrintWriter(trace));
                        assertThat(trace.toString()).doesNotContain("hunter2");
                    });
        }
    }
}
