package dev.steertune.simulator;

import dev.steertune.simulator.spi.controller.BuiltinSteeringTypes;
import dev.steertune.simulator.spi.document.Documents;
import dev.steertune.simulator.spi.params.ParameterFile;
import dev.steertune.steering.ControllerSpec;
import java.nio.file.Path;
import java.util.Set;

/**
 * Loads a parameter file into controllers for a game.
 *
 * <pre>{@code
 * ControllerSpec spec = Parameters.load(Path.of("params.json")).controller("default");
 * Controller controller = spec.forBody(new Body(0.25, 2, 6), 1 / 60.0).create(seed);
 * }</pre>
 */
public final class Parameters {
    private final ParameterFile file;

    private Parameters(ParameterFile file) {
        this.file = file;
    }

    /**
     * Reads a YAML or JSON file for the built-in engine.
     *
     * @throws InputException if it cannot be read or is not valid
     */
    public static Parameters load(Path file) {
        return new Parameters(ParameterFile.read(Documents.read(file), BuiltinSteeringTypes.INSTANCE));
    }

    /** The groups that have a controller of their own, which may include "default". */
    public Set<String> groups() {
        return file.controllers().keySet();
    }

    /** A group's controller, or the default one if it has none. */
    public ControllerSpec controller(String group) {
        return file.controllerOf(group);
    }
}
