/**
 * The contents of a scenario file as immutable values: obstacles, pick-ups, and agents with their bodies, start
 * positions and tasks.
 */
package dev.steertune.simulator.spi.scenario;
