/**
 * A level's solid shapes, the outline of their union, and queries on that outline: what is near, casts and line of
 * sight. Places are doubles in world coordinates.
 */
package dev.steertune.steering.internal.geometry;
