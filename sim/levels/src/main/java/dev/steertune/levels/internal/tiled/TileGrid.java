package dev.steertune.levels.internal.tiled;

import dev.steertune.levels.internal.model.Shape;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.util.AffineTransformation;

/** Where Tiled draws a map's cells and objects, in pixels with y down. */
sealed interface TileGrid {
    static TileGrid of(Element map) {
        double width = map.whole("tilewidth", 1);
        double height = map.whole("tileheight", 1);
        return switch (map.choice("orientation", "orthogonal", "isometric", "staggered", "hexagonal", "oblique")) {
            case "isometric" -> Slanted.isometric(width, height, map.whole("height", 0));
            case "staggered" -> Staggered.of(map, 0);
            case "hexagonal" -> Staggered.of(map, map.number("hexsidelength", 0));
            case "oblique" -> Slanted.skewed(width, height, map.number("skewx", 0), map.number("skewy", 0));
            default -> Slanted.skewed(width, height, 0, 0);
        };
    }

    /** From the coordinates that the file gives for objects. */
    AffineTransformation projection();

    /** The bottom left corner of the image of the tile in a cell. */
    Coordinate anchor(int column, int row);

    Shape.Area cell(int column, int row);

    /** The outline of a range of columns and rows, both ends included. */
    Shape.Area outline(Envelope cells);

    /** Rectangles in the file's coordinates, projected: orthogonal, isometric or oblique. */
    record Slanted(double width, double height, AffineTransformation projection, double anchorShift)
            implements TileGrid {
        static Slanted skewed(double width, double height, double skewX, double skewY) {
            return new Slanted(width, height, AffineTransformation.shearInstance(skewX / height, skewY / width), 0);
        }

        /** The file measures both axes in tile heights, from the map's top corner. */
        static Slanted isometric(double width, double height, int rows) {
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
        static Staggered of(Element map, double side) {
            return new Staggered(
                    map.whole("tilewidth", 1),
                    map.whole("tileheight", 1),
                    side,
                    map.choice("staggeraxis", "y", "x").equals("x"),
                    map.choice("staggerindex", "odd", "even").equals("even"));
        }

        @Override
        public AffineTransformation projection() {
            return new AffineTransformation();
        }

        @Override
        public Coordinate anchor(int column, int row) {
            double shift = (((byColumn ? column : row) & 1) == 0) == even ? 0.5 : 0;
            return byColumn
                    ? new Coordinate(column * (width + side) / 2, (row + shift + 1) * height)
                    : new Coordinate((column + shift) * width, row * (height + side) / 2 + height);
        }

        @Override
        public Shape.Area cell(int column, int row) {
            Coordinate anchor = anchor(column, row);
            double x = (width - (byColumn ? side : 0)) / 2;
            double y = (height - (byColumn ? 0 : side)) / 2;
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
            return Shape.box(box.getMinX(), box.getMinY(), box.getWidth(), box.getHeight());
        }
    }
}
