package dev.steertune.simulator.internal.scenario;

import dev.steertune.simulator.spi.document.Documents;
import dev.steertune.simulator.spi.document.Json;
import dev.steertune.simulator.spi.document.Node;
import dev.steertune.simulator.spi.io.TextFiles;
import dev.steertune.simulator.spi.scenario.Obstacle;
import dev.steertune.simulator.spi.scenario.ShapeChange;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;

/**
 * A scenario's obstacles. Besides a list, the key may hold the path of a file with that list, or the list's JSON as
 * text. Those two are parsed once, however many scenarios have them.
 *
 * @param json the list as one line
 */
public record ObstacleList(List<Obstacle> obstacles, List<ShapeChange> changes, String json) {
    private static final int MOST = 100_000;
    private static final int KEPT = 8;

    /** By their text, so that a file that has been edited is parsed again. */
    private static final Map<String, ObstacleList> RECENT = new LinkedHashMap<>();

    public static ObstacleList read(Node value) {
        if (!value.isPresent() || value.isList() || value.isMap()) {
            return parse(value);
        }
        if (value.text().startsWith("[")) {
            return shared(
                    value.text(),
                    () -> Documents.parseJson("{\"obstacles\":" + value.text() + "}", value.label())
                            .get("obstacles"));
        }
        // A scenario that came over the network must not reach this machine's files.
        if (!value.isInFile() || !Files.isRegularFile(value.path())) {
            throw value.invalid(
                    "give a list of obstacles, or the path of a file with that list, relative to this file");
        }
        Path file = value.path();
        return shared(TextFiles.read(file), () -> Documents.read(file));
    }

    private static ObstacleList shared(String text, Supplier<Node> document) {
        synchronized (RECENT) {
            ObstacleList list = RECENT.computeIfAbsent(text, key -> parse(document.get()));
            if (RECENT.size() > KEPT) {
                RECENT.remove(RECENT.keySet().iterator().next());
            }
            return list;
        }
    }

    private static ObstacleList parse(Node list) {
        if (list.items().size() > MOST) {
            throw list.error("has more than " + MOST + " entries; split the level");
        }
        return new ObstacleList(
                list.items().stream().map(ShapeReader::obstacle).toList(),
                ShapeReader.changes(list),
                Json.line(list.toJson()));
    }
}
