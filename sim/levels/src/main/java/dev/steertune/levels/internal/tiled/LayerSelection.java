package dev.steertune.levels.internal.tiled;

import dev.steertune.levels.internal.model.ImportOptions;
import dev.steertune.simulator.InputException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Decides how much of each layer is solid, from the user's options or else from the map. */
record LayerSelection(Path file, List<Layer> layers, ImportOptions options) {
    enum Use {
        ALL,
        /** Only what has a collision shape or a property that says so. */
        MARKED,
        NONE
    }

    void checkNames() {
        Stream.concat(options.collision().stream(), options.ignore().stream())
                .filter(typed -> layers.stream().noneMatch(layer -> layer.answersTo(typed)))
                .findFirst()
                .ifPresent(typed -> {
                    throw refusal("no layer is called " + Element.quoted(typed) + "; name one of these");
                });
    }

    boolean isIgnored(Layer layer) {
        return options.ignore().stream().anyMatch(layer::answersTo);
    }

    Use use(Layer layer) {
        if (!options.collision().isEmpty()) {
            return options.collision().stream().anyMatch(layer::answersTo) ? Use.ALL : Use.NONE;
        }
        return layer.declaredSolid().map(solid -> solid ? Use.ALL : Use.NONE).orElse(Use.MARKED);
    }

    InputException nothingSolid() {
        return refusal(
                options.collision().isEmpty()
                        ? "found no collision: no layer with a name such as 'collision', 'solid' or 'walls' holds any,"
                                + " and no tile has a shape or a property such as 'collides'."
                                + " Name the solid layer with --collision LAYER (in a job, collision: LAYER)"
                        : "nothing in the chosen layers is solid; give --collision another");
    }

    private InputException refusal(String problem) {
        return new InputException(file + ": " + problem
                + (layers.isEmpty() ? ". The map has no layers of tiles or objects" : ":")
                + layers.stream().map(layer -> "\n  " + layer.description()).collect(Collectors.joining()));
    }
}
