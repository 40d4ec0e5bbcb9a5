package dev.steertune.app.internal;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.steertune.optimizer.spi.stored.FinishedRun;
import dev.steertune.optimizer.spi.stored.RunFolder;
import dev.steertune.optimizer.spi.stored.StoredJson;
import dev.steertune.results.spi.Report;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The first sentence of real runs, and how they speak of their failures. */
class VerdictTest {
    private static final String SEEK = "controllers: {default: {combiner: {type: blend}, behaviours: [{type: seek}]}}";
    /** The obstacle lies across the straight line to the goal. */
    private static final String BLOCKED = SmallJobs.SCENARIO
            .formatted("blocked")
            .replace("center: [4, 0]", "center: [4, 0.3]")
            .replace("timeLimit: 12", "timeLimit: 30");

    private static final String OPEN = BLOCKED.replace("blocked", "open").replace("[4, 0.3]", "[4, 30]");

    @TempDir
    Path folder;

    @Test
    void goingRoundWhatTheStartHitsIsBetter() throws IOException {
        assertThat(tune(BLOCKED, BLOCKED, SEEK, "combiners: [context]"))
                .startsWith("Better than your starting values: success rose from 0% to 100%")
                .containsPattern("\njitter +\\d")
                .containsPattern("\nclearance +\\d")
                .contains("Success ranks first.");
    }

    @Test
    void keepingTheStartIsNoBetter() throws IOException {
        assertThat(tune(OPEN, OPEN, SEEK, "combiners: [blend]\ncontrollers: {default: {fixed: true}}"))
                .startsWith(
                        "No better than your starting values: no candidate beat them clearly.\nKeep your starting values.");
    }

    @Test
    void aLossOfSuccessIsWorseThoughTheWinnerIsQuicker() throws IOException {
        String slowAndSafe =
                "controllers: {default: {combiner: {type: context, responseTime: 1}, behaviours: [{type: seek}], safety: true}}";
        String keys =
                "objectives: [time]\ncombiners: [blend]\ncontrollers: {default: {behaviours: [{type: seek}], safety: false}}";

        assertThat(tune(OPEN, BLOCKED, slowAndSafe, keys))
                .startsWith("Worse than your starting values: success fell from 100% to 0%.\nDo not ship this")
                .containsPattern("time \\(s\\) .* better")
                .containsPattern("blocked \\(test\\): hit an obstacle at 1\\.\\d s, at \\(3\\.[34], 0\\.0\\)");
    }

    @Test
    void anEscortThatIsTooSlowIsNotSolvedAndIsNotOutOfTime() throws IOException {
        String escort = """
                name: slow
                timeLimit: 6
                agents:
                  - {start: [0, 1], body: {radius: 0.25, maxSpeed: 0.5, maxAcceleration: 6}, escort: {group: vip, distance: 2}}
                  - group: vip
                    start: [0, 0]
                    body: {radius: 0.25, maxSpeed: 3, maxAcceleration: 6}
                    route: {waypoints: [[40, 0]]}
                    controller: {combiner: {type: blend}, behaviours: [{type: seek}]}
                """;

        assertThat(tune(escort, escort, SEEK, "combiners: [blend]"))
                .startsWith("The task is not solved: no episode succeeds.\nDo not ship this.")
                .containsPattern(
                        "escort of 'vip' for only 1\\d% of the time; its longest absence began at [01]\\.\\d s");
        assertThat(folder.resolve("run/report.html")).content().contains("\"verdict\":\"Escort out of place\"");
    }

    @Test
    void aRunOfTheReleaseGetsAVerdictAndAPlayground() {
        FinishedRun run = RunFolder.open(Cli.ROOT.resolve("app/src/test/resources/formats/1/run"))
                .record();

        JsonNode data = StoredJson.parse(Report.data(run, "run"), "the report");

        assertThat(data.at("/verdict/answer").asText()).isNotEmpty();
        assertThat(data.at("/playground/after").asText())
                .isEqualTo(run.summary().winner().id());
    }

    private String tune(String train, String test, String start, String keys) throws IOException {
        Files.writeString(folder.resolve("train.yaml"), train);
        Files.writeString(folder.resolve("test.yaml"), test);
        Files.writeString(folder.resolve("start.yaml"), start);
        Path job = Files.writeString(folder.resolve("job.yaml"), """
                scenarios: {train: [train.yaml], test: [test.yaml]}
                start: start.yaml
                vary: false
                budget: {episodes: 60}
                """ + keys);
        Cli cli = Cli.run("tune", job, "--out", folder.resolve("run"), "--store", "none");
        assertThat(cli.exit()).as(cli.err()).isZero();
        String answer = cli.out().substring(0, cli.out().indexOf(':'));
        assertThat(folder.resolve("run/report.html")).content().contains("\"answer\":\"" + answer + "\"");
        return cli.out();
    }
}
