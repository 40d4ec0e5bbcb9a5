package dev.steertune.app.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import dev.steertune.simulator.spi.document.Documents;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SimulateCommandTest {
    private static final Path SEEK = Cli.ROOT.resolve("configs/params/seek-only.yaml");
    private static final String AGENT =
            "{start: [0, 0], heading: 90, body: {radius: 0.25, maxSpeed: 2, maxAcceleration: 6}, route: {waypoints: [[3, 4]]}}";

    @TempDir
    Path folder;

    private Path scenario(String file, String keys) throws IOException {
        return Files.writeString(folder.resolve(file), "{" + keys + ", agents: [" + AGENT + "]}");
    }

    @Test
    void printsALineAnEpisodeAndExitsWithZeroThoughOneFails() throws IOException {
        Cli cli = Cli.run(
                "simulate",
                scenario("open.yaml", "format: 1"),
                scenario("b.yaml", "name: short, timeLimit: 1"),
                "--params",
                SEEK,
                "--json");
        List<JsonNode> lines = cli.out()
                .lines()
                .map(line -> Documents.parseJson(line, "line").toJson())
                .toList();
        assertThat(cli.exit()).isZero();
        assertThat(cli.err()).isEmpty();
        assertThat(lines).extracting(line -> line.get("scenario").asText()).containsExactly("open", "short");
        assertThat(lines).extracting(line -> line.get("success").booleanValue()).containsExactly(true, false);
        assertThat(lines.get(0).get("distance").doubleValue()).isBetween(4.75, 4.85);
        assertThat(lines.get(1).get("ending").asText()).isEqualTo("time-limit");
    }

    @Test
    void aTraceHasARowAStepFromTimeZeroUnderASafeName() throws IOException {
        Path traces = folder.resolve("traces");
        Path scenario = scenario("a.yaml", "name: ../up, timeLimit: 0.15");
        Cli.run("simulate", scenario, scenario, "--params", SEEK, "--trace", traces);
        List<String> rows = Files.readAllLines(traces.resolve("__up.csv"));
        assertThat(rows).hasSize(5).startsWith("time,agent,x,y,vx,vy,heading", "0,0,0,0,0,0,90");
        assertThat(Arrays.stream(rows.get(4).split(",", -1))
                        .mapToDouble(Double::parseDouble)
                        .toArray())
                .containsExactly(
                        new double[] {0.15, 0, 0.054, 0.072, 0.54, 0.72, Math.toDegrees(Math.atan2(4, 3))},
                        within(1e-5));
        assertThat(traces.resolve("__up-2.csv")).hasSameTextualContentAs(traces.resolve("__up.csv"));
    }

    @Test
    void withoutParamsItPlaysWhatTuneStartsFromAndNoTunedBodyIsWarnedOf() throws IOException {
        Path small = scenario("small.yaml", "obstacles: [{type: circle, center: [1.5, 2.1], radius: 0.5}]");
        Path large = Files.writeString(
                folder.resolve("large.yaml"), Files.readString(small).replace("radius: 0.25", "radius: 0.4"));
        Path job = Files.writeString(
                folder.resolve("job.yaml"), "{scenarios: {train: [small.yaml, large.yaml]}, budget: {episodes: 20}}");
        Cli.run("tune", job, "--out", folder.resolve("run"), "--store", "none");

        Cli started = Cli.run("simulate", small, large, "--json", "--params", folder.resolve("run/picks/start.json"));

        assertThat(started.err()).isEmpty();
        assertThat(Cli.run("simulate", small, large, "--json")).isEqualTo(started);
    }

    @Test
    void badInputExitsWithTwoBeforeAnythingIsPrinted() throws IOException {
        Path bad = scenario("bad.yaml", "timeLimt: 3");
        Cli cli = Cli.run("simulate", scenario("good.yaml", "format: 1"), bad, "--params", SEEK, "--json");
        assertThat(cli).isEqualTo(new Cli(2, "", bad + ":1: timeLimt is not a known key; did you mean 'timeLimit'?\n"));
    }

    @Test
    void warnsOfAnotherTimeStepOrBodyThanTheParametersWereTunedFor() throws IOException {
        Path params = Files.writeString(
                folder.resolve("p.yaml"),
                Files.readString(SEEK) + "tunedFor: {timeStep: 0.02, body: {radius: 0.25, maxSpeed: 3}}");
        assertThat(Cli.run("simulate", scenario("a.yaml", "format: 1"), "--params", params)
                        .err()
                        .lines())
                .containsExactly(
                        "warning: " + params + " was tuned for timeStep 0.02, not 0.05",
                        "warning: " + params + " was tuned for maxSpeed 3, not 2");
    }
}
