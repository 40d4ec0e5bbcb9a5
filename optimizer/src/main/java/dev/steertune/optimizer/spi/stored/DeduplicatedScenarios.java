package dev.steertune.optimizer.spi.stored;

import dev.steertune.simulator.spi.document.Json;
import dev.steertune.simulator.spi.engine.Scenario;
import dev.steertune.simulator.spi.engine.ScenarioText;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * A run's scenarios as they are stored. A long list of obstacles that several have is stored once, and they name its
 * file in its place.
 *
 * @param lists the shared lists, by their hashes
 * @param scenarios by the hashes of their whole texts; the hash in each is that of its stored text
 */
public record DeduplicatedScenarios(Map<String, String> lists, Map<String, RunEvent.Scenario> scenarios) {
    private static final Pattern REFERENCE = Pattern.compile("\"obstacles\":(\"obstacles-([0-9a-f]{64})\\.json\")");

    /** Takes each scenario by its hash. */
    public static DeduplicatedScenarios of(Map<String, Scenario> whole) {
        Map<String, Integer> uses = new HashMap<>();
        whole.values()
                .forEach(scenario -> cut(scenario).ifPresent(text -> uses.merge(text.obstacles(), 1, Integer::sum)));
        Map<String, String> hashes = new HashMap<>();
        DeduplicatedScenarios stored = new DeduplicatedScenarios(new LinkedHashMap<>(), new LinkedHashMap<>());
        whole.forEach((hash, scenario) -> {
            String json = cut(scenario)
                    .filter(text -> uses.getOrDefault(text.obstacles(), 0) > 1)
                    .map(text -> {
                        String list = hashes.computeIfAbsent(text.obstacles(), Json::hash);
                        stored.lists.putIfAbsent(list, text.obstacles());
                        return text.with("\"" + fileName(list) + "\"");
                    })
                    .orElseGet(scenario::json);
            stored.scenarios.put(hash, new RunEvent.Scenario(scenario.name(), Json.hash(json), json));
        });
        return stored;
    }

    /** An event for each list, and then for each scenario. */
    public List<RunEvent.Scenario> events() {
        return Stream.concat(
                        lists.entrySet().stream()
                                .map(list -> new RunEvent.Scenario("obstacles", list.getKey(), list.getValue())),
                        scenarios.values().stream())
                .toList();
    }

    static String fileName(String hash) {
        return "obstacles-" + hash + ".json";
    }

    /** The whole text of a stored scenario, given a means to get a list by its hash. */
    static String whole(String stored, UnaryOperator<String> lists) {
        Matcher reference = REFERENCE.matcher(stored);
        return reference.find()
                ? stored.substring(0, reference.start(1))
                        + lists.apply(reference.group(2))
                        + stored.substring(reference.end())
                : stored;
    }

    private static Optional<ScenarioText> cut(Scenario scenario) {
        return ScenarioText.of(scenario.json()).filter(ScenarioText::isLong);
    }
}
