/**
 * Reads maps of the Tiled editor. XML and JSON are parsed into one tree of elements; layers, tiles and objects
 * are then classified as solid or not.
 */
package dev.steertune.levels.internal.tiled;
