/**
 * Reads maps of the Tiled editor. XML and JSON are parsed into one tree of elements,
 * from which come the layers with their tiles and objects.
 */
package dev.steertune.levels.internal.tiled;
