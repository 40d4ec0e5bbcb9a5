package dev.steertune.results.internal.export;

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
import org.junit.jupiter.params.provider.EnumSource;

/** Builds and runs each export's example, as its user would. */
class ExampleTest {
    private static final String HOSTILE = "a \"name\" */ \\u000a \\ ${PLACE} $1 </script>\r\n\u2028\u0085 é😀";
    private static final String BODY =
            "{radius: 0.3, maxSpeed: 3, maxAcceleration: 12, locomotion: turn-and-go, maxTurnRate: 90}";
    private static final String TRAVELLER = "{combiner: {type: context}, behaviours: [{type: seek}]}";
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
        Files.writeString(out.resolve("wrong.mts"), """
                import { tuned } from "./steertune.mjs";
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
                        "wrong.mts"))
                .isEmpty();
    }

    private static void assertArrivesAsInTheSimulator(String output) {
        Matcher arrival = ARRIVAL.matcher(output);
        assertThat(arrival.matches()).as(output).isTrue();
        double reach = new Body(0.3, 3, 12).reach();
        String scenario = """
                {name: example, timeStep: 0.02, decisionInterval: 0.06, timeLimit: 100, onCollision: pass,
                 obstacles: [{type: circle, center: [%s, %s], radius: %s}],
                 agents: [{start: [0, 0], heading: 0, body: %s, route: {waypoints: [[%s, 0]], tolerance: 0.01}}]}
                """.formatted(12 * reach, reach + 0.15, reach, BODY, 30 * reach);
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
        assertThat(agent.x()).isGreaterThan(25 * reach).isCloseTo(Double.parseDouble(arrival.group(2)), within(0.002));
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
