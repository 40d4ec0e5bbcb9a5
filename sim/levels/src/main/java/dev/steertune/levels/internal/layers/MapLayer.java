package dev.steertune.levels.internal.layers;

import dev.steertune.levels.internal.model.Label;
import dev.steertune.simulator.spi.document.NameMatcher;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Collectors;

/**
 * A layer of tiles or of objects. Its content is read on demand, so a fault in an ignored layer does no harm.
 *
 * @param lineage its groups from the outermost, then the layer itself
 */
public record MapLayer(Type type, List<Label> lineage, boolean hidden, Supplier<Content> content) {
    public enum Type {
        TILE("tile", "tile"),
        OBJECT("object", "object"),
        INT_GRID("IntGrid", "cell"),
        /** Tiles that the editor derives from another layer. */
        AUTO("auto", "tile"),
        ENTITY("entity", "object");

        private final String title;
        final String item;

        Type(String title, String item) {
            this.title = title;
            this.item = item;
        }
    }

    /** In pixels of the screen, with y down. */
    public sealed interface Content permits TileCells, ObjectList {}

    public record ObjectList(List<PlacedObject> objects) implements Content {}

    Label label() {
        return lineage.get(lineage.size() - 1);
    }

    boolean holdsObjects() {
        return type == Type.OBJECT || type == Type.ENTITY;
    }

    /** Whether a user means this layer by its name, a group's name, or a path such as "Dungeon/Walls". */
    boolean answersTo(String typed) {
        return NameMatcher.fold("/" + path() + "/").contains(NameMatcher.fold("/" + typed + "/"));
    }

    /** The same, but not by way of a group. */
    boolean isCalled(String typed) {
        return NameMatcher.fold("/" + path()).endsWith(NameMatcher.fold("/" + typed));
    }

    String quotedPath() {
        return "'" + NameMatcher.abridged(path()) + "'";
    }

    String description() {
        return (hidden ? "hidden " : "") + type.title + " layer " + quotedPath();
    }

    private String path() {
        return lineage.stream().map(Label::name).collect(Collectors.joining("/"));
    }
}
