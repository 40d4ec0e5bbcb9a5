package dev.steertune.results.internal.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.steertune.optimizer.spi.stored.StoredJson;
import dev.steertune.results.spi.Report;
import dev.steertune.simulator.spi.document.Documents;
import dev.steertune.simulator.spi.document.Json;
import dev.steertune.simulator.spi.simulation.BuiltinEngine;
import dev.steertune.simulator.spi.simulation.DefaultParameters;
import dev.steertune.simulator.spi.simulation.Episode;
import dev.steertune.simulator.spi.simulation.PreparedScenario;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.assertj.core.api.SoftAssertions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The playground's rules are written in JavaScript. This holds them to the simulator's, on every kind of task. */
class PlaygroundAgreementTest {
    private static final Path SCENARIOS = Path.of(System.getProperty("steertune.root"), "configs/scenarios");
    private static final long SEED = 7;
    /** Larger crowds take long, and have no rule of their own. */
    private static final int MOST_AGENTS = 40;

    @TempDir
    Path folder;

    @Test
    void everyExampleScenarioEndsAtTheSameStepWithEveryAgentInTheSamePlace() throws Exception {
        assumeTrue(
                Stream.of(System.getenv("PATH").split(File.pathSeparator, -1))
                        .anyMatch(place -> Files.isExecutable(Path.of(place, "node"))),
                "Node is absent");
        ArrayNode episodes = Json.array();
        List<JsonNode> expected = new ArrayList<>();
        for (PreparedScenario scenario : examples()) {
            List<JsonNode> files =
                    List.copyOf(DefaultParameters.byCombiner(List.of(scenario)).values());
            JsonNode file = files.get(expected.size() % files.size());
            ObjectNode episode = episodes.addObject().set("file", file);
            episode.set("scenario", PlaygroundScenario.json(scenario, SEED));
            episode.set("shapes", PlaygroundScenario.shapes(scenario.spec()));
            expected.add(simulate(scenario, file));
        }

        List<String> lines = play(episodes);

        assertThat(lines).hasSameSizeAs(expected).hasSizeGreaterThan(20);
        SoftAssertions.assertSoftly(softly -> {
            for (int i = 0; i < lines.size(); i++) {
                softly.assertThat(Json.line(StoredJson.parse(lines.get(i), "a line")))
                        .as(episodes.get(i).at("/scenario/name").asText())
                        .isEqualTo(Json.line(expected.get(i)));
            }
        });
    }

    private static List<PreparedScenario> examples() throws IOException {
        try (Stream<Path> files = Files.walk(SCENARIOS)) {
            return files.filter(file -> file.toString().endsWith(".yaml"))
                    .sorted()
                    .map(file -> {
                        JsonNode json = Documents.read(file).toJson();
                        json.findParents("count")
                                .forEach(entry -> ((ObjectNode) entry)
                                        .put(
                                                "count",
                                                Math.min(
                                                        MOST_AGENTS,
                                                        entry.path("count").asInt())));
                        return PreparedScenario.read(
                                Documents.parse(Json.line(json), file.toString(), file.resolveSibling("")));
                    })
                    .toList();
        }
    }

    private static JsonNode simulate(PreparedScenario scenario, JsonNode file) {
        BuiltinEngine engine = new BuiltinEngine();
        Episode episode =
                new Episode(scenario, engine.steeringFactory(engine.read(Documents.of(file, "defaults"))), SEED);
        int steps = 0;
        for (; !episode.isOver(); steps++) {
            episode.step();
        }
        String ending = episode.outcome().ending();
        ObjectNode json = Json.object()
                .put("ending", ending)
                .put("steps", steps)
                .put("kind", ending.equals("completed") && episode.faults() == 0 ? "good" : "bad");
        ArrayNode places = json.putArray("places");
        episode.agents()
                .forEach(agent -> places.addArray().add(Json.number(agent.x())).add(Json.number(agent.y())));
        return json;
    }

    private List<String> play(ArrayNode episodes) throws Exception {
        for (String module :
                List.of("world", "terrain", "script", "tasks", "group-tasks", "contacts", "outcome", "format")) {
            Files.writeString(folder.resolve(module + ".js"), Markup.resource("web/" + module + ".js"));
        }
        Files.writeString(folder.resolve(Report.RUNTIME_MODULE), Report.runtime());
        Files.writeString(folder.resolve("play.mjs"), Markup.resource("/playground/play.mjs"));
        Files.writeString(folder.resolve("package.json"), "{\"type\": \"module\"}");
        Files.writeString(folder.resolve("episodes.json"), Json.line(episodes));
        Path output = folder.resolve("output");
        Process node = new ProcessBuilder("node", "play.mjs")
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .redirectOutput(output.toFile())
                .start();
        assertThat(node.waitFor()).as(Files.readString(output)).isZero();
        return Files.readAllLines(output);
    }
}
