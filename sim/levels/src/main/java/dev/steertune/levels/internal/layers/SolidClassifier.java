package dev.steertune.levels.internal.layers;

import static dev.steertune.levels.internal.model.NameKeywords.ACTOR;
import static dev.steertune.levels.internal.model.NameKeywords.BARRIER;
import static dev.steertune.levels.internal.model.NameKeywords.COLLISION;
import static dev.steertune.levels.internal.model.NameKeywords.GROUND;
import static dev.steertune.levels.internal.model.NameKeywords.HAZARD;
import static dev.steertune.levels.internal.model.NameKeywords.MAYBE_COLLISION;
import static dev.steertune.levels.internal.model.NameKeywords.OPENING;
import static dev.steertune.levels.internal.model.NameKeywords.OVERHEAD;
import static dev.steertune.levels.internal.model.NameKeywords.SCENERY;
import static dev.steertune.levels.internal.model.NameKeywords.SENSOR;
import static dev.steertune.levels.internal.model.NameKeywords.SIGN;
import static dev.steertune.levels.internal.model.NameKeywords.STRUCTURE;

import dev.steertune.levels.internal.model.Label;
import dev.steertune.levels.internal.model.SolidProperties;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Decides which kinds of tile or object in one layer are solid, and warns where it has to guess. */
final class SolidClassifier {
    private static final int NAMES_SHOWN = 5;
    /** From this share of tiles with shapes, the others may be meant to be open. */
    private static final double DOUBTFUL_SHARE = 0.25;

    private final MapLayer layer;
    private final LayerSelection selection;
    private final Map<SolidityAttributes, Integer> counts;
    private final List<String> warnings;
    private final Set<SolidityAttributes> solid = new LinkedHashSet<>();

    private SolidClassifier(
            MapLayer layer, LayerSelection selection, Map<SolidityAttributes, Integer> counts, List<String> warnings) {
        this.layer = layer;
        this.selection = selection;
        this.counts = counts;
        this.warnings = warnings;
    }

    /** Takes how many of each kind the layer holds. */
    static Set<SolidityAttributes> solidKinds(
            MapLayer layer, LayerSelection selection, Map<SolidityAttributes, Integer> counts, List<String> warnings) {
        return new SolidClassifier(layer, selection, counts, warnings).classify();
    }

    private Set<SolidityAttributes> classify() {
        switch (selection.use(layer)) {
            case CHOSEN -> add(kind -> selection.isChosen(kind.label()));
            case MARKED -> {
                add(this::isMarked);
                warnOfOmissions();
            }
            case ALL -> {
                add(kind -> !kind.label().isPassable());
                if (layer.holdsObjects()) {
                    removeActors();
                } else {
                    removeOpenings();
                }
            }
            case NONE -> {}
        }
        if (selection.options.shapesOnly().orElse(false)) {
            solid.removeIf(kind -> kind.form() == SolidityAttributes.Form.TILE);
        }
        return solid;
    }

    private void add(Predicate<SolidityAttributes> test) {
        counts.keySet().stream()
                .filter(SolidityAttributes::hasSize)
                .filter(test)
                .forEach(solid::add);
    }

    private boolean isMarked(SolidityAttributes kind) {
        Label label = kind.label();
        if (layer.holdsObjects() && (label.role().isPresent() || (label.isAnonymous() && isMarkerLayer()))) {
            return false;
        }
        return label.declaredSolid()
                .orElseGet(() -> kind.hasShapes() ? !label.isPassable() : label.namesSolid() && !label.mentions(ACTOR));
    }

    private boolean isMarkerLayer() {
        return layer.label().role().isPresent();
    }

    /** A game often keeps its enemies and items beside its walls, and tells them apart by name. */
    private void removeActors() {
        boolean mixed = counts.keySet().stream().anyMatch(kind -> isActor(kind.label()));
        boolean wallsAreNamed = solid.stream().anyMatch(SolidClassifier::saysSolid);
        Predicate<SolidityAttributes> unknown = kind -> !saysSolid(kind)
                && !kind.hasShapes()
                && !kind.label().isAnonymous()
                && !kind.label().mentions(STRUCTURE, HAZARD, GROUND, MAYBE_COLLISION);
        remove(
                kind -> !saysSolid(kind) && (isActor(kind.label()) || (mixed && wallsAreNamed && unknown.test(kind))),
                "they look like characters or items. Name all the solid objects with --object or --class");
        String doubtful = mixed || wallsAreNamed ? names(solid.stream().filter(unknown)) : "";
        if (!doubtful.isEmpty()) {
            warnings.add("took " + doubtful + " in " + layer.description()
                    + " as solid; leave out a character or item with --ignore-object");
        }
    }

    private static boolean isActor(Label label) {
        return (label.mentions(ACTOR, SIGN) || label.role().isPresent())
                && !label.mentions(STRUCTURE)
                && !label.namesSolid();
    }

    private static boolean saysSolid(SolidityAttributes kind) {
        return kind.label().declaredSolid().orElseGet(kind.label()::namesSolid);
    }

