package dev.steertune.simulator.internal.scenario;

import dev.steertune.simulator.internal.file.Documents;
import dev.steertune.simulator.internal.file.FilePatterns;
import dev.steertune.simulator.internal.file.Json;
import dev.steertune.simulator.internal.file.Node;
import dev.steertune.simulator.internal.file.Schema;
import dev.steertune.simulator.internal.generate.Generators;
import java.nio.file.Path;
import java.util.List;
import java.util.ServiceLoader;
import java.util.function.Supplier;

/** Expands one entry of a job's list of scenarios: a path or pattern, a generator, or a level with options. */
public final class ScenarioList {
    private ScenarioList() {}

    /** Of one entry. */
    public static Schema schema() {
        Schema level = Schema.having("level", Schema.TEXT)
                .with("anyOf", Sources.ALL.stream().map(ScenarioSource::options).toList());
        return Schema.when(
                Schema.type("object"),
                Schema.when(Schema.ANY.requiring("level"), level, Generators.SCHEMA),
                Schema.TEXT);
    }

    /** One supplier for each file or generated scenario, so that the caller can read them in parallel. */
    public static List<Supplier<List<Node>>> expand(Node entry) {
        if (entry.isMap() && entry.has("generate")) {
            return Generators.expand(entry);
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
            throw options.get("level").invalid("that is no level editor's file; name a scenario by its path alone");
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
