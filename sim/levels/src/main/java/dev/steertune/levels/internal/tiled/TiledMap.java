package dev.steertune.levels.internal.tiled;

import dev.steertune.levels.internal.layers.SolidityAttributes;
import dev.steertune.levels.internal.layers.TileCells;
import dev.steertune.levels.internal.layers.TileGrid;
import dev.steertune.levels.internal.model.Shape;
import dev.steertune.levels.internal.model.SolidShapes;
import java.nio.file.Path;
import java.util.List;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.util.AffineTransformation;

/** A map's file with the files that it names. */
record TiledMap(TiledElement root, TileGrid grid, Tilesets tilesets, ObjectTemplates templates, List<Layer> layers)
        implements TileCells.Palette {
    private static final long MAX_CELLS = 1 << 24;
    private static final int MAX_LAYERS = 1000;

    static TiledMap read(Path file) {
        SizeLimits limits = new SizeLimits(file);
        TiledElement root = TiledElement.read(file, "map", limits);
        if (!root.has("tilewidth") && root.child("layer").isEmpty()) {
            throw root.error(
                    "this is not a Tiled map, as it has no tilewidth and no layers; name a Tiled map, an LDtk project or a saved level");
        }
        TileGrid grid = grid(root);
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

    private static TileGrid grid(TiledElement map) {
        double width = map.whole("tilewidth", 1);
        double height = map.whole("tileheight", 1);
        return switch (map.choice("orientation", "orthogonal", "isometric", "staggered", "hexagonal", "oblique")) {
            case "isometric" -> TileGrid.Slanted.isometric(width, height, map.whole("height", 0));
            case "staggered" -> staggered(map, 0);
            case "hexagonal" -> staggered(map, map.number("hexsidelength", 0));
            case "oblique" -> TileGrid.Slanted.skewed(width, height, map.number("skewx", 0), map.number("skewy", 0));
            default -> TileGrid.Slanted.skewed(width, height, 0, 0);
        };
    }

    /** Tiled rounds these cells down to an even size. */
    private static TileGrid staggered(TiledElement map, double side) {
        return new TileGrid.Staggered(
                map.whole("tilewidth", 1) & ~1,
                map.whole("tileheight", 1) & ~1,
                side,
                map.choice("staggeraxis", "y", "x").equals("x"),
                map.choice("staggerindex", "odd", "even").equals("even"));
    }

    @Override
    public SolidityAttributes kind(int gid) {
        TileType tile = tilesets.tile(gid);
        return new SolidityAttributes(tile.label(), tile.form());
    }

    @Override
    public List<Shape> shapes(int gid, int column, int row) {
        TileType tile = tilesets.tile(gid);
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
