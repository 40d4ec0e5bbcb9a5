package dev.steertune.results.internal.export;

import static java.nio.file.StandardCopyOption.REPLACE_EXISTING;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.steertune.simulator.spi.controller.BuiltinSteeringTypes;
import dev.steertune.simulator.spi.document.Documents;
import dev.steertune.simulator.spi.document.Json;
import dev.steertune.simulator.spi.params.ParameterFile;
import dev.steertune.simulator.spi.simulation.AgentView;
import dev.steertune.simulator.spi.simulation.BuiltinSteeringFactory;
import dev.steertune.simulator.spi.simulation.Episode;
import dev.steertune.simulator.spi.simulation.PreparedScenario;
import dev.steertune.steering.Body;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Builds and runs each export's example, as its user would. */
class ExampleTest {
    private static final String HOSTILE = "a \"name\" */ \\u000a \\ ${PLACE} $1 </script>\r\n\u2028\u0085 é😀";
    private static final String BODY =
            "{radius: 0.3, maxSpeed: 3, maxAcceleration: 12, locomotion: turn-and-go, maxTurnRate: 90}";
    private static final String TRAVELLER = "{combiner: {type: context}, behaviours: [{type: seek}]}";
    private static final double REACH = new Body(0.3, 3, 12).reach();
    private static final Pattern ARRIVAL =
            Pattern.compile("Reached the goal after (\\d+) steps, at \\((.*), (.*)\\)\\.");

    @TempDir
    Path out;

    @ParameterizedTest
    @EnumSource(names = {"JAVA", "CSHARP", "JS"})
    void followsTheSimulatorsPathToTheGoalWhateverTheNames(ExportTarget language) throws Exception {
        String packageName =
                language == ExportTarget.JAVA ? "my.game" : language == ExportTarget.CSHARP ? "My.event" : "";
        Toolchains.export(
                new ExportedParameters(awkwardlyNamed(), HOSTILE + "x".repeat(70_000)), language, packageName, out);

        assertArrivesAsInTheSimulator(Toolchains.runExample(language, out, packageName));
    }

    @ParameterizedTest
    @EnumSource(names = {"JAVA", "CSHARP", "JS"})
    void loadsTheJsonExportAsAnEditorMaySaveItButNotANewerOne(ExportTarget language) throws Exception {
        ObjectNode file = awkwardlyNamed();
        Toolchains.export(new ExportedParameters(file, ""), ExportTarget.JSON, "", out);
        Path saved = out.resolve("params.json");
        Files.writeString(saved, "\uFEFF" + Files.readString(saved).replace("\n", "\r\n"));

        Path loader = out.resolve(language.toString());
        assertArrivesAsInTheSimulator(Toolchains.runExample(language, loader, ""));

        Files.writeString(saved, Json.pretty(file.put("format", 2)));
        assertThatThrownBy(() -> Toolchains.runExample(language, loader, ""))
                .hasMessageContaining("has another format");
    }

    @ParameterizedTest
    @EnumSource(names = {"JAVA", "CSHARP", "JS"})
    void anAgentThatOnlyFleesGetsAway(ExportTarget language) throws Exception {
        Toolchains.export(
                new ExportedParameters(file("{combiner: {type: blend}, behaviours: [{type: flee}]}"), ""),
                language,
                "",
                out);

        assertThat(Toolchains.runExample(language, out, "")).matches(ARRIVAL).endsWith(", 0.000).");
    }

    @ParameterizedTest
    @ValueSource(strings = {"seek", "arrive", "pursue", "offset-pursuit", "follow-path", "wander"})
    void worksForAnyKindOfBehaviour(String behaviour) throws Exception {
        String controller = "{combiner: {type: blend}, behaviours: [{type: %s}], safety: true}".formatted(behaviour);
        Toolchains.export(new ExportedParameters(file(controller), ""), ExportTarget.JS, "", out);

        assertThat(Toolchains.runExample(ExportTarget.JS, out, "")).matches(ARRIVAL);
    }

    /** They fill a perception and call the controller, with no crowd. */
    @ParameterizedTest
    @CsvSource({"JAVA, Example.java", "CSHARP, Example.cs", "JS, example.mjs"})
    void theFirstReleasesExamplesStillRun(ExportTarget language, String example) throws Exception {
        Path released = Toolchains.ROOT.resolve("results/src/test/resources/release-examples");
        ExportedParameters tuned = new ExportedParameters(file(TRAVELLER), "");
        Path compiled = out.resolve("compiled");
        Path loaded = out.resolve(language.toString());
        Toolchains.export(tuned, ExportTarget.JSON, "", out);
        Toolchains.export(tuned, language, "", compiled);
        Files.copy(released.resolve(example), compiled.resolve(example), REPLACE_EXISTING);
        Files.copy(released.resolve("json").resolve(example), loaded.resolve(example), REPLACE_EXISTING);

        String rock = "[{type: circle, center: [%s, %s], radius: %s}]".formatted(12 * REACH, REACH + 0.15, REACH);
        assertEndsAsInTheSimulator(Toolchains.runExample(language, compiled, ""), rock, "tolerance: 0.01");
        assertEndsAsInTheSimulator(Toolchains.runExample(language, loaded, ""), rock, "tolerance: 0.01");
    }

