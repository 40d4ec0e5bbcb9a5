/**
 * Shortest paths for a disc among static obstacles, on a visibility graph of the obstacles' corners, and following
 * such a path during an episode.
 */
package dev.steertune.simulator.internal.path;
