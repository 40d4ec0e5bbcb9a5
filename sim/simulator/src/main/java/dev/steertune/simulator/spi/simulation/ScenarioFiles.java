package dev.steertune.simulator.spi.simulation;

import com.fasterxml.jackson.databind.node.TextNode;
import dev.steertune.simulator.internal.generate.ScenarioGenerator;
import dev.steertune.simulator.internal.physics.ScenarioLevel;
import dev.steertune.simulator.internal.scenario.ObstacleList;
import dev.steertune.simulator.internal.scenario.ScenarioReader;
import dev.steertune.simulator.internal.scenario.ScenarioSchema;
import dev.steertune.simulator.internal.scenario.ShapeReader;
import dev.steertune.simulator.spi.document.Documents;
import dev.steertune.simulator.spi.document.FilePatterns;
import dev.steertune.simulator.spi.document.Json;
import dev.steertune.simulator.spi.document.Node;
import dev.steertune.simulator.spi.document.Schema;
import dev.steertune.simulator.spi.engine.Scenario;
import dev.steertune.simulator.spi.engine.ScenarioText;
import dev.steertune.simulator.spi.scenario.ScenarioSource;
import dev.steertune.simulator.spi.scenario.ScenarioSpec;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.ServiceLoader;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Reads scenario files, and the entries of a job's scenario lists: paths, patterns, generators and levels. */
public final class ScenarioFiles {
    public static final Schema SCHEMA = ScenarioSchema.FILE;

    private ScenarioFiles() {}

    /** Checks a scenario's document. Unlike {@link PreparedScenario#read}, it does not check the geometry. */
    public static ScenarioSpec parse(Node document) {
        return ScenarioReader.read(document);
    }

    /**
     * The obstacles that all these scenarios have, as they are at the start, in the text of {@code Level.save}. Empty if
     * they differ, or there are none.
     *
     * @param scenarios each as {@link Scenario#json}
     */
    public static Optional<String> commonLevel(Stream<String> scenarios) {
        List<String> lists = scenarios
                .map(json -> ScenarioText.of(json).map(ScenarioText::obstacles).orElse("[]"))
                .distinct()
                .limit(2)
                .toList();
        if (lists.size() != 1 || lists.get(0).equals("[]")) {
            return Optional.empty();
        }
        ObstacleList list = ObstacleList.read(Documents.of(TextNode.valueOf(lists.get(0)), "the run's obstacles"));
        return Optional.of(new ScenarioLevel(list.obstacles(), list.changes()).level.save());
    }

    /** A length, a speed or a time step, within the limits that a scenario sets for them. */
    public static double magnitude(Node value) {
        return ShapeReader.size(value);
    }

    /** The schema of one entry of a job's list. */
    static Schema entrySchema() {
        Schema level = Schema.having("level", Schema.TEXT)
                .with("anyOf", Sources.ALL.stream().map(ScenarioSource::options).toList());
        return Schema.when(
                Schema.type("object"),
                Schema.when(Schema.ANY.requiring("level"), level, ScenarioGenerator.SCHEMA),
                Schema.TEXT);
    }

    /** One supplier for each file or generated scenario, so that the caller can read them in parallel. */
    static List<Supplier<List<Node>>> expand(Node entry) {
        if (entry.isMap() && entry.has("generate")) {
            return ScenarioGenerator.expand(entry);
        }
        if (entry.isMap() && !entry.has("level")) {
            entry.allowKeys("generate", "level");
        }
        Node options = entry.isMap() ? entry : noOptions();
        return FilePatterns.expand(entry.isMap() ? entry.get("level") : entry).stream()
                .<Supplier<List<Node>>>map(file -> () -> read(file, options))
                .toList();
    }

    /** The scenarios in one file. */
    public static List<Node> read(Path file) {
        return read(file, noOptions());
    }

    private static List<Node> read(Path file, Node options) {
        for (ScenarioSource source : Sources.ALL) {
            if (source.reads(file)) {
                return source.scenarios(file, options);
            }
        }
        if (options.isPresent()) {
            throw options.get("level")
                    .invalid("that is not a level editor's file; to use a scenario file, give only its path");
        }
        return List.of(Documents.read(file));
    }

    private static Node noOptions() {
        return Documents.of(Json.object(), "options").get("options");
    }

    private static final class Sources {
        static final List<ScenarioSource> ALL = ServiceLoader.load(ScenarioSource.class).stream()
                .map(ServiceLoader.Provider::get)
                .toList();
    }
}
