package dev.steertune.simulator.internal.engine;

import dev.steertune.simulator.internal.file.Node;
import java.util.List;
import java.util.ServiceLoader;

/** A value of a job's {@code engine} key. Implementations are found through {@link ServiceLoader}. */
public interface EngineType {
    String BUILTIN = "builtin";

    String name();

    /** The keys of a job that this engine reads. */
    List<String> jobKeys();

    /** Whether opening it runs a command that the job names, which a worker or a server must refuse. */
    default boolean runsCommands() {
        return false;
    }

    Engine open(Node job);

    /** The engine that a job or a parameter file names. */
    static EngineType of(Node document) {
        List<EngineType> types = ServiceLoader.load(EngineType.class).stream()
                .map(ServiceLoader.Provider::get)
                .toList();
        List<String> names = types.stream().map(EngineType::name).toList();
        return types.get(names.indexOf(document.get("engine").or(BUILTIN, engine -> engine.choice(names))));
    }
}
