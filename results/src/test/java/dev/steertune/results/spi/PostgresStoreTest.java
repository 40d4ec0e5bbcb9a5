package dev.steertune.results.spi;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.steertune.optimizer.spi.stored.RunEvent;
import dev.steertune.simulator.spi.document.Json;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.List;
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

    @Test
    void aMissingRightIsNamedWithoutTheStatement() throws Exception {
        store.write(List.of());
        sql(
                "create role " + schema + " login password 'reader'",
                "grant usage on schema " + schema + " to " + schema,
                "grant select on all tables in schema " + schema + " to " + schema);
        try (RunStore reader = RunStore.at(place + "&user=" + schema + "&password=reader")) {
            assertThatThrownBy(() -> reader.write(events))
                    .hasMessageContainingAll("permission denied for table", "INSERT")
                    .satisfies(PostgresStoreTest::showsNoData);
        }
    }

    @Test
    void anEncodingThatLacksACharacterIsNamedWithoutTheStatement() throws Exception {
        sql("create database " + schema + " encoding 'LATIN1' locale 'C' template template0");
        String latin = System.getenv("STEERTUNE_TEST_POSTGRES").replaceFirst("/\\w+\\?", "/" + schema + "?");
        RunEvent event = new RunEvent(
                1,
                id,
                1,
                "2020-01-01T00:00:00Z",
                RunEvent.Type.FAILED,
                Json.object().put("reason", "森 obstacle"));
        try (RunStore narrow = RunStore.at(latin)) {
            assertThatThrownBy(() -> narrow.write(List.of(event)))
                    .hasMessageContainingAll("LATIN1", "with the encoding UTF8")
                    .satisfies(PostgresStoreTest::showsNoData);
        }
    }

    private static void showsNoData(Throwable failure) {
        assertThat(failure.getMessage()).hasSizeLessThan(500);
        StringWriter trace = new StringWriter();
        failure.printStackTrace(new PrintWriter(trace));
        assertThat(trace.toString()).doesNotContain("insert into", "obstacle");
    }
}
