package dev.steertune.simulator.spi.simulation;

import com.fasterxml.jackson.databind.JsonNode;
import dev.steertune.simulator.spi.document.Documents;
import dev.steertune.simulator.spi.document.Json;
import dev.steertune.simulator.spi.document.Node;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The parameter files from which a job that names only its scenarios would start. */
public final class DefaultParameters {
    private DefaultParameters() {}

    /** The first is the start of such a job. Empty if every agent has a controller of its own. */
    public static Map<String, JsonNode> byCombiner(List<PreparedScenario> scenarios) {
        Map<String, JsonNode> files = new LinkedHashMap<>();
        if (scenarios.stream()
                .flatMap(scenario -> scenario.spec().agentSpecs().stream())
                .anyMatch(agentSpec -> agentSpec.controller().isEmpty())) {
            Node nothing = Documents.of(Json.object(), "the defaults");
            new BuiltinEngine()
                    .searchSpaces(nothing, nothing.get("start"), List.copyOf(scenarios))
                    .forEach(space -> files.put(space.name(), space.startFile()));
        }
        return files;
    }
}
