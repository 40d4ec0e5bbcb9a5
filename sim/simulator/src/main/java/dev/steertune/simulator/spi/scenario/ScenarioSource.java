package dev.steertune.simulator.spi.scenario;

import dev.steertune.simulator.spi.document.Node;
import dev.steertune.simulator.spi.document.Schema;
import java.nio.file.Path;
import java.util.List;
import java.util.ServiceLoader;

/** Another kind of file that a job may name as scenarios. Implementations are found through {@link ServiceLoader}. */
public interface ScenarioSource {
    boolean reads(Path file);

    /** The keys of a job's entry for such a file. */
    Schema options();

    /** The most scenarios that one such file gives for a job's entry, which is a path or a map of options. */
    long mostScenarios(Node entry);

    /**
     * The file's scenarios.
     *
     * @param options the job's entry if it is a map, such as {@code {level: cave.tmx, seed: 2}}; otherwise not present
     */
    List<Node> scenarios(Path file, Node options);
}
