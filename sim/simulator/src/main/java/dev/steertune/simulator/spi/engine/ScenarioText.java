package dev.steertune.simulator.spi.engine;

import com.fasterxml.jackson.databind.node.TextNode;
import dev.steertune.simulator.spi.document.Documents;
import dev.steertune.simulator.spi.document.Json;
import dev.steertune.simulator.spi.document.Node;
import java.util.Optional;

/** A scenario's line of JSON, cut round its list of obstacles so that scenarios on one level can share that list. */
public record ScenarioText(String before, String obstacles, String after) {
    /** A shorter list is repeated in each scenario, which then needs no other file. */
    public static final int SHORTEST_SHARED = 8_000;

    private static final String KEY = "\"obstacles\":";

    /** Takes {@link Scenario#json}. Empty if it has no such list. */
    public static Optional<ScenarioText> of(String json) {
        int start = json.indexOf(KEY + "[") + KEY.length();
        boolean quoted = false;
        int depth = 0;
        for (int at = start; start >= KEY.length() && at < json.length(); at++) {
            char c = json.charAt(at);
            if (c == '\\') {
                at++;
            } else if (c == '"') {
                quoted = !quoted;
            } else if (!quoted && c == '[') {
                depth++;
            } else if (!quoted && c == ']' && --depth == 0) {
                return Optional.of(new ScenarioText(
                        json.substring(0, start), json.substring(start, at + 1), json.substring(at + 1)));
            }
        }
        return Optional.empty();
    }

    /**
     * Reads the JSON of one of the simulator's scenarios. A long list of obstacles stays text, which the simulator parses
     * once for all the scenarios that have it.
     */
    public static Node parse(String json, String label) {
        return Documents.parseJson(
                of(json).filter(ScenarioText::isLong)
                        .map(text -> text.with(Json.line(TextNode.valueOf(text.obstacles))))
                        .orElse(json),
                label);
    }

    /** Whether the list is worth sharing. */
    public boolean isLong() {
        return obstacles.length() >= SHORTEST_SHARED;
    }

    /** The scenario with other JSON as its obstacles. */
    public String with(String replacement) {
        return before + replacement + after;
    }
}
