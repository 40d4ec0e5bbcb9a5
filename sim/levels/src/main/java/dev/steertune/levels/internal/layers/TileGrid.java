package dev.steertune.levels.internal.layers;

import dev.steertune.levels.internal.model.Shape;
import org.locationtech.jts.algorithm.locate.SimplePointInAreaLocator;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.util.AffineTransformation;

/** Where an editor draws a map's cells and objects, in pixels with y down. */
public sealed interface TileGrid {
    /** From the coordinates that the file gives for objects. */
    AffineTransformation projection();

    /** The bottom left corner of the image of the tile in a cell. */
    Coordinate anchor(int column, int row);

    Shape.Area cell(int column, int row);

    /** The column and row of the cell that holds a point. */
    Coordinate cellAt(Coordinate point);

    /** The outline of a range of columns and rows, both ends included. */
    Shape.Area outline(Envelope cells);

    /** Rectangles in the file's coordinates, projected: orthogonal, isometric or oblique. */
    record Slanted(double width, double height, AffineTransformation projection, double anchorShift)
            implements TileGrid {
        public static Slanted skewed(double width, double height, double skewX, double skewY) {
            return new Slanted(width, height, AffineTransformation.shearInstance(skewX / height, skewY / width), 0);
        }

        /** The file measures both axes in tile heights, from the map's top corner. */
        public static Slanted isometric(double width, double height, int rows) {
            double across = width / height / 2;
            return new Slanted(
                    height,
                    height,
                    new AffineTransformation(across, -across, rows * width / 2, 0.5, 0.5, 0),
                    height / 2);
        }

        @Override
        public Coordinate anchor(int column, int row) {
            Coordinate corner = Shape.moved(new Coordinate(column * width, (row + 1) * height), projection);
            return new Coordinate(corner.x, corner.y + anchorShift);
        }

        @Override
        public Shape.Area cell(int column, int row) {
            return outline(new Envelope(column, column, row, row));
        }

        @Override
        public Coordinate cellAt(Coordinate point) {
            Coordinate flat = projection.isIdentity() ? point : Shape.moved(point, Shape.inverse(projection));
            return new Coordinate(Math.floor(flat.x / width), Math.floor(flat.y / height));
        }

        @Override
        public Shape.Area outline(Envelope cells) {
            return Shape.box(
                            cells.getMinX() * width,
                            cells.getMinY() * height,
                            (cells.getWidth() + 1) * width,
                            (cells.getHeight() + 1) * height)
                    .transformed(projection);
        }
    }

    /** Hexagons, or diamonds when their straight side has no length, with every other row or column shifted. */
    record Staggered(double width, double height, double side, boolean byColumn, boolean even) implements TileGrid {
        @Override
        public AffineTransformation projection() {
            return new AffineTransformation();
        }

        @Override
        public Coordinate anchor(int column, int row) {
            double shift = (((byColumn ? column : row) & 1) == 0) == even ? 0.5 : 0;
            return byColumn
                    ? new Coordinate(column * step(width), (row + shift + 1) * height)
                    : new Coordinate((column + shift) * width, row * step(height) + height);
        }

        @Override
        public Shape.Area cell(int column, int row) {
            Coordinate anchor = anchor(column, row);
            double x = Math.floor((width - (byColumn ? side : 0)) / 2);
            double y = Math.floor((height - (byColumn ? 0 : side)) / 2);
            return Shape.polygon(
                            new Coordinate(0, y),
                            new Coordinate(x, 0),
                            new Coordinate(width - x, 0),
                            new Coordinate(width, y),
                            new Coordinate(width, height - y),
                            new Coordinate(width - x, height),
                            new Coordinate(x, height),
                            new Coordinate(0, height - y))
                    .transformed(AffineTransformation.translationInstance(anchor.x, anchor.y - height));
        }

        @Override
        public Coordinate cellAt(Coordinate point) {
            int column = (int) Math.floor(point.x / (byColumn ? step(width) : width));
            int row = (int) Math.floor(point.y / (byColumn ? height : step(height)));
            for (int i = 0; i < 3; i++) {
                // The point is in the cell that starts there, or in a neighbour to the left or above.
                int x = column - (i == 1 ? 0 : 1);
                int y = row - (i == 0 ? 0 : 1);
                if (SimplePointInAreaLocator.isContained(point, cell(x, y).polygon())) {
                    return new Coordinate(x, y);
                }
            }
            return new Coordinate(column, row);
        }

        /** From one staggered row or column to the next. Tiled rounds the slanted part down to whole pixels. */
        private double step(double size) {
            return Math.floor((size - side) / 2) + side;
        }

        @Override
        public Shape.Area outline(Envelope cells) {
            int left = (int) cells.getMinX();
            int top = (int) cells.getMinY();
            int right = (int) cells.getMaxX();
            int bottom = (int) cells.getMaxY();
            // Of two diagonal neighbours one is shifted, so two at each end show how far the cells reach.
            Envelope box = cell(left, top).bounds();
            box.expandToInclude(
                    cell(Math.min(left + 1, right), Math.min(top + 1, bottom)).bounds());
            box.expandToInclude(
                    cell(Math.max(right - 1, left), Math.max(bottom - 1, top)).bounds());
            box.expandToInclude(cell(right, bottom).bounds());
            return Shape.box(box);
        }
    }
}
