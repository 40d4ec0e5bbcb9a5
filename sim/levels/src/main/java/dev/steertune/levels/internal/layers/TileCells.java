package dev.steertune.levels.internal.layers;

import dev.steertune.levels.internal.model.Shape;
import java.util.List;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.util.AffineTransformation;

/** The content of a layer of tiles. A tile is a number that only this layer interprets, and 0 is an empty cell. */
public record TileCells(List<Block> blocks, TileGrid grid, AffineTransformation offset, Palette palette)
        implements MapLayer.Content {

    /** A rectangle of cells, row by row. */
    @SuppressWarnings("ArrayRecordComponent")
    public record Block(int left, int top, int width, int height, int[] tiles) {}

    /** What the numbers stand for. */
    public interface Palette {
        SolidityAttributes kind(int tile);

        /** Where the collision shapes of a tile that has some lie in this cell. */
        default List<Shape> shapes(int tile, int column, int row) {
            return List.of();
        }
    }

    Coordinate centre(int column, int row) {
        return Shape.moved(grid.cell(column, row).bounds().centre(), offset);
    }
}
