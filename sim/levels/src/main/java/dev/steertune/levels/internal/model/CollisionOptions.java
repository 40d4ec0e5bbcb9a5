package dev.steertune.levels.internal.model;

import dev.steertune.simulator.spi.document.Node;
import dev.steertune.simulator.spi.document.Schema;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** The options with which a user says what is solid. {@link #SCHEMA} describes each. */
public record CollisionOptions(
        List<String> layers,
        List<String> addedLayers,
        List<String> ignoredLayers,
        List<String> objects,
        List<String> classes,
        List<String> properties,
        List<String> ignoredObjects,
        Optional<Boolean> shapesOnly) {
    private static final Schema NAMES = Schema.some(Schema.NAME, 0);

    static final Schema SCHEMA = Schema.record()
            .may("collision", NAMES, "Only these layers or groups are solid.")
            .may("addCollision", NAMES, "These layers or groups are solid too.")
            .may("ignore", NAMES, "Layers or groups to leave out.")
            .may("object", NAMES, "Only objects or entities with these names are solid.")
            .may("class", NAMES, "Only tiles and objects of these classes, IntGrid values or tags are solid.")
            .may(
                    "property",
                    NAMES,
                    "Only tiles and objects with one of these properties, NAME or NAME=VALUE, are solid.")
            .may("ignoreObject", NAMES, "Names or classes of objects and tiles to leave out.")
            .may("shapesOnly", Schema.FLAG, "Whether a tile without a collision shape is open; guessed by default.");

    static CollisionOptions read(Node options) {
        return new CollisionOptions(
                names(options.get("collision")),
                names(options.get("addCollision")),
                names(options.get("ignore")),
                names(options.get("object")),
                names(options.get("class")),
                names(options.get("property")),
                names(options.get("ignoreObject")),
                options.get("shapesOnly").optional(Node::bool));
    }

    static List<String> names(Node list) {
        return list.items().stream().map(Node::text).toList();
    }

    public boolean isEmpty() {
        return shapesOnly.isEmpty()
                && Stream.of(layers, addedLayers, ignoredLayers, objects, classes, properties, ignoredObjects)
                        .allMatch(List::isEmpty);
    }
}
