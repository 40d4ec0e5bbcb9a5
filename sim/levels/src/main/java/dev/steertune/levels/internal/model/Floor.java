package dev.steertune.levels.internal.model;

import java.util.List;
import java.util.function.ToIntFunction;
import org.locationtech.jts.geom.Coordinate;

/**
 * What a level shows about where agents can be.
 *
 * @param points places on the floor; of a large level, a sample
 * @param surface {@link #VOID}, {@link #HAZARD}, or a positive number that tells one kind of floor from another
 * @param objects where things stand that are not solid, such as enemies
 */
public record Floor(
        List<Coordinate> points, ToIntFunction<Coordinate> surface, List<Coordinate> objects, Source source) {
    public enum Source {
        /** Tiles, which may be mere decoration. */
        DRAWN,
        /** What the walls enclose, which may include hollow walls. */
        ENCLOSED,
        /** The file says that all of it is playable. */
        GIVEN
    }

    /** Nothing is drawn there. */
    public static final int VOID = 0;
    /** Water, lava or the like. */
    public static final int HAZARD = -1;

    public static final int PLAIN = 1;

    public boolean isGiven() {
        return source == Source.GIVEN;
    }
}
