package dev.steertune.app.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import dev.steertune.simulator.spi.document.Documents;
import dev.steertune.simulator.spi.document.Json;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Goes from a public Godot scene to a tuned agent that walks the test routes in real Godot. With {@code -Dgodot.full=true}
 * it takes the import's 200 routes and default budget.
 */
class GodotLevelsTest {
    private static final Path RUNNER = Cli.ROOT.resolve("sim/ports/godot-runner");
    private static final Path SCRIPTS = Cli.ROOT.resolve("app/src/test/resources/godot");
    private static final boolean FULL = Boolean.getBoolean("godot.full");

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({
        "bomber, world.tscn",
        "isometric, dungeon.tscn",
        "aarpg, Levels/Area01/01.tscn",
        "aarpg, Levels/Area01/02.tscn",
        "aarpg, Levels/Dungeon01/02.tscn"
    })
    void theAgentDoesInGodotWhatTunePrinted(String game, String scene) throws Exception {
        Path project = folder.resolve("project");
        copy(Cli.sharedData("godot").resolve(game), project);
        copy(SCRIPTS, project);
        succeed("init", "--godot", project);
        Path level = Files.writeString(
                folder.resolve("level.json"),
                godot(project.resolve("save.gd"), scene).get(0).toString());
        Path job = folder.resolve("job/job.yaml");
        succeed("import", level, "--out", job.getParent(), "--routes", FULL ? 200 : 68);
        if (!FULL) {
            Files.writeString(job, Files.readString(job) + "budget: {episodes: 2000}\n");
        }
        succeed("tune", job, "--out", folder.resolve("run"));
        succeed("export", folder.resolve("run"), "--target", "godot", "--out", project);

        Files.writeString(
                project.resolve("routes.json"),
                testRoutes(job.resolveSibling("scenarios")).toString());
        List<JsonNode> walks = godot(project.resolve("walk.gd"), scene);

        List<JsonNode> failed = walks.stream()
                .filter(walk -> !walk.path("arrived").asBoolean()
                        || walk.path("collisions").asInt() > 0)
                .toList();
        double clean = 1 - (double) failed.size() / walks.size();
        double time = walks.stream()
                .mapToDouble(walk -> walk.path("time").asDouble())
                .average()
                .orElseThrow();
        JsonNode summary = Documents.read(folder.resolve("run/summary.json")).toJson();
        JsonNode printed = summary.path("front")
                .valueStream()
                .filter(point -> point.path("id").equals(summary.at("/picks/balanced")))
                .findFirst()
                .orElseThrow()
                .at("/test/metrics");
        System.out.printf(
                "%s %s: %d routes; in Godot %.0f%% clean in %.2f s; printed %.0f%% in %.2f s%n",
                game,
                scene,
                walks.size(),
                100 * clean,
                time,
                100 * printed.at("/success/mean").asDouble(),
                printed.at("/time/mean").asDouble());
        assertThat(clean)
                .as(failed.toString())
                .isGreaterThanOrEqualTo(0.97)
                .isGreaterThanOrEqualTo(printed.at("/success/mean").asDouble(2) - 0.02);
    }

    @Test
    void theDemosAgentsFollowThePlayerThroughItsRooms() throws Exception {
        copy(Cli.ROOT.resolve("examples/godot"), folder);
        copy(SCRIPTS, folder);
        succeed("init", "--godot", folder);

        JsonNode demo = godot(folder.resolve("demo.gd"), "main.tscn").get(0);

        assertThat(demo.path("agents").asInt()).isEqualTo(8);
        assertThat(demo.path("furthest").asDouble(1e9)).as(demo.toString()).isLessThan(120);
        assertThat(demo.path("wallCollisions").asInt(-1)).isZero();
    }

    @Test
    void initAndExportKeepWhatTheUserWroteOrTuned() throws IOException {
        Path script = folder.resolve("addons/steertune/steer_agent_2d.gd");
        Path values = folder.resolve("addons/steertune/parameters/default.tres");
        Path run = Cli.ROOT.resolve("app/src/test/resources/formats/1/run");
        succeed("init", "--godot", folder);
        succeed("export", run, "--target", "godot", "--out", folder);
        String tuned = Files.readString(values);
        assertThat(tuned).contains("tunedFor");

        succeed("init", "--godot", folder);
        assertThat(values).hasContent(tuned);

        Files.writeString(script, "# Mine");
        assertThat(Cli.run("init", "--godot", folder).err()).contains(script.toString(), "--force");
        assertThat(Cli.run("export", run, "--target", "godot", "--out", folder).err())
                .contains(script.toString(), "--force");
        assertThat(script).hasContent("# Mine");
    }

    private static ArrayNode testRoutes(Path scenarios) throws IOException {
        ArrayNode routes = Json.array();
        try (Stream<Path> files = Files.list(scenarios)) {
            files.filter(file -> file.getFileName().toString().startsWith("test-"))
                    .sorted()
                    .forEach(file -> routes.add(Documents.read(file).toJson()));
        }
        return routes;
    }

    /** The JSON lines that a script prints. Any error or warning fails. */
    private static List<JsonNode> godot(Path script, String scene) throws Exception {
        assumeTrue(Files.exists(RUNNER.resolve("node_modules")), "Godot is not installed; run .ci/run godot");
        Process process = new ProcessBuilder(
                        "node",
                        RUNNER.resolve("run.mjs").toString(),
                        script.toString(),
                        "--strict",
                        "--fixed-fps",
                        "60",
                        "--",
                        "res://" + scene)
                .redirectErrorStream(true)
                .start();
        String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        assertThat(process.waitFor()).as(output).isZero();
        return output.lines()
                .filter(line -> line.startsWith("{"))
                .map(line -> Documents.parseJson(line, "Godot's output").toJson())
                .toList();
    }

    private static void succeed(Object... arguments) {
        Cli result = Cli.run(arguments);
        assertThat(result.exit()).as(result.err()).isZero();
    }

    private static void copy(Path from, Path to) throws IOException {
        try (Stream<Path> paths = Files.walk(from)) {
            for (Path file : paths.filter(Files::isRegularFile).toList()) {
                Path copy = to.resolve(from.relativize(file));
                Files.createDirectories(copy.getParent());
                Files.write(copy, Files.readAllBytes(file));
            }
        }
    }
}
