/**
 * Spatial indexes and collision queries for static obstacles: uniform grids, distances to segments, and swept
 * tests of a moving disc.
 */
package dev.steertune.simulator.internal.geometry;
