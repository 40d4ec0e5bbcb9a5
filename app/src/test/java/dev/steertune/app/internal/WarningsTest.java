package dev.steertune.app.internal;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What is allowed, and may not be meant. */
class WarningsTest {
    private static final String BLIND = "combiner.minRange is not below the range";

    @TempDir
    Path folder;

    private String simulate(String body, String combiner) throws IOException {
        Path scenario = Files.writeString(
                folder.resolve("a.yaml"), SmallJobs.SCENARIO.replace("maxSpeed: 2", "maxSpeed: 2" + body));
        Path parameters = Files.writeString(
                folder.resolve("p.yaml"),
                "controllers: {default: {combiner: {type: context" + combiner + "}, behaviours: seek}}");
        Cli cli = Cli.run("simulate", scenario, scenario, "--params", parameters);
        assertThat(cli.exit()).as(cli.err()).isZero();
        return cli.err();
    }

    @Test
    void aTurnRateOnAPointMassIsSaidOnce() throws IOException {
        assertThat(simulate(", maxTurnRate: 90", "").lines())
                .singleElement()
                .asString()
                .startsWith("warning: ")
                .contains("a.yaml:9: agents[0].body.maxTurnRate", "turn-and-go");
        assertThat(simulate(", maxTurnRate: 90, locomotion: turn-and-go", "")).isEmpty();
    }

    /** This body's reach is 0.25 + 4 / 12, so its range is 1.17 by default. */
    @ParameterizedTest
    @CsvSource({
        "', minRange: 2, range: 2', true",
        "', minRange: 1.9, range: 2', false",
        "', minRange: 1.2', true",
        "', minRange: 1.1', false"
    })
    void aParameterFileThatBlindsTheAgent(String values, boolean blind) throws IOException {
        assertThat(simulate("", values).contains(BLIND)).isEqualTo(blind);
    }

    @ParameterizedTest
    @CsvSource({"'{min: 1, max: 3}', true", "'[1, 4]', false"})
    void aJobThatLeavesTheSearchNoSight(String range, boolean blind) throws IOException {
        Path job = Files.writeString(
                folder.resolve("job.yaml"),
                "scenarios: {train: {generate: corridors, count: 1}}\ncontrollers: {default: {combiner: {type: context, minRange: 3, range: "
                        + range + "}}}");
        Cli cli = Cli.run("tune", job, "--episodes", 3, "--out", folder.resolve("run"), "--store", "none");
        assertThat(cli.exit()).isZero();
        assertThat(cli.err().contains(BLIND)).isEqualTo(blind);
    }

    @Test
    void anUploadsWarningsGoToWhoeverSentIt() throws Exception {
        try (Served served = Served.here(folder, Optional.empty())) {
            Served.Answer answer = served.post(
                    "/api/runs", SmallJobs.GENERATED.replace("fields", "Höhle").getBytes(ISO_8859_1));
            assertThat(answer.json().path("name").asText()).isEqualTo("Höhle");
            assertThat(answer.json().path("warnings"))
                    .singleElement()
                    .asString()
                    .contains("job.yaml:1: name is read as 'Höhle'");
        }
    }
}