    /** A game goes by the tiles' shapes, by a property, or by the layer. Most of the tiles show which. */
    private void removeOpenings() {
        boolean wallsAreNamed = solid.stream().anyMatch(kind -> kind.label().namesSolid());
        remove(
                kind -> !kind.hasShapes()
                        && !saysSolid(kind)
                        && (kind.label().mentions(OPENING)
                                || (wallsAreNamed && kind.label().mentions(GROUND))),
                "they look passable. Name all the solid kinds with --class");
        if (selection.isGuessed(layer) && layer.label().mentions(OVERHEAD) && !solid.isEmpty()) {
            warnings.add("took " + layer.description() + " as solid; if agents pass under it, give --ignore "
                    + layer.quotedPath());
        }
        if (selection.options.shapesOnly().isPresent()) {
            return;
        }
        Predicate<SolidityAttributes> plain = kind -> !kind.hasShapes() && !saysSolid(kind);
        double byShape = share(SolidityAttributes::hasShapes);
        double byProperty = share(kind -> kind.label().declaredSolid().isPresent());
        String mark = byShape >= byProperty ? "a collision shape" : "a solid property";
        boolean declared =
                layer.lineage().stream().anyMatch(it -> it.declaredSolid().orElse(false));
        if (Math.max(byShape, byProperty) < DOUBTFUL_SHARE || solid.stream().noneMatch(plain)) {
            return;
        } else if (Math.max(byShape, byProperty) > 0.5 && !declared) {
            solid.removeIf(plain);
            warnings.add("most tiles in " + layer.description() + " have " + mark
                    + ", so those without one are left open as doorways; to fill them, give --no-shapes-only");
        } else {
            warnings.add("tiles in " + layer.description() + " fill their cells even without " + mark
                    + "; if they are doorways, give " + (byShape >= byProperty ? "--shapes-only" : "--property NAME"));
        }
    }

    private double share(Predicate<SolidityAttributes> test) {
        double all =
                solid.stream().mapToLong(kind -> counts.getOrDefault(kind, 0)).sum();
        return solid.stream()
                        .filter(test)
                        .mapToLong(kind -> counts.getOrDefault(kind, 0))
                        .sum()
                / Math.max(1, all);
    }

    private void remove(Predicate<SolidityAttributes> test, String reason) {
        List<SolidityAttributes> removed = solid.stream().filter(test).toList();
        removed.forEach(solid::remove);
        if (!removed.isEmpty()) {
            warnings.add("left out " + names(removed.stream()) + " in " + layer.description() + ": " + reason);
        }
    }

    private void warnOfOmissions() {
        List<SolidityAttributes> open = counts.keySet().stream()
                .filter(kind -> kind.hasSize() && !solid.contains(kind))
                .filter(kind ->
                        kind.label().declaredSolid().isEmpty() && !kind.label().isPassable())
                .toList();
        if (open.isEmpty()) {
            return;
        }
        String remedy = "; to make all of the layer solid, give --add-collision " + layer.quotedPath();
        String properties =
                listed(Stream.concat(layer.lineage().stream(), open.stream().map(SolidityAttributes::label))
                        .flatMap(label -> label.properties().entrySet().stream())
                        .filter(SolidProperties::isUnclear)
                        .map(property -> Label.named(property.getKey() + "=" + property.getValue())
                                .quoted())
                        .sorted());
        if (!properties.isEmpty()) {
            warnings.add("the property " + properties + " in " + layer.description()
                    + " may mean collision, and is not used; if it does, give --property NAME=VALUE");
        }
        String things = names(open.stream()
                .filter(kind -> kind.label().mentions(COLLISION, BARRIER, STRUCTURE, HAZARD))
                .filter(kind -> kind.label().role().isEmpty() && !kind.label().mentions(SCENERY, SIGN)));
        if (solid.isEmpty() && looksLikeCollision(open)) {
            warnings.add(layer.description() + " may hold collision, and is left out" + remedy);
        } else if (!things.isEmpty()) {
            warnings.add(things + " in " + layer.description()
                    + " may be solid, and is left out; name all the solid kinds with --object or --class");
        } else if (open.stream()
                        .anyMatch(kind -> kind.form() == SolidityAttributes.Form.OUTLINE
                                && kind.label().isAnonymous())
                && !isMarkerLayer()
                && !layer.label().mentions(ACTOR, SENSOR, SIGN, SCENERY)) {
            warnings.add("shapes without a name in " + layer.description() + " are left out" + remedy);
        }
    }

    private boolean looksLikeCollision(List<SolidityAttributes> open) {
        Label label = layer.label();
        if (layer.type() == MapLayer.Type.AUTO) {
            return false;
        } else if (label.mentions(SCENERY)) {
            return layer.lineage().stream().anyMatch(Label::namesSolidLayer);
        }
        return label.mentions(MAYBE_COLLISION, STRUCTURE, HAZARD)
                || (layer.type() == MapLayer.Type.INT_GRID
                        && !label.mentions(GROUND)
                        && open.stream().noneMatch(kind -> kind.label().mentions(GROUND, OPENING)));
    }

    private static String names(Stream<SolidityAttributes> kinds) {
        return listed(kinds.map(kind -> kind.label().quoted()));
    }

    private static String listed(Stream<String> names) {
        List<String> first = names.distinct().limit(NAMES_SHOWN + 1).toList();
        return first.stream().limit(NAMES_SHOWN).collect(Collectors.joining(", "))
                + (first.size() > NAMES_SHOWN ? " and more" : "");
    }
}
