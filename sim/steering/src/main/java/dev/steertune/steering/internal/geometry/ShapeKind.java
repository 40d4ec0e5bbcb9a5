package dev.steertune.steering.internal.geometry;

/** What a game can add to a level. */
public enum ShapeKind {
    CIRCLE,
    WALL,
    POLYGON
}
