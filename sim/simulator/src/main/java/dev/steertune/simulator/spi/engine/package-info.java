/**
 * All that the optimizer knows of a game: its search spaces, its metrics, its scenarios, and a function from
 * (parameter file, scenario, seed) to metrics.
 */
package dev.steertune.simulator.spi.engine;
