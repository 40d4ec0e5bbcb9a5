package dev.steertune.levels.internal.model;

import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.util.AffineTransformation;

/**
 * How a level's coordinates relate to the scenarios'.
 *
 * @param units what a length means
 * @param flipped whether y has become -y
 * @param yDown whether the scenarios' y points down on the screen
 */
public record Axes(String units, boolean flipped, boolean yDown) {
    /** For an editor's file, where y points down. */
    public static Axes ofEditor(String units, ImportOptions options) {
        return new Axes(units, !options.yDown(), options.yDown());
    }

    public AffineTransformation toWorld() {
        return AffineTransformation.scaleInstance(1, flipped ? -1 : 1);
    }

    /** From the level's coordinates to the scenarios', or back. */
    public Coordinate convert(Coordinate at) {
        return Shape.moved(at, toWorld());
    }

    public String description() {
        return units
                + (flipped ? "; the level's (x, y) is (x, -y) here" : yDown ? "; y points down, as in the level" : "");
    }
}
