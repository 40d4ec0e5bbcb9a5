package dev.steertune.levels.internal.tiled;

import dev.steertune.simulator.spi.document.Spelling;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.locationtech.jts.geom.util.AffineTransformation;

/**
 * A layer of tiles or objects.
 *
 * @param lineage its groups from the outermost, then the layer itself
 */
record Layer(List<Element> lineage) {
    static List<Layer> of(Element map) {
        List<Layer> layers = new ArrayList<>();
        collect(map, List.of(), layers);
        return layers;
    }

    private static void collect(Element parent, List<Element> groups, List<Layer> layers) {
        for (Element child : parent.children) {
            List<Element> lineage = new ArrayList<>(groups);
            lineage.add(child);
            switch (child.tag) {
                case "group" -> collect(child, lineage, layers);
                case "layer", "objectgroup" -> layers.add(new Layer(lineage));
                default -> {}
            }
        }
    }

    Element element() {
        return lineage.get(lineage.size() - 1);
    }

    boolean holdsTiles() {
        return element().tag.equals("layer");
    }

    boolean isHidden() {
        return lineage.stream().anyMatch(part -> !part.flag("visible", true));
    }

    /** In pixels of the screen, in every orientation. */
    AffineTransformation offset() {
        AffineTransformation offset = new AffineTransformation();
        lineage.forEach(part -> offset.translate(part.number("offsetx", 0), part.number("offsety", 0)));
        return offset;
    }

    /** Whether all of it is solid or none, by the property, name or class of the layer or of its nearest group. */
    Optional<Boolean> declaredSolid() {
        return lineage.stream()
                .flatMap(part -> NamingConventions.declaredSolid(part.properties())
                        .or(() -> NamingConventions.isCollisionLayer(part.get("name"))
                                        || NamingConventions.isCollisionLayer(part.className())
                                ? Optional.of(true)
                                : Optional.empty())
                        .stream())
                .reduce((outer, inner) -> inner);
    }

    /** Whether a user means this layer by its name, a group's name, or a path such as "Dungeon/Walls". */
    boolean answersTo(String typed) {
        return Spelling.fold("/" + path() + "/").contains(Spelling.fold("/" + typed + "/"));
    }

    String path() {
        return lineage.stream().map(part -> part.get("name")).collect(Collectors.joining("/"));
    }

    String description() {
        return (isHidden() ? "hidden " : "") + (holdsTiles() ? "tile" : "object") + " layer " + Element.quoted(path());
    }
}
