/**
 * Reads the text that the runtime's {@code Level.save()} writes, through which any engine can hand over its colliders.
 * Such a level has no tiles and no edge, so its scale and its playable area are worked out from its shapes and hints.
 */
package dev.steertune.levels.internal.saved;
