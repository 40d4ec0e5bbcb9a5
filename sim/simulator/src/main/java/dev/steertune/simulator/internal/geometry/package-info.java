/** Lengths and distances to segments, for the simulator's tasks and metrics. */
package dev.steertune.simulator.internal.geometry;
