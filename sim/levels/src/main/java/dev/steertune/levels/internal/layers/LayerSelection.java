package dev.steertune.levels.internal.layers;

import dev.steertune.levels.internal.model.CollisionOptions;
import dev.steertune.levels.internal.model.Label;
import dev.steertune.levels.internal.model.NameKeywords;
import dev.steertune.levels.internal.model.SolidProperties;
import dev.steertune.simulator.InputException;
import dev.steertune.simulator.spi.document.NameMatcher;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Applies the user's collision options to all the layers of one file, and refuses a name that matches nothing. */
public final class LayerSelection {
    private static final int NAMES_SHOWN = 30;

    /** How much of a layer is solid. */
    enum Use {
        /** All but what is evidently passable. */
        ALL,
        /** Only what has a collision shape, or a property, name or class that says so. */
        MARKED,
        /** Only what the user has chosen by name, class or property. */
        CHOSEN,
        NONE
    }

    final CollisionOptions options;

    private final Path file;
    private final List<MapLayer> layers;
    private final Set<Label> seen = new HashSet<>();

    public LayerSelection(Path file, List<MapLayer> layers, CollisionOptions options) {
        this.file = file;
        this.layers = layers;
        this.options = options;
        Stream.of(options.layers(), options.addedLayers(), options.ignoredLayers())
                .flatMap(List::stream)
                .filter(typed -> layers.stream().noneMatch(layer -> layer.answersTo(typed)))
                .findFirst()
                .ifPresent(typed -> {
                    throw refusal("no layer is called " + Label.named(typed).quoted() + "; name one of these");
                });
    }

    boolean isIgnored(MapLayer layer) {
        return options.ignoredLayers().stream().anyMatch(layer::answersTo);
    }

    /** Whether the user has left this layer to the importer. */
    boolean isGuessed(MapLayer layer) {
        return options.layers().isEmpty() && !hasFilter() && !isAmong(options.addedLayers(), layer);
    }

    Use use(MapLayer layer) {
        if (isGuessed(layer)) {
            return guessedUse(layer);
        } else if (isAmong(options.addedLayers(), layer)) {
            return Use.ALL;
        } else if (options.layers().isEmpty()) {
            return Use.CHOSEN;
        } else if (!isAmong(options.layers(), layer)) {
            return Use.NONE;
        }
        // Tiles have no names, so --object leaves a tile layer whole.
        return hasTileFilter() || (hasFilter() && layer.holdsObjects()) ? Use.CHOSEN : Use.ALL;
    }

    /** By the property, name or class of the layer, or else of its nearest group that has one. */
    private static Use guessedUse(MapLayer layer) {
        Use use = Use.MARKED;
        for (Label part : layer.lineage()) {
            Optional<Boolean> declared = part.declaredSolid();
            if (declared.isPresent()) {
                use = declared.get() ? Use.ALL : Use.NONE;
            } else if (part.namesSolidLayer() && layer.type() != MapLayer.Type.AUTO) {
                use = Use.ALL;
            } else if (use == Use.ALL && part.mentions(NameKeywords.SCENERY)) {
                use = Use.MARKED;
            }
        }
        return use;
    }

    /** A group's name leaves out its shadows and decoration. */
    private static boolean isAmong(List<String> typed, MapLayer layer) {
        return typed.stream()
                .anyMatch(layer.label().mentions(NameKeywords.SCENERY) ? layer::isCalled : layer::answersTo);
    }

    /** Whether the user has left this out. Every tile and object must pass through here. */
    boolean isIgnored(Label label) {
        seen.add(label);
        return options.ignoredObjects().stream().anyMatch(typed -> hasName(label, typed) || hasClass(label, typed));
    }

    boolean isChosen(Label label) {
        return options.objects().stream().anyMatch(typed -> hasName(label, typed))
                || options.classes().stream().anyMatch(typed -> hasClass(label, typed))
                || options.properties().stream().anyMatch(typed -> hasProperty(label, typed));
    }

    /** Call it when all the layers have been read. */
    public void check(boolean foundSolids) {
        Function<Label, Stream<String>> names = label -> Stream.of(label.name());
        check(options.objects(), LayerSelection::hasName, "name", names);
        check(options.classes(), LayerSelection::hasClass, "class", label -> label.classes().stream());
        check(
                options.properties(),
                LayerSelection::hasProperty,
                "property",
                label -> label.properties().entrySet().stream()
                        .map(property -> property.getKey() + "=" + property.getValue()));
        check(
                options.ignoredObjects(),
                (label, typed) -> hasName(label, typed) || hasClass(label, typed),
                "name or class",
                label -> Stream.concat(names.apply(label), label.classes().stream()));
        if (!foundSolids) {
            throw refusal(
                    options.layers().isEmpty() && !hasFilter()
                            ? "found no collision: no layer, object or value has a name such as 'collision', 'solid' or"
                                    + " 'walls', and no tile has a shape or a property such as 'collides'."
                                    + " Name the solid layer with --collision LAYER (in a job, collision: LAYER)"
                            : "nothing in the chosen layers is solid; give --collision another");
        }
    }

    private void check(
            List<String> wanted,
            BiPredicate<Label, String> matches,
            String what,
            Function<Label, Stream<String>> known) {
        for (String typed : wanted) {
            if (seen.stream().noneMatch(label -> matches.test(label, typed))) {
                String others = seen.stream()
                        .flatMap(known)
                        .filter(name -> !name.isEmpty())
                        .distinct()
                        .sorted()
                        .limit(NAMES_SHOWN)
                        .map(name -> Label.named(name).quoted())
                        .collect(Collectors.joining(", "));
                throw new InputException(file + ": no tile or object has the " + what + " "
                        + Label.named(typed).quoted()
                        + (others.isEmpty()
                                ? ", or any other; choose a layer with --collision"
                                : "; use one of " + others));
            }
        }
    }

    private boolean hasFilter() {
        return hasTileFilter() || !options.objects().isEmpty();
    }

    private boolean hasTileFilter() {
        return !options.classes().isEmpty() || !options.properties().isEmpty();
    }

    private static boolean hasName(Label label, String typed) {
        return !label.name().isEmpty() && NameMatcher.fold(label.name()).equals(NameMatcher.fold(typed));
    }

    private static boolean hasClass(Label label, String typed) {
        return NameMatcher.match(typed, label.classes()).isPresent();
    }

    private static boolean hasProperty(Label label, String typed) {
        return label.properties().entrySet().stream().anyMatch(property -> SolidProperties.matches(property, typed));
    }

    private InputException refusal(String problem) {
        return new InputException(file + ": " + problem
                + (layers.isEmpty() ? ". The map has no layers of tiles or objects" : ":")
                + layers.stream()
                        .map(layer -> "\n  " + layer.description())
                        .distinct()
                        .collect(Collectors.joining()));
    }
}
