package dev.steertune.app.internal;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.steertune.simulator.spi.document.Documents;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What a new user runs first, at its full size. */
class FirstStepsTest {
    @TempDir
    Path folder;

    private static List<JsonNode> simulate(Path scenarios, Path params) throws IOException {
        try (Stream<Path> files = Files.list(scenarios)) {
            Object[] args = Stream.of(Stream.of("simulate"), files.sorted(), Stream.of("--params", params, "--json"))
                    .flatMap(part -> part)
                    .toArray();
            return Cli.run(args)
                    .out()
                    .lines()
                    .map(line -> Documents.parseJson(line, "line").toJson())
                    .toList();
        }
    }

    @Test
    void theQuickStartSucceedsInAllFiveScenesAndTakesEveryPickup() throws IOException {
        assertThat(Cli.run("tune", Cli.ROOT.resolve("configs/jobs/quickstart.yaml"), "--out", folder.resolve("run"))
                        .exit())
                .isZero();
        List<JsonNode> scenes =
                simulate(Cli.ROOT.resolve("configs/scenarios/paper"), folder.resolve("run/params.json"));
        assertThat(scenes).allMatch(scene -> scene.get("success").booleanValue());
        assertThat(scenes).extracting(scene -> scene.get("pickups").intValue()).containsExactly(1, 2, 0, 0, 10);
    }

    @Test
    void contextSteeringTunedOnBarnCrossesNineInTenUnseenWorlds() throws IOException {
        Path barn = Cli.sharedData("barn");
        Path job = Files.writeString(
                folder.resolve("job.yaml"),
                "{scenarios: {train: ['" + barn + "/train/*.json']}, combiners: [context], budget: {episodes: 30000}}");
        assertThat(Cli.run("tune", job, "--out", folder.resolve("run")).exit()).isZero();
        List<JsonNode> clean = simulate(barn.resolve("test"), folder.resolve("run/params.json")).stream()
                .filter(world -> world.get("success").booleanValue())
                .toList();
        assertThat(clean.size()).isGreaterThanOrEqualTo(54);
        assertThat(clean.stream()
                        .mapToDouble(world -> world.get("time").doubleValue())
                        .average()
                        .orElseThrow())
                .isLessThanOrEqualTo(6.5);
    }

    @Test
    void whatInitWritesRunsAsItIsAndIsNeverOverwritten() throws IOException {
        Path home = folder.resolve("my game");
        assertThat(Cli.run("init", home).out()).containsPattern("Next: steertune tune (['\"]).*my game.job.yaml\\1");
        assertThat(Cli.run("tune", home.resolve("job.yaml"), "--episodes", 1000, "--out", folder.resolve("run"))
                        .exit())
                .isZero();
        assertThat(simulate(home.resolve("scenarios"), folder.resolve("run/params.json"))
                        .get(0)
                        .get("success")
                        .booleanValue())
                .isTrue();
        Files.writeString(home.resolve("job.yaml"), "mine");
        assertThat(Cli.run("init", home).exit()).isEqualTo(2);
        assertThat(home.resolve("job.yaml")).hasContent("mine");
    }

    @Test
    void initStartsFromEveryShippedSituation() throws IOException {
        try (Stream<Path> situations = Files.list(Cli.ROOT.resolve("configs/scenarios/situations"))) {
            for (Path shipped : situations.toList()) {
                String name = shipped.getFileName().toString().replace(".yaml", "");
                assertThat(Cli.run("init", "--example", name, folder.resolve(name))
                                .exit())
                        .as(name)
                        .isZero();
                assertThat(folder.resolve(name + "/scenarios/" + name + ".yaml"))
                        .hasSameTextualContentAs(shipped);
            }
        }
        assertThat(Cli.run("tune", folder.resolve("stop/job.yaml"), "--episodes", 100, "--out", folder.resolve("run"))
                        .exit())
                .isZero();
        assertThat(Cli.run("init", "--example", "hoard", folder).err()).contains("there is no example", "horde");
    }
}
