/**
 * The {@code external} engine: runs episodes in a game's own processes, which read one JSON request a line and
 * answer with one line of metrics.
 */
package dev.steertune.bridges.internal.external;
