package dev.steertune.results.internal.report;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.steertune.optimizer.spi.job.ScenarioSets;
import dev.steertune.optimizer.spi.stored.FinishedRun;
import dev.steertune.optimizer.spi.stored.Solution;
import dev.steertune.optimizer.spi.stored.Summary;
import dev.steertune.simulator.spi.document.Documents;
import dev.steertune.simulator.spi.document.Json;
import dev.steertune.simulator.spi.document.Node;
import dev.steertune.simulator.spi.engine.EngineType;
import dev.steertune.simulator.spi.engine.Scenario;
import dev.steertune.simulator.spi.params.TuningConditions;
import dev.steertune.simulator.spi.scenario.ScenarioSpec;
import dev.steertune.simulator.spi.simulation.DefaultParameters;
import dev.steertune.simulator.spi.simulation.PreparedScenario;
import dev.steertune.steering.Body;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** What the playground needs, as JSON: scenarios, parameter files to begin from, and what each value means. */
public final class PlaygroundData {
    private static final int MAX_CHARACTERS = 2_500_000;
    private static final int MAX_AGENTS = 2_000;

    /** A scenario, with the seed that places its agents. */
    public record Entry(PreparedScenario scenario, String set, long seed) {}

    private final List<PreparedScenario> shown = new ArrayList<>();
    private final ArrayNode scenarios = Json.array();
    private final ArrayNode presets = Json.array();
    private final ObjectNode declarations = Json.object();
    /** Many routes may lead through one level, which is then written once. */
    private final Map<List<?>, Integer> levelIndexes = new HashMap<>();

    private final ArrayNode levels = Json.array();

    private PlaygroundData(List<Entry> entries) {
        int characters = 0;
        for (Entry entry : entries) {
            ScenarioSpec spec = entry.scenario.spec();
            if (spec.agentCount() > MAX_AGENTS || characters > MAX_CHARACTERS) {
                continue;
            }
            ObjectNode json =
                    PlaygroundScenario.json(entry.scenario, entry.seed).put("set", entry.set);
            List<?> level = List.of(spec.obstacles(), spec.changes());
            if (levelIndexes.putIfAbsent(level, levels.size()) == null) {
                ArrayNode shapes = PlaygroundScenario.shapes(spec);
                levels.add(shapes);
                characters += Json.line(shapes).length();
            }
            characters += Json.line(json).length();
            scenarios.add(json.put("level", levelIndexes.get(level)));
            shown.add(entry.scenario);
        }
    }

    /** With a run's start, its front and each combiner's best. */
    public static ObjectNode of(FinishedRun run, List<Entry> entries) {
        Summary summary = run.summary();
        if (!summary.engine().equals(EngineType.BUILTIN)) {
            return unavailable("The playground runs the built-in steering, and this run tuned another.");
        }
        PlaygroundData data = new PlaygroundData(entries);
        Set<String> added = new HashSet<>();
        Stream.of(
                        summary.front().stream(),
                        summary.leaderboard().stream().map(Summary.Rank::best),
                        Stream.of(summary.start()))
                .flatMap(solutions -> solutions)
                .filter(solution -> added.add(solution.id()))
                .forEach(solution -> data.addPreset(
                        solution.id(), label(summary, solution), solution.combiner(), solution.parameters()));
        ObjectNode json = data.toJson(summary.start().id(), summary.winner().id());
        ObjectNode importance = json.putObject("importance");
        summary.parameters().forEach(each -> importance.put(each.name(), each.importance()));
        return json;
    }

    /** Before any tuning, with one parameter file on both sides. */
    public static ObjectNode untuned(ScenarioSets<Scenario> scenarios, String combiner, JsonNode start) {
        PlaygroundData data = new PlaygroundData(ReplayEpisode.spread(scenarios.train()).stream()
                .map(scenario -> new Entry((PreparedScenario) scenario, "train", ReplayEpisode.DEFAULT_SEED))
                .toList());
        String id = Solution.idOf(start);
        data.addPreset(id, "start", combiner, start);
        ObjectNode json = data.toJson(id, id);
        json.putObject("importance");
        return json;
    }

    private static ObjectNode unavailable(String why) {
        return Json.object().put("unavailable", why);
    }

    private static String label(Summary summary, Solution solution) {
        List<String> names = new ArrayList<>(summary.picks().keySet());
        names.removeIf(name -> !solution.id().equals(summary.picks().get(name)));
        if (solution.id().equals(summary.start().id())) {
            names.add("start");
        }
        int point = summary.front().indexOf(solution);
        return !names.isEmpty() ? String.join(", ", names) : point >= 0 ? "front point " + (point + 1) : "best";
    }

    private ObjectNode toJson(String before, String after) {
        if (shown.isEmpty()) {
            return unavailable(
                    "The playground has no scenario to open; it takes those with up to " + MAX_AGENTS + " agents.");
        }
        addDefaults();
        ObjectNode json = Json.object().put("before", before).put("after", after);
        json.set("scenarios", scenarios);
        json.set("levels", levels);
        json.set("presets", presets);
        return json.set("declarations", declarations);
    }

    /** So that every combiner can be tried, also one that the run did not tune. */
    private void addDefaults() {
        Set<String> present = new HashSet<>();
        presets.forEach(preset -> present.add(preset.path("combiner").asText()));
        DefaultParameters.byCombiner(shown).forEach((combiner, file) -> {
            if (!present.contains(combiner)) {
                addPreset(Solution.idOf(file), "defaults", combiner, file);
            }
        });
    }

    private void addPreset(String id, String label, String combiner, JsonNode file) {
        ObjectNode preset =
                presets.addObject().put("id", id).put("label", label).put("combiner", combiner);
        preset.set("file", file);
        ObjectNode keys = preset.putObject("declarations");
        Node tunedFor = Documents.of(file, id).get("tunedFor");
        file.path("controllers").forEachEntry((group, controller) -> {
            TuningConditions conditions = TuningConditions.read(tunedFor, group);
            Body body = conditions.body();
            String key = Markup.format(
                    "%s %s %s %s",
                    body.radius(), body.maxSpeed(), body.maxAcceleration(), conditions.decisionInterval());
            if (!declarations.has(key)) {
                declarations.set(key, SliderDeclarations.json(conditions));
            }
            keys.put(group, key);
        });
    }
}
