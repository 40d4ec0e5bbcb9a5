/**
 * Plays a run's episodes again and records them for drawing: as JSON for the report's replays, and as an SVG picture of
 * the agents' paths.
 */
package dev.steertune.results.internal.report;
