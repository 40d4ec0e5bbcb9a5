package dev.steertune.bridges.internal.external;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.steertune.simulator.InputException;
import dev.steertune.simulator.spi.document.Documents;
import dev.steertune.simulator.spi.document.Json;
import dev.steertune.simulator.spi.document.Node;
import dev.steertune.simulator.spi.engine.Dimension;
import dev.steertune.simulator.spi.engine.Engine;
import dev.steertune.simulator.spi.engine.EngineType;
import dev.steertune.simulator.spi.engine.Metric;
import dev.steertune.simulator.spi.engine.Outcome;
import dev.steertune.simulator.spi.engine.Scenario;
import dev.steertune.simulator.spi.engine.SearchSpace;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The game is a shell script, which does what its scenario is named after and reports its process id. */
@Timeout(60)
class ExternalEngineTest {
    private static final String GAME = """
            while read -r line; do
              printf '%s\\n' "$line" >request
              case $line in
                *crash*) echo 'out of cheese' >&2; exit 3 ;;
                *hang*) sleep 600 ;;
                *chatter*) echo 'Loading level...' ;;
                *nan*) echo '{"pid": NaN}'; continue ;;
                *nothing*) echo '{"pid": null}'; continue ;;
                *forget*) echo '{"time": 1}'; continue ;;
                *noisy*) head -c 300000 /dev/zero >&2 ;;
                *spawn*) sleep 600 & echo "{\\"pid\\": $!}"; continue ;;
                *meet*) touch "here.$$"; until [ "$(ls here.* | wc -l)" -ge 2 ]; do sleep 0.02; done ;;
              esac
              printf '{"pid": %s}\\r\\n' $$
            done
            """;
    private static final String JOB = """
            engine: external
            command: [sh, game.sh]
            timeout: 30
            metrics: {pid: lower}
            parameters:
              speed: {min: 1, max: 100, scale: log}
              rays: {min: 1, max: 5, scale: integer, start: 2}
              mode: {choices: [calm, true, 0.50], start: calm}
              gravity: 9.8
            """;

    @TempDir
    Path folder;

    @BeforeEach
    void writeGame() throws IOException {
        assumeTrue(Files.isDirectory(Path.of("/proc/self")), "the game and the checks on it need Linux");
        Files.writeString(folder.resolve("game.sh"), GAME);
    }

