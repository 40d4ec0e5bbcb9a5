package dev.steertune.levels.internal.tiled;

import dev.steertune.levels.internal.layers.SolidityAttributes;
import dev.steertune.levels.internal.model.Label;
import dev.steertune.levels.internal.model.Shape;
import java.util.List;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.util.AffineTransformation;

/**
 * What a tileset says of one tile.
 *
 * @param shapes its own collision shapes, from the top left of its image
 */
record TileType(TileType.Drawing drawing, double width, double height, Label label, List<Shape> shapes) {
    private static final int FLIP_X = 1 << 31;
    private static final int FLIP_Y = 1 << 30;
    private static final int DIAGONAL = 1 << 29;
    private static final int HEX_120 = 1 << 28;

    /**
     * How a tileset has its tiles drawn.
     *
     * @param alignment which point of a tile object its position names
     * @param gridSized whether a tile in a layer is scaled to the map's cells
     */
    record Drawing(Coordinate offset, String alignment, boolean gridSized, boolean keepsAspect) {}

    /** A global tile id with its flip flags; some exporters write it with a sign. */
    static int gid(TiledElement place, String digits) {
        try {
            long gid = Long.parseLong(digits.indexOf('.') < 0 ? digits : digits.replaceFirst("\\.0*+$", ""));
            if (gid >= Integer.MIN_VALUE && gid >>> Integer.SIZE == (gid < 0 ? 0xFFFFFFFFL : 0)) {
                return (int) gid;
            }
        } catch (NumberFormatException e) {
            // Refused below, as a number out of range is.
        }
        throw place.error(TiledElement.quoted(digits) + " is not a tile's number; save the map from Tiled again");
    }

    SolidityAttributes.Form form() {
        return shapes.isEmpty() ? SolidityAttributes.Form.TILE : SolidityAttributes.Form.SHAPED_TILE;
    }

    /** Without the flip flags. */
    static int id(int gid) {
        return gid & (HEX_120 - 1);
    }

    /** Takes the image into a box of this size whose bottom left corner is the origin, flipped as the gid says. */
    AffineTransformation placement(int gid, double boxWidth, double boxHeight, boolean hexagonal) {
        double scaleX = boxWidth / width;
        double scaleY = boxHeight / height;
        if (drawing.keepsAspect) {
            scaleX = scaleY = Math.min(scaleX, scaleY);
        }
        AffineTransformation placement = AffineTransformation.translationInstance(-width / 2, -height / 2)
                .scale(scaleX, scaleY);
        boolean swapped = !hexagonal && (gid & DIAGONAL) != 0;
        if (swapped) {
            placement.compose(new AffineTransformation(0, 1, 0, 1, 0, 0));
        }
        placement.scale((gid & FLIP_X) == 0 ? 1 : -1, (gid & FLIP_Y) == 0 ? 1 : -1);
        if (hexagonal) {
            placement.compose(Shape.rotation(((gid & DIAGONAL) == 0 ? 0 : 60) + ((gid & HEX_120) == 0 ? 0 : 120)));
        }
        return placement.translate(
                (swapped ? boxHeight : boxWidth) / 2 + drawing.offset.x * scaleX,
                -(swapped ? boxWidth : boxHeight) / 2 + drawing.offset.y * scaleY);
    }
}
