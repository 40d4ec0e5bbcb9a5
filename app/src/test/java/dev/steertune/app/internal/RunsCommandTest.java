package dev.steertune.app.internal;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.steertune.optimizer.spi.stored.RunFolder;
import dev.steertune.optimizer.spi.stored.StoredJson;
import dev.steertune.simulator.spi.document.Json;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RunsCommandTest {
    private static final String NAME = "=SUM(1,\"2\")";

    @TempDir
    static Path home;

    static Path store;
    static RunFolder first;
    static RunFolder second;

    @TempDir
    Path scratch;

    /** Two processes at once, on a store that neither finds. */
    @BeforeAll
    static void tune() throws IOException {
        Path job = Stores.job(home, NAME);
        try (Child one = Child.steertune(home, "tune", job, "--out=first");
                Child other = Child.steertune(home, "tune", job, "--out=second", "--seed=2")) {
            assertThat(one.succeeds() + other.succeeds()).doesNotContain("WARN", "INFO", "SLF4J", "steertune send");
        }
        store = home.resolve("runs/steertune.db");
        first = RunFolder.open(home.resolve("first"));
        second = RunFolder.open(home.resolve("second"));
    }

    @Test
    void listsEachRun() {
        assertThat(lines(runs("list", "--json")))
                .allMatch(run -> run.get("name").asText().equals(NAME))
                .allMatch(run -> run.get("status").asText().equals("finished"))
                .map(run -> run.get("id").asText())
                .containsExactlyInAnyOrder(id(first), id(second));
        assertThat(runs("list").lines())
                .hasSize(3)
                .anyMatch(line -> line.matches(id(first) + " .* finished .* blend .*"));
        assertThat(runs("list", "--csv").lines().skip(1))
                .hasSize(2)
                .allMatch(line -> line.contains(",\"'=SUM(1,\"\"2\"\")\","));
    }

    @Test
    void showsTheJobTheInputsTheHistoryAndTheWinner() {
        JsonNode shown = lines(runs("show", id(second), "--json")).get(0);

        assertThat(shown.get("seed").asInt()).isEqualTo(2);
        assertThat(shown.at("/manifest/job/budget/episodes").asInt()).isEqualTo(300);
        assertThat(shown.at("/manifest/scenarios/train/0/hash").asText()).hasSize(64);
        assertThat(shown.get("candidates")).isNotEmpty();
        assertThat(second.paramsFile()).hasContent(Json.pretty(shown.at("/summary/front/0/parameters")));
        assertThat(runs("show", second.path(), "--csv").lines())
                .hasSize(1 + shown.get("history").size())
                .first()
                .asString()
                .startsWith("generation,episodes,");
        assertThat(runs("show", second.path())).contains("4 train, 0 validation, 2 test", "blend.responseTime");
    }

    @Test
    void comparesFiguresAndValues() {
        assertThat(runs("compare", id(first), id(second))).containsPattern("seed +1 +2\n");
        assertThat(lines(runs("compare", id(second), id(first), "--json")))
                .map(run -> run.at("/metrics/score").asDouble())
                .containsExactly(score(second), score(first));
        assertThat(runs("compare", id(first), id(second), "--csv"))
                .contains("intervals.score.low", "parameters.blend.responseTime");
    }

    @Test
    void anIdIsEnoughWhereTheFolderIsNot() throws IOException {
        Path own = scratch.resolve("own.db");
        Cli.run("tune", Stores.job(scratch, "gone"), "--out", scratch.resolve("gone"), "--store", own);
        RunFolder moved = new RunFolder(Files.move(scratch.resolve("gone"), scratch.resolve("moved")));

        assertThat(Child.steertune(scratch, "reproduce", id(moved), "--store", own)
                        .succeeds())
                .contains("Reproduced runs/" + id(moved));
    }

    @Test
    void aKilledRunShowsAsInterrupted() throws IOException {
        Path own = scratch.resolve("runs/steertune.db");
        try (Child tune = Child.steertune(scratch, "tune", Stores.job(scratch, "long"), "--episodes=100000000")) {
            Child.await(() -> Cli.run("runs", "list", "--store", own).out().contains("running"), tune::output);
        }
        JsonNode run =
                lines(Cli.run("runs", "list", "--json", "--store", own).out()).get(0);

        assertThat(run.get("status").asText()).isEqualTo("interrupted");
        assertThat(Cli.run("runs", "show", run.get("id").asText(), "--store", own)
                        .out())
                .contains("best so far");
    }

    @Test
    void aStoreThatFailsSaysHowToFillItLater() throws Exception {
        Path blocked = Files.createDirectory(scratch.resolve("blocked.db"));
        Path folder = scratch.resolve("run");

        Cli tune = Cli.run("tune", Stores.job(scratch, "late"), "--out", folder, "--store", blocked);
        assertThat(tune.exit()).isZero();
        assertThat(tune.err()).contains("steertune send " + folder + " --store " + blocked);

        Files.delete(blocked);
        assertThat(Cli.run("send", folder, "--store", blocked).exit()).isZero();
        assertThat(Stores.finished(blocked)).isOne();
    }

    @Test
    void badInputLeavesNothingBehind() throws IOException {
        Path job = Stores.job(scratch, "bad");
        Path out = scratch.resolve("out");
        Path game = Cli.ROOT.resolve("examples/yuka/job.yaml");

        assertRefused("neither a file nor", "tune", job, "--out", out, "--store", "jdbc:mysql:runs");
        assertRefused("HOST:PORT", "tune", job, "--out", out, "--kafka", "localhost");
        assertRefused("--cluster needs a broker", "tune", job, "--out", out, "--cluster");
        assertRefused("leave out --cluster", "tune", game, "--out", out, "--cluster");
        assertRefused("no such store", "runs", "list", "--store", out);
        assertRefused("'steertune runs list' shows the ids", "runs", "show", "nobody", "--store", store);
        assertThat(out).doesNotExist();
    }

    private static void assertRefused(String message, Object... args) {
        Cli cli = Cli.run(args);
        assertThat(cli.exit()).isEqualTo(2);
        assertThat(cli.err()).contains(message);
    }

    private static String runs(Object... args) {
        Cli cli = Cli.run(Stream.of(Stream.of("runs"), Stream.of(args), Stream.of("--store", store))
                .flatMap(words -> words)
                .toArray());
        assertThat(cli.err()).isEmpty();
        return cli.out();
    }

    private static List<JsonNode> lines(String text) {
        return text.lines().map(line -> StoredJson.parse(line, "output")).toList();
    }

    private static String id(RunFolder folder) {
        return folder.manifest().id();
    }

    private static double score(RunFolder folder) {
        return folder.summary().winner().test().mean("score");
    }
}
