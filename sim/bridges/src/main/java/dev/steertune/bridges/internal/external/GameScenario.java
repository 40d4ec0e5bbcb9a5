package dev.steertune.bridges.internal.external;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.steertune.simulator.spi.document.Documents;
import dev.steertune.simulator.spi.document.FilePatterns;
import dev.steertune.simulator.spi.document.Json;
import dev.steertune.simulator.spi.document.Node;
import dev.steertune.simulator.spi.engine.Scenario;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.LongStream;

/** A scenario that only the game understands: an object with a name, passed on as it is. */
record GameScenario(String name, String json) implements Scenario {
    private static final int MOST_VARIANTS = 10_000;

    static Scenario read(Node scenario) {
        return named(scenario.get("name").text(), object(scenario));
    }

    /** An entry is an object, a level's bare name, or a path or pattern, which has a dot, slash or wildcard. */
    static List<Scenario> expand(Node entry) {
        if (entry.isMap()) {
            return entry.has("variants") ? variants(entry) : List.of(read(entry));
        }
        if (entry.text().matches("[^./\\\\*?]*")) {
            return List.of(named(entry.text(), Json.object()));
        }
        return FilePatterns.expand(entry).stream()
                .map(file -> ofFile(file, entry.folder()))
                .toList();
    }

    private static List<Scenario> variants(Node entry) {
        List<Node> ends = entry.get("variants").items();
        if (ends.size() != 2) {
            throw entry.get("variants").invalid("give the first and the last number, as in [1, 50]");
        }
        long first = ends.get(0).whole(0, Integer.MAX_VALUE);
        long last = ends.get(1).whole(first, first + MOST_VARIANTS - 1);
        String name = entry.get("name").text();
        return LongStream.rangeClosed(first, last)
                .mapToObj(variant -> {
                    ObjectNode scenario = object(entry).put("variant", variant);
                    scenario.remove(entry.get("variants").key());
                    return named(name + "-" + variant, scenario);
                })
                .toList();
    }

    /** JSON and YAML are sent whole; the game opens any other file itself. */
    private static Scenario ofFile(Path file, Path jobFolder) {
        String name = String.valueOf(file.getFileName()).replaceFirst("(?<=.)\\.[^.]*$", "");
        if (file.toString().matches("(?is).*\\.(json|ya?ml)")) {
            Node scenario = Documents.read(file);
            return named(scenario.get("name").or(name, Node::text), object(scenario));
        }
        Path relative = jobFolder
                .toAbsolutePath()
                .normalize()
                .relativize(file.toAbsolutePath().normalize());
        return named(name, Json.object().put("file", relative.toString().replace('\\', '/')));
    }

    private static ObjectNode object(Node scenario) {
        return (ObjectNode) scenario.toJson();
    }

    private static Scenario named(String name, ObjectNode scenario) {
        return new GameScenario(name, Json.line(scenario.put("name", name)));
    }
}
