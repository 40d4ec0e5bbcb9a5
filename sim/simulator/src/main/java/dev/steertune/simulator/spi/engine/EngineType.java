package dev.steertune.simulator.spi.engine;

import dev.steertune.simulator.spi.document.Node;
import dev.steertune.simulator.spi.document.Schema;
import java.util.ArrayList;
import java.util.List;
import java.util.ServiceLoader;
import java.util.function.Function;

/** A value of a job's {@code engine} key. Implementations are found through {@link ServiceLoader}. */
public interface EngineType {
    String BUILTIN = "builtin";

    String name();

    /** The keys of a job that this engine reads. */
    Schema jobSchema();

    /** The schema of one entry in a job's lists of scenarios. */
    default Schema scenarioEntrySchema() {
        return Schema.ANY;
    }

    /** What it measures in every job; none if a job declares them. */
    default List<Metric> knownMetrics() {
        return List.of();
    }

    default Schema parameterSchema() {
        return Schema.ANY;
    }

    /** Whether opening it runs a command that the job names, which a worker or a server must refuse. */
    default boolean runsCommands() {
        return false;
    }

    Engine open(Node job);

    /** The schema of a file whose keys depend on the engine that it names. */
    static Schema schemaOf(Schema head, Function<EngineType, Schema> whole) {
        List<Schema> cases = new ArrayList<>();
        for (EngineType type : all()) {
            Schema named = Schema.ANY.may("engine", Schema.constant(type.name()), "");
            cases.add(Schema.when(
                    type.name().equals(BUILTIN) ? named : named.requiring("engine"), whole.apply(type), Schema.ANY));
        }
        return head.with("additionalProperties", true)
                .may(
                        "engine",
                        Schema.choice(all().stream().map(EngineType::name).toList()),
                        "The steering library or game to use; builtin by default.")
                .with("allOf", cases);
    }

    private static List<EngineType> all() {
        return ServiceLoader.load(EngineType.class).stream()
                .map(ServiceLoader.Provider::get)
                .toList();
    }

    /** The engine that a job or a parameter file names. */
    static EngineType of(Node document) {
        List<EngineType> types = all();
        List<String> names = types.stream().map(EngineType::name).toList();
        return types.get(names.indexOf(document.get("engine").or(BUILTIN, engine -> engine.choice(names))));
    }
}
