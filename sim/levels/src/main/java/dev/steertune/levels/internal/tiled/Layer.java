package dev.steertune.levels.internal.tiled;

import dev.steertune.levels.internal.layers.MapLayer;
import dev.steertune.levels.internal.layers.TileCells;
import java.util.ArrayList;
import java.util.List;
import org.locationtech.jts.geom.util.AffineTransformation;

/**
 * A layer of tiles or objects.
 *
 * @param lineage its groups from the outermost, then the layer itself
 */
record Layer(List<TiledElement> lineage) {
    static List<Layer> of(TiledElement map) {
        List<Layer> layers = new ArrayList<>();
        collect(map, List.of(), layers);
        return layers;
    }

    private static void collect(TiledElement parent, List<TiledElement> groups, List<Layer> layers) {
        for (TiledElement child : parent.children) {
            List<TiledElement> lineage = new ArrayList<>(groups);
            lineage.add(child);
            switch (child.tag) {
                case "group" -> collect(child, lineage, layers);
                case "layer", "objectgroup" -> layers.add(new Layer(lineage));
                default -> {}
            }
        }
    }

    TiledElement element() {
        return lineage.get(lineage.size() - 1);
    }

    boolean holdsTiles() {
        return element().tag.equals("layer");
    }

    MapLayer toMapLayer(TiledMap map) {
        return new MapLayer(
                holdsTiles() ? MapLayer.Type.TILE : MapLayer.Type.OBJECT,
                lineage.stream().map(TiledElement::label).toList(),
                lineage.stream().anyMatch(part -> !part.flag("visible", true)),
                () -> holdsTiles() ? tiles(map) : objects(map));
    }

    private TileCells tiles(TiledMap map) {
        return new TileCells(
                TileChunk.of(element()).stream().map(TileChunk::decode).toList(), map.grid(), offset(), map);
    }

    private MapLayer.ObjectList objects(TiledMap map) {
        AffineTransformation offset = offset();
        return new MapLayer.ObjectList(element().children("object").stream()
                .map(instance -> map.templates()
                        .object(instance, map.tilesets())
                        .place(map.grid().projection(), offset))
                .toList());
    }

    /** In pixels of the screen, in every orientation. */
    private AffineTransformation offset() {
        AffineTransformation offset = new AffineTransformation();
        lineage.forEach(part -> offset.translate(part.number("offsetx", 0), part.number("offsety", 0)));
        return offset;
    }
}
