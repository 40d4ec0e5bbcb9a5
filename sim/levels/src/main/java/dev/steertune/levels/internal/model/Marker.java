package dev.steertune.levels.internal.model;

import org.locationtech.jts.geom.Coordinate;

/**
 * A place that the level's designer has named.
 *
 * @param name as messages show it
 * @param radius half of the object's shorter side; 0 for a point
 */
public record Marker(Role role, String name, Coordinate at, double radius) {
    public enum Role {
        START,
        GOAL,
        PICKUP
    }
}