    @Test
    void sendsTypedValuesAndKeepsTheProcess() throws IOException {
        try (Engine engine = open(JOB)) {
            SearchSpace space = space(engine, "{parameters: {rays: 4}}");
            assertThat(space.dimensions()).extracting(Dimension::start).containsExactly(10.0, 4.0, 0.0);
            assertThat(engine.metrics()).extracting(Metric::name).containsExactly("pid", "completed");

            Node file = Documents.of(space.parameterFile(new double[] {2.5, 3, 2}), "params");
            Outcome first = engine.runner(file).play(stage(engine, "{name: cave, depth: 2}"), 7);
            assertThat(Files.readString(folder.resolve("request")).strip())
                    .isEqualTo("{'format':1,'seed':7,'parameters':{'speed':2.5,'rays':3,'mode':0.5,'gravity':9.8},"
                                    .replace('\'', '"')
                            + "\"scenario\":{\"name\":\"cave\",\"depth\":2}}");
            assertThat(play(engine, "noisy")).isEqualTo(first);
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            crash   | ended with exit code 3
            chatter | wrote 'Loading level...' to stdout
            nan     | for 'pid'
            nothing | gave null or NaN for 'pid'
            forget  | left 'pid' out
            """)
    void aFaultFailsOneEpisodeAndRestartsTheGame(String fault, String reason) throws Exception {
        try (Engine engine = open(JOB)) {
            double before = play(engine, "fine").value(0);
            Outcome failed = play(engine, fault);
            assertThat(failed.ending()).contains(reason);
            assertThat(failed.value(1)).isZero();
            assertThat(play(engine, "fine").value(0)).isPositive().isNotEqualTo(before);
            awaitEnd(before);
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            [sh, game.sh]  | 30  | crash | out of cheese
            [sh, game.sh]  | 0.2 | hang  | gave no answer in 0.2 s
            no-such-game   | 30  | fine  | no-such-game
            """)
    void aCommandThatNeverWorksStopsTheRun(String command, String timeout, String scenario, String reason) {
        try (Engine engine = open(JOB.replace("[sh, game.sh]", command).replace("30", timeout))) {
            assertThatThrownBy(() -> play(engine, scenario))
                    .isInstanceOf(InputException.class)
                    .hasMessageContainingAll("job.yaml:2: command does not work", reason);
        }
    }

    @Test
    void aHangAtTheVeryStartIsOnlyOneFailedEpisode() {
        try (Engine engine = open(JOB.replace("30", "2"))) {
            engine.searchSpaces(yaml("{}"), yaml("{}").get("start"), List.of(stage(engine, "fine")));
            assertThat(play(engine, "hang").ending()).contains("no answer");
        }
    }

    @Test
    void threadsPlayInProcessesOfTheirOwnWhichEndWithAllThatTheyStarted() throws Exception {
        List<Double> pids;
        try (Engine engine = open(JOB)) {
            CompletableFuture<Outcome> other = CompletableFuture.supplyAsync(() -> play(engine, "meet"));
            pids = List.of(
                    play(engine, "meet").value(0),
                    other.get().value(0),
                    play(engine, "spawn").value(0));
            assertThat(pids).doesNotHaveDuplicates().allMatch(ExternalEngineTest::isRunning);
        }
        for (double pid : pids) {
            awaitEnd(pid);
        }
    }

    @Test
    void noChildOutlivesAKilledOwner() throws Exception {
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        Process owner =
                new ProcessBuilder(java, "-cp", System.getProperty("java.class.path"), Owner.class.getName()).start();
        try {
            String[] pids = owner.inputReader().readLine().split(" ", -1);
            assertThat(pids).hasSize(2).allMatch(pid -> isRunning(Double.parseDouble(pid)));
            owner.destroyForcibly();
            for (String pid : pids) {
                awaitEnd(Double.parseDouble(pid));
            }
        } finally {
            owner.destroyForcibly();
        }
    }

    /** Starts a game that has a child and never reads its stdin, and prints both ids. */
    static final class Owner {
        public static void main(String[] args) throws Exception {
            ProcessReaper reaper =
                    ProcessReaper.start(List.of("sh", "-c", "sleep 100 & echo $$ $!; wait"), Path.of("."));
            System.out.println(reaper.process.inputReader().readLine());
            reaper.process.waitFor();
        }
    }

    @Test
    void scenariosAreObjectsNamesOrFiles() throws IOException {
        Files.writeString(folder.resolve("a.yaml"), "depth: 3");
        try (Engine engine = open(JOB)) {
            List<Scenario> scenarios =
                    yaml("[{name: v, variants: [4, 5]}, Level 1, '*.yaml', game.sh]").items().stream()
                            .flatMap(entry -> engine.scenarios(entry).stream())
                            .toList();
            assertThat(scenarios)
                    .extracting(stage -> stage.json().replace("\"", ""))
                    .containsExactly(
                            "{name:v-4,variant:4}",
                            "{name:v-5,variant:5}",
                            "{name:Level 1}",
                            "{depth:3,name:a}",
                            "{file:game.sh,name:game}");
            assertThat(scenarios)
                    .allMatch(it -> engine.scenario(Documents.parseJson(it.json(), "stored"))
                            .equals(it));
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            [sh, game.sh] | sh game.sh > log | no shell reads it
            min: 1, max: 100 | min: 0, max: 100 | above 0
            max: 5        | max: 1           | above the min
            start: 2      | start: 9         | from 1 to 5
            start: calm   | start: clam      | did you mean 'calm'
            9.8           | [1, 2]           | choices
            pid: lower    | pid: small       | higher, lower
            pid: lower    | score: lower     | another name
            """)
    void refusesABadJob(String good, String bad, String remedy) {
        assertThatThrownBy(() -> open(JOB.replace(good, bad)))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("job.yaml:", remedy);
    }

    private Engine open(String job) {
        return EngineType.of(yaml(job)).open(yaml(job));
    }

    private Node yaml(String text) {
        return Documents.parse(text, "job.yaml", folder);
    }

    private SearchSpace space(Engine engine, String start) {
        return engine.searchSpaces(yaml(JOB), yaml(start), List.of()).get(0);
    }

    private Scenario stage(Engine engine, String entry) {
        return engine.scenarios(yaml(entry)).get(0);
    }

    private Outcome play(Engine engine, String scenario) {
        return engine.runner(Documents.of(Json.object(), "params")).play(stage(engine, scenario), 1);
    }

    private static void awaitEnd(double pid) throws InterruptedException {
        while (isRunning(pid)) {
            Thread.sleep(10);
        }
    }

    /** A container may have nobody to collect an orphan that has ended, and Java would call that one alive. */
    private static boolean isRunning(double pid) {
        try {
            return !Files.readString(Path.of("/proc/" + (long) pid + "/stat")).contains(") Z ");
        } catch (IOException e) {
            return false;
        }
    }
}