    @Test
    void aCSharpGamesOwnNamesHideNothingThatTheExportUses() throws Exception {
        Toolchains.export(new ExportedParameters(file(TRAVELLER), ""), ExportTarget.CSHARP, "Maze.Steering", out);
        Files.writeString(
                out.resolve("Example.cs"),
                "namespace Maze { class Maze { } namespace System { class Audio { } } }",
                StandardOpenOption.APPEND);

        assertArrivesAsInTheSimulator(Toolchains.runExample(ExportTarget.CSHARP, out, ""));
    }

    @Test
    void theTypesServeATypeScriptGame() throws Exception {
        Path tsc = Toolchains.ROOT.resolve(".ci/web/node_modules/.bin/tsc");
        assumeTrue(Files.exists(tsc), "TypeScript is not installed");
        Toolchains.export(new ExportedParameters(file(TRAVELLER), ""), ExportTarget.JS, "", out);
        Files.copy(out.resolve("example.mjs"), out.resolve("game.mts"));
        Files.copy(
                Toolchains.ROOT.resolve("results/src/test/resources/release-examples/example.mjs"),
                out.resolve("released.mts"));
        Files.writeString(out.resolve("types.mts"), """
                import { Crowd, type CrowdAgent, Level, parameters, type TaskState, tuned } from "./steertune.mjs";
                const level = Level.load(new Level().save());
                const corners: readonly (readonly [number, number])[] = [[0, 0], [1, 0], [1, 1]];
                level.remove(level.addPolygon(corners));
                const crowd = new Crowd(level);
                const agent: CrowdAgent = crowd.add(tuned.default.withRays(16), 0, 0);
                agent.chase(crowd.add(tuned.default, 5, 5));
                agent.setThreat(null);
                const state: TaskState = agent.state;
                parameters.controllers.default.safety;
                parameters.tunedFor.body.damping;
                // @ts-expect-error
                agent.x = 1;
                // @ts-expect-error
                agent.state === "lost";
                // @ts-expect-error
                agent.subject.x;
                // @ts-expect-error
                crowd.add(parameters, 0, 0);
                // @ts-expect-error
                tuned.default.create(1).range("walls");
                """);

        assertThat(Toolchains.run(
                        out,
                        tsc,
                        "--strict",
                        "--noEmit",
                        "--skipDefaultLibCheck",
                        "--module",
                        "nodenext",
                        "game.mts",
                        "released.mts",
                        "types.mts"))
                .isEmpty();
    }

    private static void assertArrivesAsInTheSimulator(String output) {
        String wall = "[[%1$s, %3$s], [%2$s, %3$s], [%2$s, %4$s], [%1$s, %4$s]]"
                .formatted(10 * REACH, 11 * REACH, -4 * REACH, 6 * REACH);
        String obstacles = "[{type: polygon, points: %s}, {type: circle, center: [%s, %s], radius: %s}]"
                .formatted(wall, 20 * REACH, -REACH, 2 * REACH);
        // The tolerance is one reach, and the body's turning radius rounded up.
        assertEndsAsInTheSimulator(output, obstacles, "plan: true, tolerance: " + 4 * REACH);
    }

    private static void assertEndsAsInTheSimulator(String output, String obstacles, String route) {
        Matcher arrival = ARRIVAL.matcher(output);
        assertThat(arrival.matches()).as(output).isTrue();
        String scenario = """
                {name: example, timeStep: 0.02, decisionInterval: 0.06, timeLimit: 100, onCollision: slide, obstacles: %s,
                 agents: [{start: [0, 0], heading: 0, body: %s, route: {waypoints: [[%s, 0]], %s}}]}
                """.formatted(obstacles, BODY, 30 * REACH, route);
        ParameterFile parameters =
                ParameterFile.read(Documents.of(file(TRAVELLER), "file"), BuiltinSteeringTypes.INSTANCE);
        Episode episode = new Episode(
                PreparedScenario.read(Documents.parse(scenario, "scene", Toolchains.ROOT)),
                new BuiltinSteeringFactory(parameters),
                1);
        for (int step = Integer.parseInt(arrival.group(1)); step > 0; step--) {
            episode.step();
        }
        AgentView agent = episode.agents().get(0);
        assertThat(agent.x()).isGreaterThan(25 * REACH).isCloseTo(Double.parseDouble(arrival.group(2)), within(0.002));
        assertThat(agent.y()).isCloseTo(Double.parseDouble(arrival.group(3)), within(0.002));
    }

    /** The first group is the example's. The others would clash with each other, or with a language's own names. */
    private static ObjectNode awkwardlyNamed() {
        ObjectNode file = file(TRAVELLER);
        ObjectNode controllers = (ObjectNode) file.path("controllers");
        JsonNode controller = controllers.remove("default");
        Stream.of(
                        HOSTILE,
                        "__proto__",
                        "class",
                        "source",
                        "a b",
                        "a-b",
                        "A_B",
                        "7",
                        "",
                        "敵",
                        "to string",
                        "tuned steering",
                        "part",
                        "math")
                .forEach(group -> controllers.set(group, controller));
        return file;
    }

    static ObjectNode file(String controller) {
        String text =
                "{format: 1, engine: builtin, tunedFor: {timeStep: 0.02, decisionInterval: 0.06, body: %s}, controllers: {default: %s}}";
        return (ObjectNode) Documents.parse(text.formatted(BODY, controller), "file", Toolchains.ROOT)
                .toJson();
    }
}
