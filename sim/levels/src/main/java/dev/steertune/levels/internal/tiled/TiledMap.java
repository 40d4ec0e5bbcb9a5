package dev.steertune.levels.internal.tiled;

import dev.steertune.levels.internal.model.Shape;
import dev.steertune.levels.internal.model.SolidShapes;
import java.nio.file.Path;
import java.util.List;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.util.AffineTransformation;

/** A map's file with the files that it names. */
record TiledMap(Element root, TileGrid grid, Tilesets tilesets, ObjectTemplates templates, List<Layer> layers) {
    private static final long MAX_CELLS = 1 << 24;
    private static final int MAX_LAYERS = 1000;

    static TiledMap read(Path file) {
        SizeLimits limits = new SizeLimits(file);
        Element root = Element.read(file, "map", limits);
        if (!root.has("tilewidth") && root.child("layer").isEmpty()) {
            throw root.error("this is not a Tiled map, as it has no tilewidth and no layers; name a map");
        }
        TileGrid grid = TileGrid.of(root);
        if (grid.cell(0, 0).polygon().getArea() < 0.25) {
            throw root.error("the map's cells have no area; check its tile size and skew");
        }
        List<Layer> layers = Layer.of(root);
        if (layers.size() > MAX_LAYERS) {
            throw SolidShapes.tooLarge(file, "the map has more than " + MAX_LAYERS + " layers");
        }
        long cells = 0;
        for (Layer layer : layers) {
            for (TileChunk chunk : layer.holdsTiles() ? TileChunk.of(layer.element()) : List.<TileChunk>of()) {
                cells += chunk.cells();
                if (cells > MAX_CELLS) {
                    throw chunk.content()
                            .error("the layers would unpack to more than " + MAX_CELLS
                                    + " cells, which is too large; import a smaller part of the map");
                }
            }
        }
        ObjectTemplates templates = new ObjectTemplates(root, limits);
        return new TiledMap(root, grid, new Tilesets(root, root, templates), templates, layers);
    }

    /** The tile's own shapes as they lie in this cell, or else the whole cell. */
    List<Shape> solid(TileType tile, int gid, int column, int row) {
        if (tile.shapes().isEmpty()) {
            return List.of(grid.cell(column, row));
        }
        boolean scaled = tile.drawing().gridSized();
        Coordinate anchor = grid.anchor(column, row);
        AffineTransformation placement = tile.placement(
                        gid,
                        scaled ? root.number("tilewidth", 1) : tile.width(),
                        scaled ? root.number("tileheight", 1) : tile.height(),
                        root.get("orientation").equalsIgnoreCase("hexagonal"))
                .translate(anchor.x, anchor.y);
        return tile.shapes().stream().map(shape -> shape.transformed(placement)).toList();
    }
}
