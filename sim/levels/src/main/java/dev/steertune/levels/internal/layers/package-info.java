/**
 * Decides what is solid in a map of tile layers and object layers, whichever editor made it.
 * The user's options come first; otherwise names and properties are used, with a warning for each doubtful guess.
 */
package dev.steertune.levels.internal.layers;
